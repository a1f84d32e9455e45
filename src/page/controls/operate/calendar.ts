import { pause } from '../../pause.js';
import { attribute, closest, documentOf, findInside, matches, parentOf } from '../../tree.js';
import { invalid, type Edit, type Refusal } from '../control.js';
import { borrowingFocus, enter, isDrawn, leave, press, pressKey, until } from './gestures.js';
import { monthIn, readDate, writeDate, type Day } from './written-dates.js';

const OPEN_MS = 600;
const TURN_MS = 600;
const MOST_TURNS = 1500;
const SHORTEST_MONTH = 28;
const DISABLED = '[disabled],[aria-disabled=true],[class*=disabled i],[class*=unavailable i]';
const NEXT = /next|forward|siguiente|suivant|nächst|próximo|^[›>→]$/im;
const PREVIOUS = /prev|anterior|précédent|vorherig|^[‹<←]$/im;

/** The dates behind texts that a picker has shown, for going back to them. */
const shownDates = new WeakMap<Element, Map<string, Day>>();

const numberOf = (cell: Element): number => (cell.childElementCount ? NaN : Number(cell.textContent.trim() || NaN));

function dayCells(within: Element): Element[] {
  const isDay = (part: Element): boolean => numberOf(part) >= 1 && numberOf(part) <= 31 && !matches(part, 'option');
  return findInside(within, isDay).filter(isDrawn);
}

/** Each month that shows, as its days in order. Days of the months around it and week numbers are passed over. */
function monthsOf(cells: Element[]): Element[][] {
  const months: Element[][] = [];
  for (const cell of cells) {
    const days = months.at(-1);
    if (days && numberOf(cell) === days.length + 1) days.push(cell);
    else if (numberOf(cell) === 1) months.push([cell]);
  }
  return months.filter((days) => days.length >= SHORTEST_MONTH);
}

function findTurner(calendar: Element, words: RegExp): Element | undefined {
  const hints = (part: Element): string =>
    [...['aria-label', 'title', 'class'].map((key) => attribute(part, key)), part.textContent.trim().slice(0, 20)].join(
      '\n',
    );
  const isTurner = (part: Element): boolean =>
    part.childElementCount < 2 && !/\d/.test(part.textContent) && words.test(hints(part)) && !/year/i.test(hints(part));
  return findInside(calendar, isTurner).find(isDrawn);
}

function textOf(part: Element): string {
  if (matches(part, 'select')) return (part as HTMLSelectElement).selectedOptions[0]?.text ?? '';
  return matches(part, 'input') ? (part as HTMLInputElement).value : part.textContent;
}

/** The first month that shows, counted from year zero: by the label of a day, else by the heading. */
function firstMonth(calendar: Element): number | undefined {
  const cell = monthsOf(dayCells(calendar))[0]?.[14];
  const labels = [cell, cell && parentOf(cell)].flatMap((part) =>
    ['data-date', 'datetime', 'aria-label', 'title'].map((key) => (part && attribute(part, key)) ?? ''),
  );
  const heading = findInside(calendar, (part) => !part.childElementCount || matches(part, 'select'))
    .filter(isDrawn)
    .map(textOf);
  return [...labels, heading.join(' ')].map(monthIn).find((month) => month !== undefined);
}

async function openCalendar(input: HTMLElement): Promise<Element | undefined> {
  const { body } = documentOf(input);
  const strangers = new Set(dayCells(body));
  const firstDays = (): Element[] | undefined => monthsOf(dayCells(body).filter((cell) => !strangers.has(cell)))[0];
  enter(input);
  await pause();
  if (!firstDays()) press(input);
  if (!(await until(firstDays, OPEN_MS))) return undefined;
  const grid = closest(firstDays()![0]!, (outer) => outer.contains(firstDays()!.at(-1)!))!;
  const around = closest(grid, (outer) => outer.contains(input) || findTurner(outer, NEXT))!;
  // Outside the picker, "Next" may be the form's own button.
  return around.contains(input) ? closest(grid, (outer) => parentOf(outer) === around)! : around;
}

async function clickDay(calendar: Element, { month, day }: Day): Promise<boolean> {
  for (let turn = 0; turn < MOST_TURNS; turn++) {
    const first = firstMonth(calendar);
    if (first === undefined) return false;
    const days = monthsOf(dayCells(calendar))[month - first];
    if (days) {
      const cell = days[day - 1];
      if (!cell || [cell, parentOf(cell)!].some((part) => matches(part, DISABLED))) return false;
      press(cell);
      return true;
    }
    const turner = findTurner(calendar, month > first ? NEXT : PREVIOUS);
    if (!turner) return false;
    press(turner);
    await Promise.resolve();
    if (!(await until(() => (firstMonth(calendar) ?? first) !== first, TURN_MS))) return false;
  }
  return false;
}

/** With no date, it clears. Gives whether the day was offered, if there was a calendar to look in. */
function pickDate(input: HTMLInputElement, date?: Day): Promise<boolean | undefined> {
  return borrowingFocus(async () => {
    const calendar = await openCalendar(input);
    if (!calendar) return undefined;
    if (!date) pressKey(input, 'Backspace');
    const wasOffered = date && (await clickDay(calendar, date));
    await pause();
    leave(input);
    const isClosed = (): boolean => !calendar.isConnected || !dayCells(calendar).length;
    if (!(await until(isClosed, OPEN_MS / 2))) pressKey(input, 'Escape', { code: 'Escape' });
    if (wasOffered) shownDates.set(input, (shownDates.get(input) ?? new Map<string, Day>()).set(input.value, date));
    return wasOffered;
  });
}

/** A read-only input takes its date from its own calendar. `typed` writes the text, for one that opens none. */
export function planDate(input: HTMLInputElement, text: string, typed: (text: string) => Edit): Edit {
  const before = input.value;
  const dateOf = (shown: string): Day | undefined =>
    shownDates.get(input)?.get(shown) ?? readDate(shown, input.placeholder);
  const date = dateOf(text);
  const written = typed((date && writeDate(date, input.placeholder)) ?? text);
  let isKept = written.isKept;
  return {
    async apply(): Promise<Refusal | void> {
      const wasOffered = date || !text ? await pickDate(input, date) : undefined;
      if (wasOffered === undefined) return written.apply();
      if (!wasOffered) return invalid('does not offer that date');
      isKept = () => input.value.match(/\d+/g)?.some((part) => +part === date!.day) ?? false;
    },
    isKept: () => isKept(),
    revert: () => (input.value === before ? undefined : planDate(input, before, typed).apply()),
  };
}
