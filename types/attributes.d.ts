import type {} from '../dist/index.js';

/** What `<voice-touchpoint>`, `<voice-form>` and `<voice-narration>` all take. */
interface SoundAttributes {
  /** Replies are shown and not spoken. */
  muted?: boolean;
  /** Never uses a recognizer or a voice that works through the browser vendor's service. */
  'on-device'?: boolean;
}

interface TouchpointAttributes extends SoundAttributes {
  /** Draws nothing; the site builds its own interface from the events. */
  headless?: boolean;
  /** The URL of a JSON file that declares commands, destinations and prompts. */
  config?: string;
  /** The languages that the visitor may choose from, as tags with spaces between them. */
  languages?: string;
  /** The corner of the buttons. */
  position?: `${'top' | 'bottom'}-${'start' | 'end' | 'left' | 'right'}`;
  /** The visitor can drag the buttons, or move them with the arrow keys. */
  movable?: boolean;
  /** The names of the voices to prefer, with commas between them. */
  'reply-voice'?: string;
  /** The speed of replies, from 0.5 to 2. */
  'reply-rate'?: number | string;
  /** Offers the page to the browser's own assistant, as WebMCP tools. */
  webmcp?: boolean;
  /** What handlers put in `user` is kept in this browser. */
  'user-data'?: boolean;
  /** Once started, listening goes on after each reply. */
  continuous?: boolean;
  /** In continuous listening, speech that does not open with these words is ignored. */
  'wake-phrase'?: string;
  /** The push-to-talk key, such as `Alt+V`. */
  hotkey?: string;
  /** The seconds of silence that end listening: 60 unless given, and never for 0. */
  'silence-timeout'?: number | string;
  /** An OpenAI-compatible `/v1/audio/transcriptions` endpoint, used in place of the browser's recognizer. */
  'transcribe-url'?: string;
  /** The model to ask it for: `whisper-1` unless given. */
  'transcribe-model'?: string;
  /** A remote agent, over WebSocket or HTTP. */
  'agent-url'?: string;
  /** Whether it is asked last or first. */
  'agent-mode'?: 'fallback' | 'remote';
  /** Lets an agent see what the fields hold. */
  'agent-values'?: boolean;
  /** Uses the browser's own language model as the fallback. */
  'browser-model'?: boolean;
}

type Properties<Tag extends keyof HTMLElementTagNameMap, Name extends keyof HTMLElementTagNameMap[Tag]> = Partial<
  Pick<HTMLElementTagNameMap[Tag], Name>
>;

/** What a template may give each element, beyond what any element takes. */
export interface ElementProps {
  'voice-touchpoint': TouchpointAttributes &
    Properties<'voice-touchpoint', 'onDevice' | 'agent' | 'headers' | 'recognizer' | 'synthesizer' | 'prompts'>;
  'voice-form': SoundAttributes & Properties<'voice-form', 'onDevice'>;
  'voice-assist': object;
  'voice-narration': SoundAttributes & Properties<'voice-narration', 'onDevice' | 'index' | 'script'>;
}
