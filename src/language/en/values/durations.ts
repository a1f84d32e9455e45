import { total, type Span } from '../../values/durations.js';
import { either, rule, words } from '../../values/grammar.js';
import { homophone } from './cardinals.js';
import { quantity } from './numbers.js';

const unit = either(
  words<Span>({
    'minute|minutes|min|mins': { amount: 1, unit: 'minute' },
    'hour|hours|hr|hrs': { amount: 1, unit: 'hour' },
    'day|days': { amount: 1, unit: 'day' },
    'night|nights': { amount: 1, unit: 'night' },
    'week|weeks|wk|wks': { amount: 1, unit: 'week' },
    'fortnight|fortnights': { amount: 2, unit: 'week' },
    'month|months': { amount: 1, unit: 'month' },
    'year|years|yr|yrs': { amount: 1, unit: 'year' },
    'decade|decades': { amount: 10, unit: 'year' },
  }),
  words<Span>({ h: { amount: 1, unit: 'hour' } }, 0.7),
  rule`working|business|work day|days`<Span>(() => ({ amount: 1, unit: 'day', working: true })),
  rule`workday|workdays|weekday|weekdays`<Span>(() => ({ amount: 1, unit: 'day', working: true })),
);

const count = either(quantity, words({ 'a|an|another': 1 }, 0.8), homophone);
const times = (amount: number, size: Span): Span => ({ ...size, amount: amount * size.amount });

const span = either(
  rule`${count} more|whole|full|calendar? ${unit}`(times),
  // "Twenty second" is an ordinal, and "a second" mostly is.
  rule`${quantity} seconds|sec|secs`<Span>((amount) => ({ amount, unit: 'second' })),
  rule`one second`<Span>(() => ({ amount: 1, unit: 'second' }), 0.5),
  rule`${quantity} of? a|an ${unit}`((amount, size) => amount < 1 && times(amount, size)),
  rule`${count} ${unit} and a ${words({ half: 0.5, quarter: 0.25 })}`((amount, size, part) =>
    times(amount + part, size),
  ),
);

/** Up to three spans of different units: "two years, a month and 21 days". */
export const spans = either(
  rule`${span}`((only) => [only]),
  rule`${span} , and? ${span}`((a, b) => a.unit !== b.unit && [a, b]),
  rule`${span} , and? ${span} , and? ${span}`((a, b, c) => new Set([a.unit, b.unit, c.unit]).size === 3 && [a, b, c]),
);

export const duration = rule`${spans}`(total);
