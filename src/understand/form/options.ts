import type { Purpose } from '../../language/lexicon.js';
import { wordsOf } from '../../language/tokenize.js';
import type { Vocabulary } from '../../language/vocabulary.js';
import type { Field, FieldOption } from '../../protocol/context.js';
import type { Countries } from './countries.js';
import { addName, addWithSynonyms, contentWords, partsOf, type Names } from './names.js';

export interface OptionNames {
  value: string;
  text: string;
  names: Names;
  /** Abbreviations, in lower case. Many are words too ("in", "or"), so they need other evidence. */
  codes: string[];
}

/** In a longer list, part of an option's text is too easily said by chance. */
export const SHORT_LIST = 30;
const STRENGTH = { whole: 1, content: 0.95, telling: 0.85, part: 0.6 };

/** The full name and the code of a state or country, whichever of them the option shows. */
function expand(
  { text, value }: FieldOption,
  purpose: Purpose | undefined,
  vocabulary: Vocabulary,
  countries: Countries,
): { name?: string; code?: string } {
  const words = wordsOf(text);
  const shown = [text, value].map((candidate) => candidate.trim().toUpperCase());
  if (purpose === 'region') {
    const spaced = ` ${words.join(' ')} `;
    const region =
      vocabulary.regions.find(({ name }) => ` ${wordsOf(name).join(' ')} ` === spaced) ??
      vocabulary.regions.find(
        ({ code }) => words[0] === code.toLowerCase() && shown[0]?.startsWith(code) && text.startsWith(code),
      );
    if (region) return region;
  }
  if (purpose === 'country') {
    const code = countries.codes.get(words)?.at(-1) ?? shown.find((candidate) => countries.names.has(candidate));
    if (code) return { code, name: countries.names.get(code) };
  }
  return /^[A-Z]{2,4}$/.test(value) ? { code: value } : {};
}

/** The ways to call each option of a field. */
export function optionNames(
  field: Field,
  purpose: Purpose | undefined,
  vocabulary: Vocabulary,
  countries: Countries,
): OptionNames[] {
  const { stem, stemsOf, isCommon } = vocabulary;
  const options = (field.options ?? []).filter(({ value }) => value !== '');
  // A price or a remark often follows the name.
  const contents = options.map(({ text }) =>
    contentWords(text.replace(/(?<=\S)(\s[-–—]\s|:\s|\s[$£€+]).*/s, ''), vocabulary),
  );
  const uses = new Map<string, number>();
  for (const word of contents.flatMap((words) => [...new Set(words.map(stem))]))
    uses.set(word, (uses.get(word) ?? 0) + 1);
  const isPlace = purpose === 'region' || purpose === 'country';
  const labelStems = new Set(stemsOf(field.name));
  const isShared = (word: string): boolean => (uses.get(stem(word)) ?? 0) > 1 || labelStems.has(stem(word));

  return options.map((option, index) => {
    const names: Names = new Map();
    const content = contents[index] ?? [];
    const { name, code } = expand(option, purpose, vocabulary, countries);
    for (const text of [option.text, name ?? '']) addWithSynonyms(names, stemsOf(text), STRENGTH.whole, vocabulary);
    addWithSynonyms(names, content.map(stem), STRENGTH.content, vocabulary);
    for (const [part, start] of content.length > 1 ? partsOf(content) : []) {
      if (part.join('').length < 3 || part.every((word) => labelStems.has(stem(word)))) continue;
      const rest = content.filter((_, at) => at < start || at >= start + part.length);
      const key = part.map(stem).join('');
      const standsAlone = !part.every(isCommon) || vocabulary.synonyms.has(key) || !!vocabulary.colors.get(part);
      const telling =
        !isPlace && !part.every(isShared) && (rest.every(isShared) || (options.length < SHORT_LIST && standsAlone));
      const strength = telling ? STRENGTH.telling : STRENGTH.part;
      if (telling) addWithSynonyms(names, part.map(stem), strength, vocabulary);
      else addName(names, part.map(stem), strength);
    }
    const initials =
      content.length > 1 && !isPlace
        ? [content, content.slice(0, 2)].map((words) => words.map(([first]) => first).join(''))
        : [];
    return { value: option.value, text: option.text, names, codes: [code?.toLowerCase() ?? [], initials].flat() };
  });
}
