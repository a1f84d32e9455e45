import type { PhraseList } from '../../lexicon.js';

/** Each phrase of one list before each of the other. Articles and verbs have too many forms to write out every pair. */
export function pairings(firsts: PhraseList, seconds: PhraseList): PhraseList {
  return firsts
    .split(',')
    .flatMap((first) => seconds.split(',').map((second) => `${first} ${second}`))
    .join();
}
