import type { Claim } from '../flow.js';
import type { Catalog } from './catalog.js';
import { isRefinement } from './request.js';
import { readSubject } from './subject.js';
import type { SearchRequest } from './types.js';
import type { Said } from './utterance.js';

/** In words: an item that is asked for, and one that is merely named and that the shop does not know. */
const LONGEST_ITEM = 12;
const LONGEST_BARE_ITEM = 4;

/** Whether what is left for the item is rather a sentence, small talk, or about the site. */
export function isOtherTalk({ subject, verb }: Said, catalog: Catalog): boolean {
  if (catalog.products.named(subject.text).length) return false;
  const { terms } = subject;
  return (
    subject.length > LONGEST_ITEM ||
    subject.has(terms.talk) ||
    subject.has(terms.site) ||
    subject.has(terms.thenCommand) ||
    subject.match(terms.remarks, 0) === subject.length ||
    (subject.length > 0 && !/\p{L}{2}|[^\p{ASCII}]/u.test(subject.text)) ||
    (verb !== 'search' && !!subject.match(terms.otherVerbs, 0))
  );
}

function ofRefinement(said: Said, hasLast: boolean): Claim | undefined {
  const { verb, refers, narrows, subject, sorting, price, filters, size, brand, category } = said;
  if (verb === 'add') return hasLast && (refers || said.quantity) ? 'almost surely' : undefined;
  const isMarked = !!verb || refers || narrows;
  if (sorting || price || filters.length) return isMarked ? 'almost surely' : hasLast ? 'probably' : undefined;
  if (!hasLast) return subject.length || category ? (verb ? 'probably' : 'lastly') : undefined;
  if (subject.length) return verb && refers ? 'surely' : isMarked ? 'almost surely' : 'probably';
  return size || brand || category || said.quantity?.unit ? 'probably' : undefined;
}

/** The more there is of a shop's words in an utterance, the more else on the page it goes before. */
export function certaintyOf(said: Said, catalog: Catalog, last: SearchRequest | undefined): Claim | undefined {
  const { verb, subject, price, sorting, size, quantity, filters, category } = said;
  if (isOtherTalk(said, catalog)) return undefined;
  if (said.namesCart && (verb === 'add' || quantity || said.refers)) return 'surely';
  // An unknown word before "to the cart" may as well be a verb of going.
  if (said.namesCart) return readSubject(subject.text, catalog).fit ? 'surely' : 'lastly';
  if (isRefinement(said, catalog, last)) return ofRefinement(said, !!last);
  const { fit } = readSubject(subject.text, catalog);
  const hasTerms = !!(price ?? sorting ?? size ?? quantity?.unit) || filters.length > 0;
  if (verb === 'search') return 'surely';
  if (fit && verb) return verb === 'enquire' || !(quantity ?? size) ? 'surely' : 'almost surely';
  if (fit && (hasTerms || quantity || category)) return 'almost surely';
  if (hasTerms) return 'probably';
  if (fit) return fit === 'known' ? 'probably' : 'possibly';
  if (said.refers || (!verb && subject.length > LONGEST_BARE_ITEM)) return undefined;
  // The page may have an answer to "do you have gift wrapping", and a heading for what the catalog lacks.
  return verb === 'enquire' || (!catalog.isEmpty && catalog.products.isReady) ? 'lastly' : 'possibly';
}
