import type { FieldOption } from '../../../protocol/context.js';
import { fold } from '../choices.js';

const SHORTEST_PREFIX = 3;

/** Without case, accents or punctuation. The marks of other scripts are letters, and stay. */
export const plain = (text: string): string =>
  text
    .normalize('NFD')
    .toLowerCase()
    .replace(/[\u0300-\u036f'’]|\.(?!\d)/g, '')
    .replace(/[^\p{L}\p{M}\p{N}+#.]+/gu, ' ')
    .trim();

const joined = (text: string): string => plain(text).replace(/(?<!\d) | (?!\d)/g, '');
const numbersIn = (text: string): string => String(text.match(/-?\d+(\.\d+)?/g));

/** The option that a name stands for outright. */
export function findExact<Option extends Pick<FieldOption, 'text' | 'value'>>(
  options: Option[],
  name: string,
): Option | undefined {
  const [folded, bare] = [fold(name), joined(name)];
  const alike = options.filter(({ text }) => bare && joined(text) === bare && numbersIn(text) === numbersIn(name));
  return (
    options.find(({ value }) => value === name) ??
    options.find(({ text }) => fold(text) === folded) ??
    (alike.length === 1 ? alike[0] : undefined)
  );
}

/** The texts that a name is a part of. It must begin a word: "male" is no part of "Female", nor "1" of "10". */
export function findParts(texts: string[], name: string): string[] {
  const words = plain(name);
  const holding = (part: string): string[] => (words ? texts.filter((text) => ` ${plain(text)} `.includes(part)) : []);
  // An offer to create the very words that were typed comes last.
  const isOffer = (text: string): boolean => text.replace(/[“”]/g, '"').includes(`"${name}"`);
  const whole = holding(` ${words} `);
  const begun = words.length < SHORTEST_PREFIX || /\d$/.test(words) ? [] : holding(` ${words}`);
  return [whole, begun].map((found) => found.filter((text) => !isOffer(text))).find((found) => found.length) ?? whole;
}

/** "Red, green and blue", by the conjunction of the page's language or of English. */
export function splitList(text: string): string[] {
  const conjunctions = ['en', document.documentElement.lang].flatMap((lang) => {
    try {
      return new Intl.ListFormat(lang).formatToParts(['a', 'b'])[1]!.value.trim();
    } catch {
      return [];
    }
  });
  const marked = text.split(/\s+/).map((word) => (conjunctions.includes(word.toLowerCase()) ? ',' : word));
  return marked
    .join(' ')
    .split(/[,;]/)
    .map((part) => part.trim())
    .filter(Boolean);
}
