import type { Flow, Handler } from '../flow.js';
import type { Language } from '../language.js';
import { numberAt, ordinalAt } from './numbers.js';
import { Sentence } from './sentence.js';
import type { OrderRequest } from './types.js';
import type { RetailWords, ShopWords } from './words.js';

const LONGEST_REQUEST = 200;
/** A larger number is more likely an order's own than its place in the list. */
const HIGHEST_INDEX = 99;

/** "Order two", "order number 2". A number before the noun is a count. */
function takeNumbered(sentence: Sentence): number | undefined {
  const { orders } = sentence.terms;
  return sentence.takeFirst((at) => {
    const start = sentence.match(orders.one, at);
    return start ? numberAt(sentence, sentence.skip(orders.number, start)) : undefined;
  });
}

/** Every word must be accounted for, so that "don't cancel my order" and "the second last order" are left alone. */
function readOrder(
  text: string,
  last: OrderRequest | undefined,
  words: ShopWords,
): { request: OrderRequest; hasVerb: boolean } | undefined {
  if (text.length > LONGEST_REQUEST) return undefined;
  const sentence = new Sentence(text, words);
  const { particles, courtesy, closing, orders } = words.terms;
  sentence.take(particles);
  sentence.trim(courtesy, closing);
  const wonders = sentence.takeStart(orders.wondering);
  const isOwn = sentence.has(orders.own);
  const hasPlural = sentence.has(orders.many);
  const cancels = sentence.take(orders.cancel);
  const views = sentence.take(orders.view);
  const hasVerb = cancels || views;
  const numbered = takeNumbered(sentence);
  const place = numbered ?? sentence.takeFirst((at) => ordinalAt(sentence, at));
  const isNamed = [sentence.take(orders.many), sentence.take(orders.one), !!numbered].includes(true);
  const isLast = sentence.take(orders.last);
  const refers = sentence.take(orders.reference);
  sentence.take(orders.filler);
  if (sentence.length || (cancels && (views || wonders)) || (place !== undefined && isLast)) return undefined;
  if (place !== undefined && !(Number.isInteger(place) && place >= 1 && place <= HIGHEST_INDEX)) return undefined;
  const index = place ?? (isLast && !hasPlural ? -1 : refers && last ? last.index : 0);
  if (isNamed ? !hasVerb && (numbered || !(isOwn || hasPlural || index)) : !(last && hasVerb && refers && index))
    return undefined;
  return { request: { action: cancels ? 'CANCEL' : 'VIEW', index, confirmation: 'UNKNOWN' }, hasVerb };
}

export function ordersFlow(language: Language<RetailWords>, handler: Handler<OrderRequest>): Flow<OrderRequest> {
  return {
    name: 'retail.orders',
    handler,
    words() {
      const { orders } = language.words;
      const { prompts, shown } = orders;
      const SUCCESS = ({ action, index, confirmation }: OrderRequest): string => {
        if (action === 'VIEW') return index ? shown.one : shown.all;
        return prompts[confirmation === 'DENIED' ? 'ORDER_CANCEL_USER_DENIED' : 'ORDER_CANCEL_USER_CONFIRMED'];
      };
      return { ...orders, prompts: { ...prompts, SUCCESS } };
    },
    details: ({ index }, { order }) => ({
      order: typeof order === 'string' ? order : language.words.orders.name(index),
    }),
    understands(text, last) {
      const read = readOrder(text, last, language.words);
      return read && (read.hasVerb ? 'surely' : 'probably');
    },
    read: (text, last) => readOrder(text, last, language.words)?.request,
    complete(given) {
      const { action, index } = (given ?? {}) as Partial<OrderRequest>;
      // Only the visitor's own answer confirms.
      return { action: action === 'CANCEL' ? action : 'VIEW', index: Number(index) || 0, confirmation: 'UNKNOWN' };
    },
    question: ({ condition }, request) =>
      condition === 'ORDER_CANCEL_CONFIRMATION_REQUIRED'
        ? {
            expects: 'yes-no',
            alsoSaid: [
              { answer: true, phrases: language.words.orders.confirming },
              { answer: false, phrases: language.words.orders.denying },
            ],
            merge: (yes) => ({ ...request, confirmation: yes ? 'CONFIRMED' : 'DENIED' }),
          }
        : undefined,
    isSearch: () => false,
    isBrief: true,
  };
}
