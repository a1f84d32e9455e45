import type { Mode } from './state.js';

/** What outlasts a page load. Nothing that the visitor said, and no field's value, belongs here. */
export interface StoredSession {
  id: string;
  open: boolean;
  listening: boolean;
  mode: Mode;
  /** Empty unless it was chosen at run time. */
  lang: string;
  states: string[];
}

/** A format that older code would misread takes a new number. */
const KEY = 'voice-touchpoint:1';
const LONGEST = 100_000;

const isText = (value: unknown, pattern = /^/): boolean => typeof value === 'string' && pattern.test(value);

/** Undefined unless there is a record and all of it is sound. */
export function readSession(): StoredSession | undefined {
  try {
    const json = sessionStorage.getItem(KEY) ?? '';
    if (!json || json.length > LONGEST) return undefined;
    const stored = JSON.parse(json) as StoredSession;
    const sound =
      isText(stored.id, /^[\w-]{1,100}$/) &&
      isText(stored.mode, /^(mixed|dictation|commands)$/) &&
      isText(stored.lang) &&
      stored.states.every((state) => isText(state)) &&
      [stored.open, stored.listening].every((flag) => typeof flag === 'boolean');
    return sound ? stored : undefined;
  } catch {
    return undefined;
  }
}

/** With no `json`, forgets the session. */
export function writeSession(json?: string): void {
  try {
    // First, so that full storage cannot leave an older record to turn the microphone on.
    sessionStorage.removeItem(KEY);
    if (json) sessionStorage.setItem(KEY, json);
  } catch {
    // The next page starts afresh.
  }
}
