import type { PhraseList } from '../../lexicon.js';

/** Without their ending they would be another word: "pays" and "payer", "mois" and "moi". */
const WHOLE = new Set(
  'pays mois mais fois fils cours sans vers dans pres prix entre notre votre notes paris'.split(' '),
);

/** Takes off the endings of number, gender and the commonest verb forms. The result is a key, not always a word. */
export function stem(word: string): string {
  if (word.length < 4 || WHOLE.has(word)) return word;
  const root = word
    .replace(/(?<=.{3}[^e])aux$/, 'al')
    .replace(/(?<!s)s$|(?<=[aeo]u)x$/, '')
    .replace(/(?<=.{3})(ez|(?<!i)er|ee?)$/, '');
  return root.length < 5 ? root : root.replace(/([lnt])\1$/, '$1');
}

export function isOrdinary(word: string): boolean {
  return (
    word.length > 6 &&
    /([st]ion|ement|[ae]mment|[ai]ble|isme|iste|ique|euse|ateur|atrice|logie|aient|[ei]rai[st]?|[ei]r[io]+n[st]|iser|ifier)s?$/.test(
      word,
    )
  );
}

/** Each phrase, which starts with a regular verb in -er, in the three ways to give an order: "coche", "cochez", "cocher". */
export const orders = (infinitives: PhraseList): PhraseList =>
  infinitives
    .split(',')
    .flatMap((phrase) => ['e', 'ez', 'er'].map((ending) => phrase.replace(/er(?= |-|$)/, ending)))
    .join();

/** Each of the first phrases followed by each of the second. */
export const joined = (firsts: PhraseList, seconds: PhraseList): PhraseList =>
  firsts
    .split(',')
    .flatMap((first) => seconds.split(',').map((second) => `${first} ${second}`))
    .join();
