import type { List } from '../phrases.js';
import type { Read, Sentence } from './sentence.js';

function valueAt(sentence: Sentence, lists: Record<number, List>, at: number): Read<number> | undefined {
  const found = sentence.lookUp<string>(lists, at);
  return found && { value: Number(found.key), end: found.end };
}

/** Digits, or words that add up: "twenty five", "doscientos treinta y dos". */
function sumAt(sentence: Sentence, at: number): Read<number> | undefined {
  const { whole, joiner } = sentence.terms.numbers;
  if (/^\d/.test(sentence.word(at))) return { value: Number(sentence.word(at)), end: at + 1 };
  const first = valueAt(sentence, whole, at);
  if (!first || first.value < 20 || first.value % 10) return first;
  const start = sentence.skip(joiner, first.end);
  const rest = /^\d/.test(sentence.word(start)) ? undefined : sumAt(sentence, start);
  const room = first.value % 100 ? 10 : 100;
  return rest?.value && rest.value < room ? { value: first.value + rest.value, end: rest.end } : first;
}

function fractionAt(sentence: Sentence, at: number): Read<number> | undefined {
  const { fractions, halfMore } = sentence.terms.numbers;
  const start = sentence.match(halfMore, at);
  const whole = start ? sumAt(sentence, start) : undefined;
  if (whole) return { ...whole, value: whole.value + 0.5 };
  const value = Number(sentence.word(at)) / Number(sentence.word(at + 1));
  const isWritten = sentence.tokens[at + 1]?.joint === '/' && value > 0 && value < 1;
  return isWritten ? { value, end: at + 2 } : valueAt(sentence, fractions, at);
}

/** A number in digits or words: "2.5", "two hundred and fifty", "half a dozen", "one and a half". */
export function numberAt(sentence: Sentence, at: number, below = Infinity): Read<number> | undefined {
  const { article, and, numbers } = sentence.terms;
  const scaleAt = (place: number): Read<number> | undefined => valueAt(sentence, numbers.scales, place);
  const afterArticle = sentence.skip(article, at);
  const implied = scaleAt(afterArticle) && { value: 1, end: afterArticle };
  const first = fractionAt(sentence, at) ?? sumAt(sentence, at) ?? implied;
  if (!first) return undefined;
  let { value, end } = first;
  for (let scale; (scale = scaleAt(end)) && scale.value < below;) {
    value *= scale.value;
    end = scale.end;
    const start = sentence.skip(and, end);
    // Digits after a scale start a number of their own, and so does the upper end of "one hundred and two hundred".
    const mayGoOn = scale.value >= 100 && !/^\d/.test(sentence.word(start));
    const rest = mayGoOn ? numberAt(sentence, start, scale.value) : undefined;
    if (rest && rest.value < scale.value && scaleAt(rest.end)?.value !== scale.value)
      [value, end] = [value + rest.value, rest.end];
  }
  const half = sentence.match(numbers.andAHalf, end);
  if (half) return { value: value + 0.5, end: half };
  let decimals = '';
  let next = sentence.match(numbers.point, end);
  for (let digits; next && (digits = sumAt(sentence, next));) {
    decimals += digits.value;
    end = next = digits.end;
  }
  return { value: decimals ? Number(`${Math.trunc(value)}.${decimals}`) : value, end };
}

/** "Second", "twenty first", "3rd", "2. Bestellung". */
export function ordinalAt(sentence: Sentence, at: number): Read<number> | undefined {
  const { ordinals, ordinalEnd } = sentence.terms.numbers;
  const number = sumAt(sentence, at);
  const tens = number && number.value >= 20 && number.value % 10 === 0 ? number : { value: 0, end: at };
  const place = valueAt(sentence, ordinals, tens.end);
  if (place) return { value: tens.value + place.value + 1, end: place.end };
  if (!number || sentence.tokens[number.end]?.joint === '. ') return number;
  const end = sentence.match(ordinalEnd, number.end);
  return end ? { value: number.value, end } : undefined;
}
