import { textOf } from '../../language/tokenize.js';
import { toIso } from '../../language/values/calendar.js';
import type { FieldValue } from '../../protocol/command.js';
import type { Pick } from './entries.js';
import { capitalize } from './texts.js';

interface Written {
  value: FieldValue;
  pick: Pick;
}

/** The one value of a field, from the parts that were said and, for those that were not, what it holds. */
export function joinParts(id: string, written: Written[]): FieldValue | undefined {
  const last = written.at(-1);
  const field = last?.pick.slot.fields.find((each) => each.id === id);
  if (!last || !field || 'clear' in last.pick.value) return last?.value;
  const { scene, slot } = last.pick;
  const held = typeof field.value === 'string' ? field.value : '';
  const parts: (string | undefined)[] = [];
  for (const { value, pick } of written) {
    // A flat's number needs its word once it is part of a longer line.
    const withWord = pick.slot.purpose === 'unit' && pick.start < pick.said.start;
    const word = withWord
      ? `${capitalize(textOf(pick.scene.sentence, pick.start, pick.start + 1), scene.vocabulary)} `
      : '';
    parts[pick.slot.part ?? 0] = `${word}${String(value)}`;
  }
  const [whole, ...rest] = Array.from(parts);

  if (field.type === 'datetime-local') {
    const [date, time] = held.split('T');
    return `${whole ?? (date || toIso(scene.setting.today))}T${rest[0] ?? time ?? '00:00'}`;
  }
  if (!rest.length) return last.value;
  if (slot.kind === 'person') {
    const names = (whole ?? held).split(/\s+/).filter(Boolean);
    const [
      given = names.length > 1 ? names.slice(0, -1).join(' ') : names[0],
      middle,
      family = names.length > 1 ? names.at(-1) : undefined,
    ] = rest;
    return [given, middle, family].filter(Boolean).join(' ');
  }
  if (!whole && !held) return undefined;
  const [unit, city, region, postcode, country] = rest;
  const lines = written[0]?.pick.slot.purpose === 'unit' && whole ? [unit, whole] : [whole ?? held, unit];
  return [...lines, city, [region, postcode].filter(Boolean).join(' '), country].filter(Boolean).join(', ');
}
