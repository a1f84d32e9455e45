import type { Purpose } from '../../language/lexicon.js';
import { wordsOf } from '../../language/tokenize.js';
import type { Vocabulary } from '../../language/vocabulary.js';
import type { Field } from '../../protocol/context.js';

/** The ways to call something, as stems joined without spaces, each with how surely it means that thing (0 to 1). */
export type Names = Map<string, number>;

/** Nobody says more of a label than this in one run. */
export const LONGEST_NAME = 12;
const LONGEST_PART = 3;
const STRENGTH = { whole: 1, purpose: 0.9, partBase: 0.45, leading: 0.1, synonym: 0.95 };

export function addName(names: Names, stems: string[], strength: number): void {
  const key = stems.join('');
  if (key && strength > (names.get(key) ?? 0)) names.set(key, strength);
}

export function addWithSynonyms(names: Names, stems: string[], strength: number, { synonyms }: Vocabulary): void {
  addName(names, stems, strength);
  for (const synonym of synonyms.get(stems.join('')) ?? []) addName(names, synonym, strength * STRENGTH.synonym);
}

/** The words of a label that say what it is about. */
export function contentWords(label: string, { grammar }: Vocabulary): string[] {
  const words = wordsOf(label.replace(/(?<=\S)\s*\(.*/s, '')).filter((word) => /[\p{L}\p{N}]/u.test(word));
  const meant = words.filter((word) => !grammar.plain.has(word));
  const content = meant.filter((word) => !grammar.labelFiller.get([word]));
  return (content.length ? content : meant).slice(0, 30);
}

/** Each run of up to a few stems, with where it starts. */
export function partsOf(stems: string[]): [string[], number][] {
  return stems.flatMap((_, start) =>
    Array.from({ length: Math.min(LONGEST_PART, stems.length - start) }, (__, extra): [string[], number] => [
      stems.slice(start, start + extra + 1),
      start,
    ]),
  );
}

/** "City or town", "Stadt/Ort". */
function alternativesOf(label: string, { grammar }: Vocabulary): string[] {
  return label
    .replace(/(?<=\s)\p{L}[\p{L}\p{M}]*(?=\s)/gu, (word) => (grammar.or.get(wordsOf(word)) ? '/' : word))
    .split('/');
}

function addLabel(names: Names, label: string, vocabulary: Vocabulary): void {
  const { grammar, stem, stemsOf } = vocabulary;
  const words = wordsOf(label);
  if (words.length > 1 || !grammar.plain.has(words[0] ?? '')) addName(names, words.map(stem), STRENGTH.whole);
  else for (const control of grammar.controls.all()) addName(names, [...words, ...control].map(stem), STRENGTH.whole);
  for (const alternative of alternativesOf(label, vocabulary).slice(0, 4)) {
    const contents = contentWords(alternative, vocabulary);
    const content = contents.map(stem);
    // The first word sets a noun apart ("*shared* ride"), the last a sentence ("are you willing to *relocate*").
    const isSentence = grammar.plain.has(words[0] ?? '') && words.length > 2;
    const isTelling = (part: string[], start: number): boolean =>
      (isSentence ? start + part.length === content.length || (start === 0 && label.includes('?')) : start === 0) ||
      vocabulary.synonyms.has(part.join('')) ||
      contents.slice(start, start + part.length).some((word) => !vocabulary.isCommon(word));
    addWithSynonyms(names, content, STRENGTH.whole, vocabulary);
    if (content.length) addName(names, stemsOf(alternative), STRENGTH.whole);
    for (const [part, start] of content.length > 1 ? partsOf(content) : []) {
      if (part.join('').length < 3) continue;
      const share = STRENGTH.partBase + ((1 - STRENGTH.partBase) * part.length) / content.length;
      addWithSynonyms(
        names,
        part,
        Math.min(
          STRENGTH.whole,
          share +
            (isTelling(part, start) ? 1 : -1) * STRENGTH.leading +
            (isSentence && isTelling(part, start) ? STRENGTH.leading : 0),
        ),
        vocabulary,
      );
    }
  }
}

export function purposeNames(
  purpose: Purpose | undefined,
  { purposes }: Vocabulary,
  strength = STRENGTH.purpose,
): Names {
  const names: Names = new Map();
  for (const stems of purpose ? purposes[purpose].names : []) addName(names, stems, strength);
  return names;
}

export function fieldNames(field: Field, purpose: Purpose | undefined, vocabulary: Vocabulary): Names {
  const names = purposeNames(purpose, vocabulary);
  addLabel(names, field.name, vocabulary);
  if (purpose === 'otherName') addName(names, vocabulary.purposes.fullName.names[0] ?? [], STRENGTH.purpose);
  for (const alias of field.aliases ?? []) addName(names, vocabulary.stemsOf(alias), STRENGTH.whole);
  return names;
}
