import type { Labels } from '../language/labels.js';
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

/** All that the elements draw. Every string in it is plain text. */
export interface ConversationState {
  phase: Phase;
  /** The panel is showing. */
  open: boolean;
  /** The element that the visitor is talking to, when it limits the turn to its own fields. */
  scope?: Element;
  /** The interface's words. They load with the language, on first use. */
  labels?: Labels;
  transcript?: { text: string; final: boolean };
  reply: string;
  status?: Turn['status'];
  /** What the last turn wrote. */
  filled: FilledField[];
  /** Sentences that would work now; tapping one sends it. */
  suggestions: string[];
  /** Why listening or loading failed. */
  problem?: Problem;
  /** Where the audio goes. Shown from the first listening until it is dismissed. */
  notice?: string;
}

export const INITIAL_STATE: ConversationState = { phase: 'idle', open: false, reply: '', filled: [], suggestions: [] };
