import type { CommandRegistry } from '../commands/registry.js';
import type { Recognizer, Synthesizer } from '../protocol/speech.js';

export interface Settings {
  /** BCP 47; empty for the page's. */
  lang: string;
  muted: boolean;
  onDevice: boolean;
  continuous?: boolean;
  wakePhrase?: string | null;
  /** In seconds, as the site gave it. */
  silenceTimeout?: number | string | null;
  recognizer?: Recognizer;
  synthesizer?: Synthesizer;
}

/** An element that takes part in the conversation. Events are dispatched from it. */
export interface Host {
  kind: 'touchpoint' | 'form';
  element: HTMLElement;
  /** Read at each use, so that an attribute can change at any time. */
  settings(): Settings;
  commands?: CommandRegistry;
}
