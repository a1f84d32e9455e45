import { slotSamples } from '../../language/en/slot-samples.js';
import type { SlotSamples } from '../../language/matching.js';
import type { AnyDefinition, SlotDefinition } from '../definition.js';
import { parsePattern, type Piece } from '../../language/pattern.js';
import { plainExample, spokenForms } from '../phrase.js';
import { slotOf } from '../slots/slot.js';
import { currentValues, readItem } from '../slots/values.js';

/** One sentence of a pattern: the first of each choice, without optional parts unless they are wanted. */
export function sentenceOf(
  phrase: string,
  wordsFor: (slot: string) => string,
  wants: (slot: string) => unknown,
): string {
  const isWanted = (piece: Piece): unknown =>
    'slot' in piece ? wants(piece.slot) : 'either' in piece && piece.either.flat().some(isWanted);
  const write = (pieces: Piece[], keepsAll: boolean): string =>
    pieces
      .map((piece) => {
        if ('text' in piece) return piece.text;
        if ('slot' in piece) return wordsFor(piece.slot);
        const isOptional = piece.either.some(({ length }) => !length);
        return isOptional && !keepsAll && !isWanted(piece) ? '' : write(piece.either[0] ?? [], keepsAll);
      })
      .join('');
  const pieces = parsePattern(phrase);
  return (write(pieces, false).trim() || write(pieces, true).trim()).replace(/\s+/g, ' ');
}

function sampleOf(
  { type, values, min = -Infinity, max = Infinity }: SlotDefinition,
  samples: SlotSamples,
): string | undefined {
  const [first] = values ? currentValues(values) : [];
  if (first !== undefined) return readItem(first, 0).display;
  const sample = type && samples[type];
  return typeof sample === 'function' ? sample(Math.min(Math.max(type === 'duration' ? 600 : 2, min), max)) : sample;
}

/** A sentence that runs the command now. There is none for a RegExp, nor for a slot whose list is empty. */
export function sampleSentence(definition: AnyDefinition, samples = slotSamples): string | undefined {
  const { phrases = [], examples = [] } = definition;
  let isWhole = true;
  const wordsFor = (name: string): string => {
    const sample = sampleOf(slotOf(definition, name), samples);
    isWhole &&= sample !== undefined;
    return sample ?? '';
  };
  const patterns = phrases.flatMap(spokenForms).filter((said) => typeof said === 'string');
  for (const [index, said] of [...patterns, ...examples].entries()) {
    isWhole = true;
    const sentence =
      index < patterns.length
        ? sentenceOf(said, wordsFor, (name) => slotOf(definition, name).required)
        : plainExample(said, wordsFor);
    if (isWhole && sentence) return sentence;
  }
  return undefined;
}
