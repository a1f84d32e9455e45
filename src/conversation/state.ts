import type { Labels } from '../language/labels.js';
import type { AgentState } from '../protocol/agent.js';
import type { Problem, Turn } from '../protocol/command.js';
import type { Phase } from '../protocol/events.js';

export type { Labels };

export interface FilledField {
  id: string;
  name: string;
  /** As a person would read it. */
  value: string;
  ok: boolean;
}

/** `dictation`: all speech is text for the field in hand. `commands`: none of it is. */
export type Mode = 'mixed' | 'dictation' | 'commands';

export interface HelpSection {
  title: string;
  /** `say` is a whole sentence that works now, unless `pattern` marks it as one with a part to fill in. */
  entries: { say: string; pattern?: boolean; note?: string }[];
}

/** All that the elements draw. Every string in it is plain text. */
export interface ConversationState {
  phase: Phase;
  /** The panel is showing. */
  open: boolean;
  /** The element that the visitor is talking to, when it limits the turn to its own fields. */
  scope?: Element;
  /** The interface's words. They load with the language, on first use. */
  labels?: Labels;
  /** The language that they were loaded for. */
  lang?: string;
  transcript?: { text: string; final: boolean };
  reply: string;
  status?: Turn['status'];
  /** What the last turn wrote. */
  filled: FilledField[];
  /** Sentences that would work now; tapping one sends it. */
  suggestions: string[];
  /** What can be said on this page, while the visitor is asking. */
  help?: HelpSection[];
  mode: Mode;
  /** There is a turn to take back. */
  canUndo: boolean;
  /** The named states that the site has entered. */
  states: string[];
  /** Listening goes on from turn to turn, and from page to page. */
  staying: boolean;
  /** The wake phrase, while speech without it is ignored. */
  asleep?: string;
  /** Why the microphone is off though the visitor did not turn it off. */
  paused?: 'silence' | 'tap';
  /** The connection to the site's agent, once it has been opened. */
  agent?: AgentState;
  /** Why listening or loading failed. */
  problem?: Problem;
  /** Where the audio goes. Shown from the first listening until it is dismissed. */
  notice?: string;
}

export const INITIAL_STATE: ConversationState = {
  phase: 'idle',
  open: false,
  reply: '',
  filled: [],
  suggestions: [],
  mode: 'mixed',
  canUndo: false,
  states: [],
  staying: false,
};
