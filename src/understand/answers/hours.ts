import { listOf } from '../../language/locale.js';
import { sayTime } from './formats.js';
import type { Graph, Thing } from './graph.js';
import type { Inquiry } from './inquiry.js';
import { DAY, scheduleOf, type Opening } from './schedule.js';

const WEEK = [0, 1, 2, 3, 4, 5, 6];

/** Days are counted from today. */
const dateOf = (ahead: number, { setting: { today } }: Inquiry): Date =>
  new Date(Date.UTC(today.year, today.month - 1, today.day + ahead));

const nameOf = (ahead: number, inquiry: Inquiry): string =>
  dateOf(ahead, inquiry).toLocaleDateString(inquiry.setting.lang, { weekday: 'long', timeZone: 'UTC' });

/** Digits alone may be a date, so they need a word of the clock. */
function clockWords(inquiry: Inquiry): number[] {
  const words = inquiry.find(inquiry.words.clock);
  const digits = inquiry.said.flatMap((word, at) => (/^\d\d?(:?\d\d)?([ap]m)?$/.test(word) ? at : []));
  const isTime = digits.some((at) => words.includes(at - 1) || words.includes(at + 1) || /m$/.test(inquiry.said[at]!));
  return isTime ? [...words, ...digits] : words;
}

/** The places of the words that say which day and time are meant. */
export function dayWords(inquiry: Inquiry): number[] {
  const days = [...Object.values(inquiry.words.days), ...WEEK.map((ahead) => nameOf(ahead, inquiry))];
  return [...inquiry.find(days.join()), ...clockWords(inquiry)];
}

function daysAsked(inquiry: Inquiry): [ahead: number, when: string][] {
  const { days, hours } = inquiry.words;
  const has = (phrases: string): boolean => inquiry.find(phrases).length > 0;
  return WEEK.flatMap((ahead): [number, string][] => {
    if (ahead === 0 && has(days.today)) return [[ahead, hours.today]];
    if (ahead === 1 && has(days.tomorrow)) return [[ahead, hours.tomorrow]];
    const name = nameOf(ahead, inquiry);
    return has(name) || (has(days.weekend) && dateOf(ahead, inquiry).getUTCDay() % 6 === 0)
      ? [[ahead, hours.on(name)]]
      : [];
  });
}

function sayOpenings(openings: Opening[], { words: { hours }, setting: { lang } }: Inquiry): string {
  const spans = openings.map(([opens, closes]) =>
    closes - opens >= DAY ? hours.allDay : hours.span(sayTime(opens, lang), sayTime(closes, lang)),
  );
  return listOf([...new Set(spans)], lang);
}

type Openings = (ahead: number) => Opening[] | undefined;

function sayNow(name: string, on: Openings, inquiry: Inquiry): string | undefined {
  const { hours } = inquiry.words;
  const { minutes, lang } = inquiry.setting;
  if (!on(0)) return undefined;
  const coming = [-1, ...WEEK, 7]
    .flatMap((ahead) =>
      (on(ahead) ?? []).map(([opens, closes]): Opening => [opens + ahead * DAY, closes + ahead * DAY]),
    )
    .filter(([, closes]) => closes > minutes);
  const [next] = coming;
  if (!next) return hours.closedNow(name);
  if (next[0] <= minutes) {
    const until = coming.reduce((end, [opens, closes]) => (opens <= end ? Math.max(end, closes) : end), next[1]);
    return hours.openNow(name, until - minutes < DAY ? sayTime(until, lang) : undefined);
  }
  const ahead = Math.floor(next[0] / DAY);
  const when = [hours.today, hours.tomorrow][ahead] ?? hours.on(nameOf(ahead, inquiry));
  return hours.closedNow(name, { when, time: sayTime(next[0], lang) });
}

function sayWeek(name: string, on: Openings, inquiry: Inquiry): string | undefined {
  const { hours } = inquiry.words;
  const monday = 8 - dateOf(0, inquiry).getUTCDay();
  const runs: { first: string; last?: string; times: string }[] = [];
  for (const ahead of WEEK.map((day) => (monday + day) % 7)) {
    const [times, day, run] = [sayOpenings(on(ahead) ?? [], inquiry), nameOf(ahead, inquiry), runs.at(-1)];
    if (run?.times === times) run.last = day;
    else runs.push({ first: day, times });
  }
  const open = runs.flatMap(({ first, last, times }) =>
    times ? `${last ? hours.through(first, last) : hours.on(first)} ${times}` : [],
  );
  return open.length ? hours.open(name, listOf(open, inquiry.setting.lang)) : undefined;
}

/** The hours of the days that are asked about, of this moment, or else of the whole week. */
export function sayHours(place: Thing, name: string, graph: Graph, inquiry: Inquiry): string | undefined {
  const schedule = scheduleOf(place, graph);
  if (!schedule) return undefined;
  const { hours, days } = inquiry.words;
  const on: Openings = (ahead) => schedule(dateOf(ahead, inquiry));
  const asked = daysAsked(inquiry);
  if (!asked.length) return (inquiry.find(days.now).length ? sayNow : sayWeek)(name, on, inquiry);
  // The small hours of a day may belong to the evening before.
  const eve = asked[0]![0] - 1;
  const hasTime = inquiry.rest(clockWords(inquiry)).length < inquiry.rest([]).length;
  if (hasTime && on(eve)?.some(([, closes]) => closes > DAY)) asked.unshift([eve, hours.on(nameOf(eve, inquiry))]);
  const sentences = asked.map(([ahead, when]) => {
    const openings = on(ahead);
    return (
      openings &&
      (openings.length ? hours.open(name, `${when} ${sayOpenings(openings, inquiry)}`) : hours.closed(name, when))
    );
  });
  return sentences.includes(undefined) ? undefined : sentences.join(' ');
}
