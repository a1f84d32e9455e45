import type { Lexicon } from '../../language/lexicon.js';
import { Phrases } from '../../language/phrases.js';
import type { Thesaurus } from '../../language/thesaurus.js';
import { fold, wordsOf } from '../../language/tokenize.js';
import { splitList } from '../../language/vocabulary.js';

export interface Word {
  text: string;
  stem: string;
  /** Light words say next to nothing, plain ones carry the sentence, and content words give its subject. */
  kind: 'light' | 'plain' | 'content';
  /** The thesaurus's groups that hold it, alone or with the word before it. */
  senses: string[];
}

/** A language's word lists, made quick to search. Any of them may be empty. */
export interface Language {
  /** `met` keeps the words already read, for reading many sentences in a row. */
  read(text: string, met?: Map<string, Word[]>): Word[];
  negators: Set<string>;
  /** Phrases whose negator refuses nothing. */
  appeals: Phrases;
  /** Openings that ask about a thing, and not for it. */
  inquiries: Phrases;
  /** Those, and the openings of other questions. */
  questions: Phrases;
  /** Each side is a stem, and perhaps a sense. */
  opposites: string[][][];
  openings: string[];
}

/** Marks the senses whose words are of one kind, and do not mean the same. */
export const RELATED = '~';
const ALIKE = '=';
const UNSPACED = /([\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}])/gu;

/** Scripts without spaces are taken a character at a time, and pairs of these stand in for their words. */
const split = (text: string): string[] => wordsOf(text.replace(UNSPACED, ' $1 '));

const groupsOf = (list = ''): string[][] => (list.match(/[^,\n]+/g) ?? []).map((group) => group.split(' '));

function phrasesOf(...lists: (string | undefined)[]): Phrases {
  const phrases = new Phrases();
  for (const phrase of splitList(lists.join())) phrases.add(split(phrase), true);
  return phrases;
}

export function languageOf(lexicon: Lexicon, thesaurus?: Thesaurus): Language {
  const stemOf = (word: string): string => (/^\p{Nd}/u.test(word) ? '0' : lexicon.stem(word));
  const keyOf = (phrase: string): string => split(phrase).map(stemOf).join(' ');
  const plain = new Set(split(lexicon.plain));
  const light = new Set(split(thesaurus?.light ?? lexicon.grammar.determiners));
  // The other negators are verbs such as "cancel", which commands are made of.
  const negators = new Set(splitList(lexicon.grammar.negators).filter((word) => plain.has(word)));
  const senses = new Map<string, string[]>();
  for (const [mark, list] of [
    [ALIKE, thesaurus?.alike],
    [RELATED, thesaurus?.related],
  ] as const) {
    for (const keys of groupsOf(list).map((group) => group.map(keyOf))) {
      for (const key of new Set(keys)) senses.set(key, [...(senses.get(key) ?? []), mark + (keys[0] ?? '')]);
    }
  }

  // Other fillers, such as "hello" and "thanks", may be all that a command is about.
  const preambles = new Phrases();
  for (const phrase of splitList(lexicon.grammar.fillers).map(split)) {
    if (phrase.every((word) => light.has(word))) preambles.add(phrase, true);
  }

  function wordOf(text: string): Word {
    const stem = stemOf(text);
    const kind = light.has(text) ? 'light' : plain.has(text) || stem === '0' ? 'plain' : 'content';
    return { text, stem, kind, senses: senses.get(stem) ?? [] };
  }

  function read(sentence: string, met = new Map<string, Word[]>()): Word[] {
    // "No, open it" denies what went before, and not what follows.
    const rest = sentence.replace(/^(\p{L}+)[,.!] /u, (all, word: string) => (negators.has(fold(word)) ? '' : all));
    const words: Word[] = [];
    for (const chunk of rest.split(' ')) {
      const found = met.get(chunk) ?? split(chunk).map(wordOf);
      met.set(chunk, found);
      for (const word of found) {
        const paired = senses.get(`${words.at(-1)?.stem ?? ''} ${word.stem}`);
        words.push(paired ? { ...word, senses: [...paired, ...word.senses] } : word);
      }
    }
    const start = preambles.skip(
      words.map(({ text }) => text),
      0,
    );
    return start < words.length ? words.slice(start) : words;
  }

  return {
    read,
    inquiries: phrasesOf(thesaurus?.inquiries),
    questions: phrasesOf(thesaurus?.inquiries, thesaurus?.questions),
    negators,
    appeals: phrasesOf(lexicon.grammar.concessions, thesaurus?.appeals),
    opposites: groupsOf(thesaurus?.opposites).map((pair) => pair.map(keyOf).map((stem) => [stem, ALIKE + stem])),
    openings: splitList(thesaurus?.openings),
  };
}

/** All that the words could be called by: their stems and senses. */
export const meaningsOf = (words: Word[]): Set<string> =>
  new Set(words.flatMap(({ stem, senses }) => [stem, ...senses]));

export const isAmong = ({ stem, senses }: Word, meanings: Set<string>): boolean =>
  meanings.has(stem) || senses.some((sense) => meanings.has(sense));
