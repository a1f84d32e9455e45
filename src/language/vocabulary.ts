import type {
  CommandWords,
  Grammar,
  Lexicon,
  OtherGrammar,
  Syntax,
  PhraseList,
  Purpose,
  PurposeWords,
  Role,
  RoleWords,
} from './lexicon.js';
import { Phrases } from './phrases.js';
import type { Duration } from './readers.js';
import { wordsOf } from './tokenize.js';

type Compiled<Lists> = { [Key in keyof Lists]-?: Phrases };

/** A lexicon made quick to search. `grammar`, `commands` and `known` match words; all else matches stems. */
export interface Vocabulary {
  stemsOf: (text: string) => string[];
  stem: (word: string) => string;
  grammar: Compiled<Grammar & OtherGrammar> & { plain: Set<string> };
  syntax: Syntax;
  /** Verbs and postpositions follow what they govern. */
  isVerbLast: boolean;
  commands: Compiled<CommandWords>;
  /** Whether a word is a common one, and so no name by itself. */
  isCommon(word: string): boolean;
  purposes: Record<Purpose, Compiled<Omit<PurposeWords, 'example' | 'names' | 'labels'>> & { names: string[][] }>;
  /** What a label's phrase says of its field. */
  purposeLabels: Phrases<{ purpose: Purpose; weak: boolean }>;
  roles: Record<Role, Compiled<RoleWords>>;
  /** The phrases that mean the same as these stems, joined without spaces. */
  synonyms: Map<string, string[][]>;
  /** Each name, with its `#rrggbb`. */
  colors: Phrases<string>;
  /** By stem. */
  units: Map<string, Duration['unit']>;
  regions: { code: string; name: string }[];
}

export const splitList = (list: PhraseList = ''): string[] =>
  list
    .split(',')
    .map((phrase) => phrase.trim())
    .filter(Boolean);

const UNUSED: OtherGrammar = {
  clearAfter: '',
  tickAfter: '',
  exclusionsAfter: '',
  interjections: '',
  goToAfter: '',
  elisions: '',
  streetOpeners: '',
  streetEndings: '',
  houseWords: '',
};

function mapValues<Key extends string, From, To>(
  record: Record<Key, From>,
  map: (value: From, key: Key) => To,
): Record<Key, To> {
  const entries = Object.entries(record) as [Key, From][];
  return Object.fromEntries(entries.map(([key, value]) => [key, map(value, key)])) as Record<Key, To>;
}

function compile(lexicon: Lexicon): Vocabulary {
  const stem = (word: string): string => lexicon.stem(word);
  const { syntax = {} } = lexicon;
  const stemsOf = (text: string): string[] => wordsOf(text).map(stem);
  const phrases = (list: PhraseList | undefined, split: (text: string) => string[]): Phrases =>
    splitList(list).reduce((all, phrase) => all.add(split(phrase), true), new Phrases());
  const byWord = (list?: PhraseList): Phrases => phrases(list, wordsOf);
  const byStem = (list?: PhraseList): Phrases => phrases(list, stemsOf);

  const regions = splitList(lexicon.regions).map((region) => {
    const space = region.indexOf(' ');
    return { code: region.slice(0, space), name: region.slice(space + 1) };
  });
  const purposeLabels = new Phrases<{ purpose: Purpose; weak: boolean }>();
  const purposes = mapValues(
    lexicon.purposes,
    ({ names, labels, leads, hints, trails, tails, known, parts }, purpose) => {
      for (const label of [...splitList(labels), ...splitList(names)]) {
        const stems = stemsOf(label);
        const value = { purpose, weak: label.startsWith('?') };
        purposeLabels.add(stems, value);
        // Attributes run words together.
        if (stems.length > 1) purposeLabels.add(stemsOf(wordsOf(label).join('')), value);
      }
      const values = purpose === 'region' ? regions.map(({ name }) => name).join() : known;
      return {
        names: splitList(names).map(stemsOf),
        leads: byStem(leads),
        hints: byStem(hints),
        trails: byStem(trails),
        tails: byStem(tails),
        known: byWord(values),
        parts: byStem(parts),
      };
    },
  );
  const common = new Set(stemsOf(`${lexicon.everyday} ${lexicon.plain}`));
  const synonyms = new Map<string, string[][]>();
  for (const group of lexicon.synonyms.map((list) => splitList(list).map(stemsOf))) {
    for (const key of group.map((stems) => stems.join(''))) synonyms.set(key, [...(synonyms.get(key) ?? []), ...group]);
  }
  return {
    stem,
    stemsOf,
    grammar: { ...mapValues({ ...UNUSED, ...lexicon.grammar }, byWord), plain: new Set(wordsOf(lexicon.plain)) },
    syntax: { postcodeFirst: syntax.numberLast ?? syntax.headFirst, ...syntax },
    isVerbLast: !!lexicon.roles.start.postpositions,
    commands: mapValues(lexicon.commands, byWord),
    isCommon: (word) => common.has(stem(word)) || lexicon.isOrdinary(word),
    purposes,
    purposeLabels,
    roles: mapValues(lexicon.roles, ({ labels, cues, prepositions, postpositions }) => ({
      labels: byStem(labels),
      cues: byStem(cues),
      prepositions: byStem(prepositions),
      postpositions: byStem(postpositions),
    })),
    synonyms,
    regions,
    colors: splitList(lexicon.colors).reduce(
      (all, color) => all.add(wordsOf(color.slice(7)), `#${color.slice(0, 6)}`),
      new Phrases<string>(),
    ),
    units: new Map(
      Object.entries(lexicon.units).flatMap(([unit, list]) =>
        stemsOf(list).map((key) => [key, unit as Duration['unit']] as const),
      ),
    ),
  };
}

const compiled = new WeakMap<Lexicon, Vocabulary>();

export function vocabularyOf(lexicon: Lexicon): Vocabulary {
  const vocabulary = compiled.get(lexicon) ?? compile(lexicon);
  compiled.set(lexicon, vocabulary);
  return vocabulary;
}
