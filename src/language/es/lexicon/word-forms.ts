import { wordsOf } from '../../tokenize.js';
import { verbs } from './common-words.js';

/** Where a list offers both genders, they are two options. */
const KEEPS_GENDER = /ora$|^(hermana|abuela|esposa|sobrina|cunada|suegra|puerta|cuenta)$/;

/** Takes off the plural, and the gender of longer words. The result is a key to compare by, not always a word. */
export function stem(word: string): string {
  if (word.length < 4) return word;
  const singular = word
    .replace(/s$/, '')
    .replace(/(?<=.[aeiou][dlnrsjy])e$/, '')
    .replace(/(?<=.{3})s$/, '')
    .replace(/(?<=[aeiou])ce$/, 'z');
  return singular.length < 6 || KEEPS_GENDER.test(singular) ? singular : singular.replace(/a$/, 'o');
}

const VERB_ENDING =
  /^([aeo]|[ae][sn]|[aei]mos|[ae]is|io|[ai]ste|(a|ie)ron|(aba|ia)(s|n|mos)?|[ai]d[ao]s?|[aei]r(e|a[sn]?|emos|ia(s|n|mos)?)|([aei]r|ando|iendo|[ae]n?)(me|te|se|nos)?(l[aeo]s?)?)$/;
const NOUN_ENDING = /(mente|[cs]ion(es)?|idad(es)?|mientos?|[ai]bles?|ismos?|isim[ao]s?|[aei]mos|(a|ie)ron|iendo)$/;
const LONGEST_VERB = 24;

const roots = new Set(wordsOf(verbs).map((infinitive) => infinitive.slice(0, -2)));

/** A regular form of a common verb, with or without pronouns on it, or a word with an ending that names seldom have. */
export function isOrdinary(word: string): boolean {
  if (word.length > LONGEST_VERB) return false;
  if (word.length > 7 && NOUN_ENDING.test(word)) return true;
  for (let end = 3; end < word.length; end++) {
    if (roots.has(word.slice(0, end)) && VERB_ENDING.test(word.slice(end))) return true;
  }
  return false;
}
