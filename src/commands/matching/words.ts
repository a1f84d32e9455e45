import { matching as english } from '../../language/en/matching.js';
import type { PhraseList } from '../../language/lexicon.js';
import type { Locale } from '../../language/locale.js';
import type { MatchingWords } from '../../language/matching.js';
import { Phrases } from '../../language/phrases.js';
import { wordsOf } from '../../language/tokenize.js';
import { splitList, vocabularyOf, type Vocabulary } from '../../language/vocabulary.js';

type WordSet = 'small' | 'links' | 'negators' | 'numbers' | 'numberLinks' | 'titles';
type PhraseSet = 'openers' | 'courtesies' | 'closers' | 'connectors' | 'prohibitions' | 'doubts';

/** One locale's words, quick to search. Whatever is compiled for a locale is cached by this object. */
export interface Words extends Record<WordSet, Set<string>>, Record<PhraseSet, Phrases> {
  locale: Locale;
  source: MatchingWords;
  vocabulary: Vocabulary;
  spellings: Map<string, string>;
  /** Words that a near miss may neither add nor leave out. */
  decisive: Set<string>;
  areOpposite(a: string, b: string): boolean;
}

const setOf = (...lists: string[]): Set<string> => new Set(wordsOf(lists.join(' ')));
const phrasesOf = (...lists: PhraseList[]): Phrases =>
  splitList(lists.join()).reduce((all, phrase) => all.add(wordsOf(phrase), true), new Phrases());

function compile(locale: Locale): Words {
  const source = locale.matching ?? english;
  const vocabulary = vocabularyOf(locale.lexicon);
  const pairs = new Set(splitList(source.opposites).map((pair) => vocabulary.stemsOf(pair).sort().join()));
  const prefixes = ['', ...wordsOf(source.polarPrefixes)];
  const rootsOf = (word: string): string[] =>
    prefixes
      .filter((prefix) => word.startsWith(prefix) && word.length > prefix.length + 1)
      .map((prefix) => vocabulary.stem(word.slice(prefix.length)));
  return {
    locale,
    source,
    vocabulary,
    openers: phrasesOf(locale.lexicon.grammar.fillers, source.openers, source.connectors),
    courtesies: phrasesOf(source.courtesies),
    closers: phrasesOf(source.courtesies, source.closers),
    connectors: phrasesOf(source.connectors),
    prohibitions: phrasesOf(source.prohibitions),
    doubts: phrasesOf(source.doubts),
    small: setOf(source.small),
    links: setOf(source.links),
    negators: setOf(source.negators),
    numbers: setOf(source.numbers),
    numberLinks: setOf(source.numberLinks),
    titles: setOf(source.titles),
    decisive: setOf(source.negators, source.extents, source.opposites),
    spellings: new Map(
      splitList(source.spellings)
        .map(wordsOf)
        .flatMap(([first = '', ...others]) => others.map((other) => [other, first] as const)),
    ),
    areOpposite(a, b) {
      const stems = [vocabulary.stem(a), vocabulary.stem(b)].sort();
      if (stems[0] === stems[1]) return false;
      const roots = rootsOf(a);
      return pairs.has(stems.join()) || rootsOf(b).some((root) => roots.includes(root));
    },
  };
}

const compiled = new WeakMap<Locale, Words>();

export function wordsFor(locale: Locale): Words {
  const words = compiled.get(locale) ?? compile(locale);
  compiled.set(locale, words);
  return words;
}
