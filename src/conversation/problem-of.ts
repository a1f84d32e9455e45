import type { Problem } from '../protocol/command.js';
import { messageOf } from '../protocol/unchecked.js';
import { LOAD_FAILED } from './session.js';

/** How Chromium and Firefox, Safari, and webpack word a failed `import()`. It has no type of its own. */
const FAILED_IMPORT = /dynamically imported module|module script failed|^Loading chunk \S+ failed/;

/** What was thrown, under `code`. A part of the widget that did not load is told in words that a visitor can act on. */
export function problemOf(error: unknown, code: string): Problem {
  const message = messageOf(error);
  return FAILED_IMPORT.test(message) ? LOAD_FAILED : { code, message };
}
