import { isThing, localName, type Graph, type Thing } from './graph.js';

export const DAY = 1_440;

/** Minutes from midnight. A closing time past midnight is more than `DAY`. */
export type Opening = [opens: number, closes: number];

interface Rule {
  /** 0 is Sunday. */
  days: number[];
  /** Absent when it is closed. */
  opening?: Opening;
  from?: string;
  through?: string;
  special?: boolean;
}

/** schema.org names the days in English, whatever the page's language. */
const DAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];
const EVERY_DAY = DAYS.map((_, day) => day);
const TIME = /^(\d\d?)(?::(\d\d))?(?::\d\d)?\s?(am|pm)?(?:z|[+-]\d\d:?\d\d)?$/i;
const PART =
  /(\d\d?(?::\d\d){0,2}(?: ?[ap]m)?) ?[-–] ?(\d\d?(?::\d\d){0,2}(?: ?[ap]m)?)|([a-z]+)(?: ?[-–] ?([a-z]+))?|\d/g;

const dayOf = (name: string): number =>
  name.length < 2 ? -1 : DAYS.findIndex((day) => day.startsWith(name.toLowerCase()));

function minutesOf(text = ''): number {
  const [, hour, minute = 0, half] = TIME.exec(text) ?? [];
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  return hours > 24 || Number(minute) > 59 ? NaN : hours * 60 + Number(minute);
}

function openingOf(opens: string | undefined, closes: string | undefined): Opening | undefined {
  const [start, end] = [minutesOf(opens), minutesOf(closes)];
  if (start === 0 && end === 0) return undefined;
  return [start, end === DAY - 1 && start === 0 ? DAY : end <= start ? end + DAY : end];
}

/** `Mo-Fr 09:00-12:00,13:00-17:00 Sa 10:00-14:00`. Undefined if any of it cannot be read. */
function readLine(line: string): Rule[] | undefined {
  if (line === '24/7') return [{ days: EVERY_DAY, opening: [0, DAY] }];
  const rules: Rule[] = [];
  let days: number[] = [];
  let hasTimes = false;
  for (const [, opens, closes, first = '', last = first] of line.toLowerCase().matchAll(PART)) {
    if (opens || first === 'closed' || first === 'off') {
      // "9-5" is no night shift.
      if (opens && !/[:m]/.test(`${opens}${closes}`) && Number(closes) < Number(opens)) return undefined;
      rules.push({ days: days.length ? days : EVERY_DAY, opening: opens ? openingOf(opens, closes) : undefined });
      hasTimes = true;
      continue;
    }
    const [start, end] = [dayOf(first), dayOf(last)];
    if (start < 0 || end < 0) return undefined;
    days = [...(hasTimes ? [] : days), ...EVERY_DAY.filter((day) => (day - start + 7) % 7 <= (end - start + 7) % 7)];
    hasTimes = false;
  }
  // Days alone mean all day.
  return hasTimes ? rules : [...rules, { days, opening: [0, DAY] }];
}

function readSpecification(specification: Thing, graph: Graph, special: boolean): Rule {
  const text = (key: string): string | undefined => graph.text(specification, key);
  const names = graph.values(specification, 'dayOfWeek').map((day) => (isThing(day) ? (day['@id'] ?? day.name) : day));
  const [from, through] = [text('validFrom')?.slice(0, 10), text('validThrough')?.slice(0, 10)];
  return {
    days: names.length ? names.flatMap((name) => localName(String(name)).split(/, ?/)).map(dayOf) : EVERY_DAY,
    opening: text('opens') ? openingOf(text('opens'), text('closes')) : undefined,
    from,
    through,
    special: special || !!(from && through),
  };
}

/** When a place is open on a date, given in UTC. Undefined where it has no hours, or some that cannot be read. */
export function scheduleOf(place: Thing, graph: Graph): ((date: Date) => Opening[] | undefined) | undefined {
  const read = (key: string, special: boolean): Rule[] =>
    graph.things(place, key).map((each) => readSpecification(each, graph, special));
  const specified = read('openingHoursSpecification', false);
  const lines = specified.some(({ special }) => !special) ? [] : graph.texts(place, 'openingHours').map(readLine);
  const rules = [
    ...specified,
    ...lines.flatMap((line) => line ?? []),
    ...read('specialOpeningHoursSpecification', true),
  ];
  const isBroken = lines.includes(undefined) || rules.some(({ opening }) => opening?.some(Number.isNaN));
  if (isBroken || !rules.some(({ days }) => days.some((day) => day >= 0))) return undefined;
  return (date) => {
    const iso = date.toISOString().slice(0, 10);
    const valid = rules.filter(({ from = iso, through = iso }) => from <= iso && iso <= through);
    const today = valid.filter(({ days }) => days.includes(date.getUTCDay()));
    const special = today.filter((rule) => rule.special);
    // A day that the week leaves out is closed, but holiday hours alone say nothing of other days.
    if (!today.length && !valid.some((rule) => !rule.special || rule.days !== EVERY_DAY)) return undefined;
    return (special.length ? special : today)
      .flatMap(({ opening }) => (opening ? [opening] : []))
      .sort(([a], [b]) => a - b);
  };
}
