import type { Settings } from '../options.js';
import type { Page } from './exchange.js';
import { objectOf, type Definition } from './tools.js';

/** A word or two can be found in any text. */
const LEAST_QUOTE_LENGTH = 12;

export const NOT_KNOWN = 'I don’t have that information.';

const ANSWER: Definition = {
  name: 'answer',
  description: 'Answer a question from the knowledge or the page.',
  parameters: objectOf({
    quote: { type: 'string', description: 'The whole sentence that holds the answer, copied word for word.' },
    text: { type: 'string', description: 'What to say to the visitor.' },
  }),
};

const ASK: Definition = {
  name: 'ask',
  description: 'Ask the visitor for something that you need in order to act.',
  parameters: objectOf({ text: { type: 'string' }, suggestions: { type: 'array', items: { type: 'string' } } }, [
    'text',
  ]),
};

/** The tools that speak. An answer comes with its source, so that we can check it and know what may be cached. */
export function speakingTools({ grounding, knowledge }: Settings): Definition[] {
  if (grounding === 'strict') return [ANSWER, ASK];
  return knowledge ? [ANSWER] : [];
}

export const wordsOf = (text: string): string[] =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

/** Every string and number in a JSON value. */
export function textOf(value: unknown): string {
  if (typeof value === 'object' && value) return Object.values(value).map(textOf).join('\n');
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

/** Returns a function that finds where a quote stands, whatever its case, spacing and punctuation. */
export function sourceFinder(knowledge = ''): (quote: unknown, page: Page) => 'knowledge' | 'page' | undefined {
  const plain = (text: string): string => wordsOf(text).join(' ');
  const known = plain(knowledge);
  return (quote, page) => {
    const wanted = typeof quote === 'string' ? plain(quote) : '';
    // In bytes, since a sentence takes fewer characters in Chinese or Japanese.
    if (new TextEncoder().encode(wanted).length < LEAST_QUOTE_LENGTH) return undefined;
    if (known.includes(wanted)) return 'knowledge';
    return plain(textOf(page)).includes(wanted) ? 'page' : undefined;
  };
}
