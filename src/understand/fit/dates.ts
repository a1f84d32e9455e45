import type { CalendarDate, Leaning, Setting, SpokenTime } from '../../language/readers.js';
import { fold } from '../../language/tokenize.js';
import { daysBetween, fromIso, isoWeek, toIso } from '../../language/values/calendar.js';
import type { FieldEntry } from '../../protocol/command.js';
import type { Field } from '../../protocol/context.js';
import type { Slot } from '../form/slot.js';
import { firstFitting } from './constraints.js';
import { writeNumber } from './numbers.js';

const two = (number: number): string => String(number).padStart(2, '0');
const instantOf = ({ year, month, day }: CalendarDate): number => Date.UTC(year, month - 1, day);
const monthName = (month: number, lang: string): string =>
  new Date(2000, month - 1, 15).toLocaleDateString(lang, { month: 'long' });

/** A birth lies in the past, and so does whatever the field's limit puts there. All else is being planned. */
export function leaningOf({ purpose, roles, fields: [field] }: Slot, { today }: Setting): Leaning {
  const max = fromIso(field?.constraints?.max?.slice(0, 10) ?? '');
  return purpose === 'birthDate' || roles.includes('past') || (max && daysBetween(today, max) <= 0) ? 'past' : 'future';
}

function writeDate(field: Field, format: string | undefined, date: CalendarDate, lang: string): string {
  const { year, month, day } = date;
  const iso = toIso(date);
  if (field.type === 'date' || field.type === 'datetime-local') return iso;
  if (field.type === 'month') return iso.slice(0, 7);
  if (field.type === 'week') {
    const week = isoWeek(date);
    return `${week.year}-W${two(week.week)}`;
  }
  const parts: Record<string, string | number> = {
    d: day,
    dd: two(day),
    m: month,
    mm: two(month),
    mmm: monthName(month, lang).slice(0, 3),
    yy: two(year % 100),
    yyyy: year,
  };
  const shown = format?.replace(/\p{L}+/gu, (part) => String(parts[part.toLowerCase()]));
  if (shown) return shown;
  const local = new Intl.DateTimeFormat(lang, {
    day: '2-digit',
    month: '2-digit',
    year: 'numeric',
    timeZone: 'UTC',
    numberingSystem: 'latn',
    calendar: 'gregory',
  }).format(instantOf(date));
  const separated = ['-', '.', ''].map((separator) => local.replace(/\D+/g, separator));
  const isoFirst = /^\d{4}-\d\d-\d\d$/.test(field.placeholder);
  return firstFitting(field, [
    ...(isoFirst ? [iso] : []),
    local,
    iso,
    ...separated,
    local.replace(String(year), two(year % 100)),
  ]);
}

/** The date that a field holds, where it can be told. */
export function dateIn({ fields: [field], spread, dateFormat }: Slot): CalendarDate | undefined {
  if (!field || spread || typeof field.value !== 'string') return undefined;
  const order = dateFormat?.toLowerCase().match(/d+|m+|y+/g);
  const numbers = field.value.match(/\d+/g)?.map(Number);
  if (!order || numbers?.length !== 3 || field.type === 'date') return fromIso(field.value.slice(0, 10));
  const [year = 0, month = 0, day = 0] = [...'ymd'].map(
    (letter) => numbers[order.findIndex((part) => part.startsWith(letter))],
  );
  return fromIso(toIso({ year: year < 100 ? 2000 + year : year, month, day }));
}

function writePart({ purpose, fields: [field] }: Slot, date: CalendarDate, lang: string): FieldEntry[] {
  if (!field || (purpose !== 'day' && purpose !== 'month' && purpose !== 'year')) return [];
  const short =
    purpose === 'year' && (field.constraints?.maxLength === 2 || field.options?.at(-1)?.text.trim().length === 2);
  const number = short ? date.year % 100 : date[purpose];
  const name = fold(monthName(date.month, lang));
  const named =
    purpose === 'month' &&
    field.options?.find(({ text }) => name.startsWith(/[\p{L}\p{M}]{2,}/u.exec(fold(text))?.[0] ?? '?'));
  const padded =
    !field.options &&
    field.type !== 'number' &&
    (short || /^([a-z])\1$/i.test(field.placeholder) || field.constraints?.maxLength === 2);
  return [{ id: field.id, value: named ? named.value : padded ? two(number) : writeNumber(field, number) }];
}

export function dateEntries(slot: Slot, date: CalendarDate, { lang }: Setting, skip: string[] = []): FieldEntry[] {
  if (slot.members)
    return slot.members.flatMap((member) => (skip.includes(member.purpose ?? '') ? [] : writePart(member, date, lang)));
  return slot.fields.map((field) => ({ id: field.id, value: writeDate(field, slot.dateFormat, date, lang) }));
}

function minutesOf(text = ''): number | undefined {
  const [, hour, minute = 0, half] = /(\d\d?)(?:(?:[:.]|\s?h\s?)(\d\d))?\s?(?:([ap])\.?m)?/i.exec(text) ?? [];
  if (hour === undefined) return undefined;
  return (half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour)) * 60 + Number(minute);
}

/** Appointments before this hour are taken to be in the afternoon, where the words do not say. */
const EARLIEST_MORNING = 7;

export function timeEntries({ fields, members }: Slot, time: SpokenTime, evening: boolean): FieldEntry[] {
  const [field] = fields;
  if (!field) return [];
  const { minute, second } = time;
  const optionAt = (hour: number): string | undefined =>
    field.options?.find(({ text }) => minutesOf(text) === hour * 60 + minute)?.value;
  const limits = field.type === 'time' ? field.constraints : undefined;
  const allows = (hour: number): boolean =>
    field.options && !members
      ? optionAt(hour) !== undefined
      : hour * 60 + minute >= (minutesOf(limits?.min) ?? 0) &&
        hour * 60 + minute <= (minutesOf(limits?.max) ?? Infinity);
  const halves = [time.hour % 12, (time.hour % 12) + 12];
  const hours = !time.eitherHalf
    ? [time.hour]
    : evening || time.hour % 12 < EARLIEST_MORNING
      ? halves.reverse()
      : halves;
  const hour = hours.find(allows) ?? hours[0] ?? time.hour;

  if (members) {
    const half = members[2]?.options.find(({ text }) => /^\s*p/i.test(text) === hour >= 12);
    return members.flatMap(({ purpose, fields: [part] }) => {
      const number = purpose === 'minute' ? minute : half ? hour % 12 || 12 : hour;
      if (!part) return [];
      return [
        {
          id: part.id,
          value:
            part === fields[2] && half ? half.value : part.type === 'text' ? two(number) : writeNumber(part, number),
        },
      ];
    });
  }
  const clock = `${two(hour)}:${two(minute)}${second ? `:${two(second)}` : ''}`;
  const twelve = `${hour % 12 || 12}:${two(minute)} ${hour < 12 ? 'AM' : 'PM'}`;
  const wantsTwelve = field.type === 'text' && /\b[ap]m\b/i.test(field.placeholder);
  return [
    { id: field.id, value: optionAt(hour) ?? firstFitting(field, wantsTwelve ? [twelve, clock] : [clock, twelve]) },
  ];
}
