import type { Duration } from '../../language/readers.js';
import { conventionsOf } from '../../language/values/conventions.js';
import type { Vocabulary } from '../../language/vocabulary.js';
import type { Field } from '../../protocol/context.js';
import type { Slot } from '../form/slot.js';
import { firstFitting } from './constraints.js';

const MINUTES: Record<Duration['unit'], number> = {
  second: 1 / 60,
  minute: 1,
  hour: 60,
  day: 1440,
  night: 1440,
  week: 10_080,
  month: 43_200,
  year: 518_400,
};

const FULL_DIGITS = new Intl.NumberFormat('en', { useGrouping: false, maximumFractionDigits: 15 });

/** A duration in the unit that a field's label names. */
export function durationIn(
  { amount, unit }: Duration,
  { fields: [field], purpose }: Slot,
  { units, stemsOf }: Vocabulary,
): number | undefined {
  const stems = stemsOf(`${field?.name} ${field?.placeholder} ${field?.options?.at(-1)?.text ?? ''}`);
  const named = stems.flatMap((stem) => units.get(stem) ?? [])[0];
  if (purpose && purpose !== 'duration') return undefined;
  if (!named) return purpose && amount;
  // A month has no fixed number of days, and hours do not count days.
  const scale = (of: Duration['unit']): number => (MINUTES[of] < MINUTES.day ? 0 : MINUTES[of] < MINUTES.month ? 1 : 2);
  return scale(unit) === scale(named) ? (amount * MINUTES[unit]) / MINUTES[named] : undefined;
}

/** The option that is this number, or whose range holds it: "3", "3 adults", "18–24", "5+", "Under 18". */
function optionFor({ options = [] }: Field, amount: number): string | undefined {
  const ranges = options.flatMap(({ value, text }) => {
    // A mark before three digits sets off thousands, and any other is the decimal one, whatever the region.
    const [low, high] = (
      text
        .replace(/(?<=[1-9]\d*)(?:,\d\d(?=,))?[,.\s](?=\d{3}\b)/g, (marks) => marks.replace(/\D/g, ''))
        .match(/\d+(?:[.,]\d+)?/g) ?? []
    ).map((digits) => Number(digits.replace(',', '.')));
    return low === undefined || value === '' ? [] : [{ value, text, low, high }];
  });
  const isRange = ({ text }: { text: string }): boolean => /\d\s*(?:[-–—]|\p{L}{1,3})\s*[$£€]?\d/u.test(text);
  const [first, last] = [ranges[0], ranges.at(-1)];
  const opensBelow = first && !isRange(first) && /^\s*[<\p{L}]/u.test(first.text);
  const opensAbove =
    last &&
    !isRange(last) &&
    (/[+>]/.test(last.text) || ranges.some(isRange) || /^\s*\p{L}|\d\s+\p{L}+\s+\p{L}/u.test(last.text));
  return (
    ranges.find((range) => !isRange(range) && range.low === amount && !(range === first && opensBelow)) ??
    ranges.find((range) => isRange(range) && amount >= range.low && amount <= (range.high ?? range.low)) ??
    (opensBelow && amount < first.low ? first : opensAbove && amount > last.low ? last : undefined)
  )?.value;
}

/** A number as it is written into a field, whether or not the field's limits allow it. */
export function writeNumber(field: Field, amount: number): string {
  const text = FULL_DIGITS.format(amount);
  if (field.options) return optionFor(field, amount) ?? text;
  const step = field.constraints?.step ?? '';
  // A third has no exact place on a grid of hundredths, and nobody means all its digits.
  const decimals = text.length > 12 && /\.\d+$/.test(step) ? step.split('.')[1]?.length : undefined;
  return decimals
    ? amount.toFixed(decimals)
    : firstFitting(
        field,
        [text, amount.toFixed(2), text.padStart(2, '0')].filter((form) => Number(form) === amount || form === text),
      );
}

/** The same, or nothing where the field has no room for the number. */
export function numberFor(field: Field, amount: number): string | undefined {
  if (field.options) return optionFor(field, amount);
  const { min, max } = field.constraints ?? {};
  return amount < Number(min || -Infinity) || amount > Number(max || Infinity) ? undefined : writeNumber(field, amount);
}

/** A plain text field gets the region's decimal mark, unless its pattern wants the point. */
export function writeAmount(field: Field, amount: number, lang: string): string {
  const text = writeNumber(field, amount);
  const isFreeText = /^(text|tel|search)$/.test(field.type) && !/\d\.\d\d?\b/.test(field.placeholder);
  return isFreeText ? firstFitting(field, [text.replace('.', conventionsOf(lang).decimalMark), text]) : text;
}
