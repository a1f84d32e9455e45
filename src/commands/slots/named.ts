import { splitList } from '../../language/vocabulary.js';
import type { SlotValue } from '../definition.js';
import type { Words } from '../matching/words.js';

export type NamedType = 'state' | 'country' | 'language' | 'colour' | 'color';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

/** The platform knows the names but cannot list them, so each pair of letters is tried. */
function fromIntl(type: 'region' | 'language', lang: string, others: string): SlotValue[] {
  const names = new Intl.DisplayNames([lang, 'en'], { type, fallback: 'none' });
  const codes = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
  return [...codes, ...splitList(others)].flatMap((entry) => {
    const [code = '', ...said] = entry.split(' ');
    const value = names.of(type === 'region' ? code.toUpperCase() : code);
    return value ? { value, say: said.length ? [said.join(' ')] : [] } : [];
  });
}

function build(type: NamedType, { source, vocabulary, locale }: Words, lang: string): SlotValue[] {
  if (type === 'state') return vocabulary.regions.map(({ name }) => name);
  if (type === 'country') return fromIntl('region', lang, source.countries);
  if (type === 'language') return fromIntl('language', lang, source.languages);
  const spellings = splitList(locale.lexicon.colors).map((entry) => [entry.slice(0, 6), entry.slice(7)] as const);
  const colors = [...new Map(spellings.reverse()).values(), ...splitList(source.colors)];
  return colors.flatMap((color) => [color, ...splitList(source.shades).map((shade) => `${shade} ${color}`)]);
}

const lists = new WeakMap<Words, Map<string, SlotValue[]>>();

/** The values of a type that is a list of names. */
export function namedValues(type: NamedType, words: Words, lang: string): SlotValue[] {
  const known = lists.get(words) ?? new Map<string, SlotValue[]>();
  const values = known.get(type + lang) ?? build(type, words, lang);
  lists.set(words, known.set(type + lang, values));
  return values;
}
