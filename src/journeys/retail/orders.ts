import type { Flow, Handler } from '../flow.js';
import { CANCEL_ANSWERS, DETAILS, HELP, NUMBERS, ORDER_PROMPTS, ORDER_WORDS, ORDERS_SHOWN, WORDS } from './en.js';
import { numberAt } from './numbers.js';
import { Sentence } from './sentence.js';
import type { OrderRequest } from './types.js';

const LONGEST_REQUEST = 200;
/** A larger number is more likely an order's own than its place in the list. */
const HIGHEST_INDEX = 99;

function takeIndex(sentence: Sentence): number | undefined {
  return sentence.takeFirst((at) => {
    const tens = NUMBERS.tens.indexOf(sentence.word(at));
    const place = NUMBERS.ordinals.indexOf(sentence.word(tens < 0 ? at : at + 1)) + 1;
    if (place) return tens < 0 ? { value: place, end: at + 1 } : { value: 20 + tens * 10 + place, end: at + 2 };
    const number = numberAt(sentence, at);
    const end = number && sentence.match(NUMBERS.ordinalEnd, number.end);
    return end ? { value: number.value, end } : undefined;
  });
}

/** "Order two", "order number 2". A number before the noun is a count. */
function takeNumbered(sentence: Sentence): number | undefined {
  return sentence.takeFirst((at) => {
    const start = sentence.match(ORDER_WORDS.one, at);
    return start ? numberAt(sentence, sentence.skip(ORDER_WORDS.number, start)) : undefined;
  });
}

/** Every word must be accounted for, so that "don't cancel my order" and "the second last order" are left alone. */
function readOrder(
  text: string,
  last: OrderRequest | undefined,
): { request: OrderRequest; hasVerb: boolean } | undefined {
  if (text.length > LONGEST_REQUEST) return undefined;
  const sentence = new Sentence(text);
  sentence.trim(WORDS.courtesy, WORDS.closing);
  const wonders = sentence.takeStart(ORDER_WORDS.wondering);
  const isOwn = sentence.has(ORDER_WORDS.own);
  const hasPlural = sentence.has(ORDER_WORDS.many);
  const cancels = sentence.take(ORDER_WORDS.cancel);
  const views = sentence.take(ORDER_WORDS.view);
  const hasVerb = cancels || views;
  const numbered = takeNumbered(sentence);
  const isNamed = [sentence.take(ORDER_WORDS.many), sentence.take(ORDER_WORDS.one), !!numbered].includes(true);
  const place = numbered ?? takeIndex(sentence);
  const isLast = sentence.take(ORDER_WORDS.last);
  const refers = sentence.take(ORDER_WORDS.reference);
  sentence.take(ORDER_WORDS.filler);
  if (sentence.length || (cancels && (views || wonders)) || (place !== undefined && isLast)) return undefined;
  if (place !== undefined && !(Number.isInteger(place) && place >= 1 && place <= HIGHEST_INDEX)) return undefined;
  const index = place ?? (isLast && !hasPlural ? -1 : refers && last ? last.index : 0);
  if (isNamed ? !hasVerb && (numbered || !(isOwn || hasPlural || index)) : !(last && hasVerb && refers && index))
    return undefined;
  return { request: { action: cancels ? 'CANCEL' : 'VIEW', index, confirmation: 'UNKNOWN' }, hasVerb };
}

export function ordersFlow(handler: Handler<OrderRequest>): Flow<OrderRequest> {
  return {
    name: 'retail.orders',
    ...HELP.orders,
    phrases: ORDER_WORDS.phrases,
    handler,
    prompts: {
      ...ORDER_PROMPTS,
      SUCCESS({ action, index, confirmation }) {
        if (action === 'VIEW') return index ? ORDERS_SHOWN.one : ORDERS_SHOWN.all;
        return ORDER_PROMPTS[confirmation === 'DENIED' ? 'ORDER_CANCEL_USER_DENIED' : 'ORDER_CANCEL_USER_CONFIRMED'];
      },
    },
    details: ({ index }, { order }) => ({ order: typeof order === 'string' ? order : DETAILS.order(index) }),
    understands(text, last) {
      const read = readOrder(text, last);
      return read && (read.hasVerb ? 'surely' : 'probably');
    },
    read: (text, last) => readOrder(text, last)?.request,
    complete(given) {
      const { action, index } = (given ?? {}) as Partial<OrderRequest>;
      // Only the visitor's own answer confirms.
      return { action: action === 'CANCEL' ? action : 'VIEW', index: Number(index) || 0, confirmation: 'UNKNOWN' };
    },
    question: ({ condition }, request) =>
      condition === 'ORDER_CANCEL_CONFIRMATION_REQUIRED'
        ? {
            expects: 'yes-no',
            alsoSaid: CANCEL_ANSWERS,
            merge: (yes) => ({ ...request, confirmation: yes ? 'CONFIRMED' : 'DENIED' }),
          }
        : undefined,
    isSearch: () => false,
    isBrief: true,
  };
}
