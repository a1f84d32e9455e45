import type { CalendarDate } from '../../language/readers.js';
import { textOf } from '../../language/tokenize.js';
import { addDays, addMonths, daysBetween } from '../../language/values/calendar.js';
import type { FieldEntry } from '../../protocol/command.js';
import type { Slot } from '../form/slot.js';
import type { Scene } from '../hear/scene.js';
import type { Candidate } from '../score/candidate.js';
import { dateEntries, dateIn, leaningOf, timeEntries } from './dates.js';
import { joinParts } from './join.js';
import { writeAmount } from './numbers.js';
import { boxEntries, capitalize, nameEntries, writeText } from './texts.js';

/** A chosen candidate, with the sentence that it was heard in. */
export interface Pick extends Candidate {
  scene: Scene;
}

/** The date at the other end of a stay or a journey. */
function counterpart({ scene, slot }: Pick, side: Slot['side']): Slot | undefined {
  const form = slot.fields[0]?.form;
  return scene.slots.find((other) => other.kind === 'date' && other.side === side && other.fields[0]?.form === form);
}

function startDate(pick: Pick, picks: Pick[]): CalendarDate | undefined {
  const slot = counterpart(pick, 'start');
  const { value } = picks.findLast((other) => other.slot === slot) ?? {};
  const leaning = slot && leaningOf(slot, pick.scene.setting);
  if (!leaning) return undefined;
  return value && 'date' in value
    ? value.date.resolve(leaning)
    : value && 'range' in value
      ? value.range.resolve(leaning)?.[0]
      : dateIn(slot);
}

function whenEntries(pick: Pick, picks: Pick[]): FieldEntry[] {
  const { slot, value, scene } = pick;
  const { setting, sentence, vocabulary } = scene;
  const leaning = leaningOf(slot, setting);
  if ('time' in value)
    return timeEntries(
      slot,
      value.time,
      sentence.words.some((word) => vocabulary.grammar.evening.get([word])),
    );
  if ('range' in value) {
    const [from, to] = value.range.resolve(leaning) ?? [];
    const end = counterpart(pick, 'end');
    return from && to && end ? [...dateEntries(slot, from, setting), ...dateEntries(end, to, setting)] : [];
  }
  const from = slot.side === 'end' || 'duration' in value ? startDate(pick, picks) : undefined;
  if ('duration' in value) {
    const { amount, unit } = value.duration;
    const end = counterpart(pick, 'end');
    return from && end
      ? dateEntries(
          end,
          unit === 'month' ? addMonths(from, amount) : addDays(from, amount * (unit === 'week' ? 7 : 1)),
          setting,
        )
      : [];
  }
  if (!('date' in value)) return [];
  const alone = value.date.resolve(leaning);
  const date = from && alone && daysBetween(from, alone) < 0 ? value.date.resolve('future', from) : alone;
  const earlier = value.date.resolve('past');
  const later = value.date.resolve('future');
  // A birthday with no year must not invent one, where the year has a field of its own.
  const yearUnsaid = slot.purpose === 'birthDate' && earlier && later && daysBetween(earlier, later) > 0;
  const skip = [...(yearUnsaid ? ['year'] : []), ...(value.date.precision === 'month' ? ['day'] : [])];
  return date ? dateEntries(slot, date, setting, skip) : [];
}

function textEntries({ slot, scene, said }: Pick, text: string): FieldEntry[] {
  const { vocabulary, setting, sentence } = scene;
  const [field] = slot.fields;
  if (!field) return [];
  if (slot.spread === 'name') return nameEntries(slot, capitalize(text, vocabulary), vocabulary);
  if (slot.spread === 'boxes') return boxEntries(slot, slot.kind === 'postcode' ? text.toUpperCase() : text);
  return [
    {
      id: field.id,
      value: writeText(slot, field, text, textOf(sentence, said.start, said.end), vocabulary, setting.lang),
    },
  ];
}

/** The options that a list holds once the picks are added to it or taken from it. */
function chosenOptions({ slot, scene }: Pick, picks: Pick[]): string[] {
  const own = picks.filter((pick) => pick.slot === slot);
  const restarts = own.some(
    ({ said }) => scene.vocabulary.grammar.only.startTo(scene.sentence.words, said.start) !== undefined,
  );
  const held = slot.fields[0]?.value;
  const chosen = new Set(Array.isArray(held) && !restarts ? held : []);
  for (const { value } of own) {
    if ('option' in value) chosen[value.wanted ? 'add' : 'delete'](value.option);
    if ('all' in value) for (const option of slot.options) chosen[value.all ? 'add' : 'delete'](option.value);
  }
  return [...chosen];
}

/** In "250 to 300 thousand", the thousand belongs to both. */
function sharedScale({ slot, said, value, scene }: Pick, picks: Pick[]): number {
  const upper = picks.find(
    (other) => other.scene === scene && other.slot.side === 'end' && other.said.start === said.end + 1,
  );
  if (slot.side !== 'start' || !upper || !('number' in upper.value) || !('number' in value)) return 1;
  const [low, high] = [value.number.amount, upper.value.number.amount];
  const isScaled = scene.sentence.tokens
    .slice(upper.said.start, upper.said.end)
    .some(({ kind }, at) => at > 0 && kind === 'letters');
  return (
    [1e6, 1e3].find(
      (scale) => isScaled && high % (scale / 10) === 0 && low * scale < high && low * scale * 10 >= high,
    ) ?? 1
  );
}

function entriesOf(pick: Pick, picks: Pick[]): FieldEntry[] {
  const { slot, value } = pick;
  const [field, numberField] = slot.fields;
  if (!field) return [];
  const { id } = field;
  if ('clear' in value) return slot.fields.map((each) => ({ id: each.id, value: Array.isArray(each.value) ? [] : '' }));
  if ('checked' in value) return [{ id, value: slot.answers?.[value.checked ? 0 : 1] ?? value.checked }];
  if ('all' in value) return [{ id, value: chosenOptions(pick, picks) }];
  if ('option' in value) return [{ id, value: slot.kind === 'choices' ? chosenOptions(pick, picks) : value.option }];
  if ('number' in value)
    return [{ id, value: writeAmount(field, value.number.amount * sharedScale(pick, picks), pick.scene.setting.lang) }];
  if ('text' in value) return textEntries(pick, value.text);
  if (!('street' in value)) return whenEntries(pick, picks);
  const { number, name, beforeNumber } = value.street;
  if (!numberField || !number)
    return textEntries(pick, beforeNumber ? name + beforeNumber + number : `${number} ${name}`.trim());
  return [{ id: numberField.id, value: beforeNumber ? number : number.toUpperCase() }, ...textEntries(pick, name)];
}

/** What to write for the picks. Of two picks for one field, the later counts. */
export function fitPicks(picks: Pick[]): FieldEntry[] {
  const written = picks.flatMap((pick) => entriesOf(pick, picks).map((entry) => ({ ...entry, pick })));
  const ids = [...new Set(written.map(({ id }) => id))];
  return ids.flatMap((id) => {
    const value = joinParts(
      id,
      written.filter((entry) => entry.id === id),
    );
    return value === undefined ? [] : [{ id, value }];
  });
}
