import type { PhraseList } from '../../lexicon.js';
import { fold } from '../../tokenize.js';
import { splitList } from '../../vocabulary.js';
import { placeSpellings } from './names.js';
import { borrowed, native } from './spellings.js';

const groupsOf = (list: string): string[][] => splitList(fold(list)).map((group) => group.split(' '));
const byFirst = (groups: string[][]): Map<string, string[]> => new Map(groups.map((group) => [group[0]!, group]));
const isLatin = (word: string): boolean => /^[a-z]/.test(word);

const HINDI = byFirst(groupsOf(`${placeSpellings},${native}`));
const ENGLISH = byFirst(groupsOf(borrowed));
const USUAL = new Map([...ENGLISH, ...HINDI].flatMap(([usual, all]) => all.map((word) => [word, usual] as const)));

const spellingsOf = (word: string): string[] => HINDI.get(word) ?? ENGLISH.get(word) ?? [word];

/** Every phrase that takes one choice from each list in turn. */
export const combine = (...lists: PhraseList[]): PhraseList => lists.map(splitList).reduce(followedBy, ['']).join();

const followedBy = (phrases: string[], words: string[]): string[] =>
  phrases.flatMap((phrase) => words.map((word) => `${phrase} ${word}`));

/** Each phrase in Devanagari, with its English words in either script, and wholly in Latin letters. */
export function inBothScripts(list: PhraseList): PhraseList {
  const phrases = splitList(fold(list)).flatMap((phrase) => {
    const words = phrase.split(/\s+/);
    const mixed = words.map((word) => HINDI.get(word)?.filter((each) => !isLatin(each)) ?? spellingsOf(word));
    const romanized = words.map((word) => spellingsOf(word).filter(isLatin));
    return [mixed, romanized].flatMap((choices) => choices.reduce(followedBy, ['']));
  });
  return [...new Set(phrases)].join();
}

/** A pattern, or words with spaces between them, with each word in all its spellings. */
export const withSpellings = (text: string, join: (spellings: string[]) => string): string =>
  fold(text.replace(/[\u0900-\u0963]+/g, (word) => join(spellingsOf(fold(word)))));

/** One key for a word in either script, in the singular or plural, and before a postposition. */
export function stem(word: string): string {
  const singular = word.length > 3 ? word.replace(/(?<![sui])s$/, '') : word;
  const usual = USUAL.get(word) ?? USUAL.get(singular) ?? singular;
  if (isLatin(usual) || usual.length < 3) return usual;
  const even = usual.replace(/[ङञणनम]्(?=[क-भ])(?!न)/g, 'ं').replaceAll('ॉ', 'ा');
  return even
    .replace(/(ियां|ियों)$/, 'ी')
    .replace(/(?<=^(?:बच्च|कमर|घंट|हफ्त|महीन|रुपय))ों$|(?<=..)े$|(?<=..)ा(एं|ओं)$/, 'ा')
    .replace(/(?<=.{3})(ों|ें|्स)$/, '');
}

/** The future and the polite imperative, and the endings of abstract nouns. */
export function isOrdinary(word: string): boolean {
  return (
    word.length > 4 &&
    /([ूऊ]ंग[ाी]|[ेए]ंगे|[ेए]ग[ाी]|[ोओ]गे|[िइ](ए|ये)(गा)?|ाओ|करण|पूर्वक|[ou]nga|[ou]ngi|enge|iye|tion|ment)$/.test(word)
  );
}
