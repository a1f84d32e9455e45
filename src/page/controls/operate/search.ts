import { pause } from '../../pause.js';
import { closest, matches } from '../../tree.js';
import type { Choice } from '../choices.js';
import { until } from './gestures.js';
import { findExact } from './match.js';
import type { Popup } from './popup.js';

/** How long options may take to come, with no sign of loading and with one. */
const PATIENCE_MS = 1500;
const BUSY_MS = 6000;
/** A list that has not changed for this long is taken to be whole. */
const QUIET_MS = 300;
const LONGEST_SWEEP_MS = 5000;
const REDRAW_MS = 60;

export interface Findings {
  exact?: Choice<Element>;
  /** Of the options that can be chosen. */
  texts: string[];
  /** Scrolling did not reach its end. */
  isPartial?: boolean;
}

export function exactIn(choices: Choice<Element>[], name: string): Choice<Element> | undefined {
  const options = choices.map(({ option }) => option);
  return choices[options.indexOf(findExact(options, name)!)];
}

const textsOf = (choices: Choice<Element>[]): string[] =>
  choices.filter(({ isDisabled }) => !isDisabled).map(({ option }) => option.text);

const listing = (popup: Popup): string => textsOf(popup.choices()).join('\n');

/** Waits for the name to be offered, or for the list to settle on something other than `stale`. */
async function awaitOptions(popup: Popup, name: string, stale: string, patience: number): Promise<void> {
  const start = performance.now();
  let [last, since] = [stale, start];
  await until(() => {
    const choices = popup.choices();
    if (exactIn(choices, name)) return true;
    const [shown, now] = [textsOf(choices).join('\n'), performance.now()];
    if (shown !== last || popup.isBusy()) [last, since] = [shown, now];
    return now - since > QUIET_MS && ((shown && shown !== stale) || now - start > patience);
  }, BUSY_MS);
}

/** The box that scrolls the options, and never the page around them. */
function scrollerOf(option: Element): Element | null {
  let levelsAbove = 0;
  const found = closest(option, (outer) => {
    if (levelsAbove || matches(outer, '[role=listbox]')) levelsAbove++;
    const scrolls =
      outer.scrollHeight > outer.clientHeight + 1 && /auto|scroll/.test(getComputedStyle(outer).overflowY);
    return scrolls || levelsAbove > 3;
  });
  return found && levelsAbove <= 3 && !matches(found, 'body,html,main') ? found : null;
}

/** Reads the whole list, scrolling through one that draws only the options in view. */
async function sweep(popup: Popup, name: string): Promise<Findings> {
  const texts = new Set<string>();
  const deadline = performance.now() + LONGEST_SWEEP_MS;
  let choices = popup.choices();
  const scroller = choices[0] && scrollerOf(choices[0].item);
  const scrollTo = async (top: number): Promise<boolean> => {
    const [from, shown] = [scroller!.scrollTop, listing(popup)];
    scroller!.scrollTo({ top, behavior: 'instant' });
    if (scroller!.scrollTop === from) return false;
    // The browser's own event would wait for the next frame.
    scroller!.dispatchEvent(new Event('scroll'));
    if (listing(popup) === shown) await pause(0);
    await until(() => listing(popup) !== shown, REDRAW_MS);
    await until(() => !popup.isBusy(), deadline - performance.now());
    return true;
  };
  if (scroller && !exactIn(choices, name)) await scrollTo(0);
  for (;;) {
    choices = popup.choices();
    for (const text of textsOf(choices)) texts.add(text);
    const exact = exactIn(choices, name);
    const last = choices.at(-1)?.item;
    if (exact || !scroller || !last) return { exact, texts: [...texts] };
    if (performance.now() > deadline) return { texts: [...texts], isPartial: true };
    const drawn = last.getBoundingClientRect().top - scroller.getBoundingClientRect().top;
    if (!(await scrollTo(scroller.scrollTop + Math.max(drawn, scroller.clientHeight / 2))))
      return { texts: [...texts] };
  }
}

/** Looks for a name among the options that `query` brings. With no query, among those of the open list. */
export async function search(popup: Popup, name: string, query?: string): Promise<Findings> {
  await popup.open();
  const stale = query ? listing(popup) : '';
  if (query !== undefined) await popup.type(query);
  const isLoading = query ?? !popup.textBox();
  const patience = !isLoading ? QUIET_MS : !query && popup.isOpen() ? 2 * PATIENCE_MS : PATIENCE_MS;
  await awaitOptions(popup, name, stale, patience);
  return sweep(popup, name);
}
