import type { AgentState } from './agent.js';
import type { Command, Problem, Result } from './command.js';
import type { PageContext } from './context.js';

export type Phase = 'idle' | 'listening' | 'thinking' | 'speaking';

/** A step in the widget's life. */
export type Lifecycle =
  | { type: 'ready' | 'failed' | 'opened' | 'closed' }
  | { type: 'cancelled'; name: string }
  | { type: 'permission'; granted: boolean }
  | { type: 'language'; lang: string }
  | { type: 'unrecognized' | 'status'; text: string }
  | { type: 'onboarding' | 'nudge'; step: 'shown' | 'accepted' | 'dismissed' };

/** The `detail` of each event, by name. */
export type EventDetails = {
  'voice-command': Command;
  'voice-result': { command: Command; result: Result };
  'voice-context': PageContext;
  'voice-transcript': { text: string; final: boolean; formatted?: string };
  'voice-reply': { text: string; suggestions: string[] };
  'voice-state': { state: Phase };
  'voice-lifecycle': Lifecycle;
  'voice-agent': { state: AgentState };
  'voice-error': Problem;
  'voice-execute': Command;
};

export type VoiceEventMap = { [Name in keyof EventDetails]: CustomEvent<EventDetails[Name]> };

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges our events into the DOM's map
  interface GlobalEventHandlersEventMap extends VoiceEventMap {}
}

export function voiceEvent<Name extends keyof EventDetails>(
  name: Name,
  detail: EventDetails[Name],
): CustomEvent<EventDetails[Name]> {
  return new CustomEvent(name, { detail, bubbles: true, composed: true, cancelable: name === 'voice-command' });
}
