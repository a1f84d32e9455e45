import type { CommandRegistry } from '../commands/registry.js';
import type { Agent, RequestHeaders } from '../protocol/agent.js';
import type { Recognizer, Synthesizer } from '../protocol/speech.js';

/** A sentence, a list to pick from, or either by language. */
export type SitePrompt = string | readonly string[] | { [lang: string]: string | readonly string[] };

/** The site's own words. */
export interface SitePrompts {
  /** Opens the first conversation on the page. */
  greeting?: SitePrompt;
  /** Replaces the reply to speech that was not understood. */
  clarification?: SitePrompt;
  /** What `nudge()` shows. */
  nudge?: SitePrompt;
}

export interface Settings {
  /** BCP 47; empty for the page's. */
  lang: string;
  /** The tags that the visitor may choose from. */
  languages?: string | null;
  muted: boolean;
  onDevice: boolean;
  continuous?: boolean;
  wakePhrase?: string | null;
  /** In seconds, as the site gave it. */
  silenceTimeout?: number | string | null;
  replyVoice?: string | null;
  replyRate?: number | string | null;
  userData?: boolean;
  prompts?: SitePrompts;
  transcribeUrl?: string | null;
  transcribeModel?: string | null;
  agent?: Agent;
  headers?: RequestHeaders;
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
