import type { FormContext } from '../protocol/context.js';

/** Recognizers cap their hints, and many hints dilute each other. */
const MOST_PHRASES = 200;

/** The words on the page that a recognizer should expect. */
export function hintsFor({ fields, destinations }: FormContext): string[] {
  const names = fields.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  const options = fields.flatMap(({ options = [] }) => options.map(({ text }) => text));
  return [...new Set([...names, ...destinations, ...options])].filter(Boolean).slice(0, MOST_PHRASES);
}
