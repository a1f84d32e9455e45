import type { Scan } from '../scan.js';
import { attribute, closest, matches, native } from '../tree.js';
import { formOf, looseFormOf, submitterOf } from './owner.js';
import { saysDelete, saysNo, saysPay, saysSend, saysYes } from './words.js';

export type Risk = 'submit' | 'pay' | 'delete';

/** These choose or reveal something, whatever they say. */
const ONLY_CHOOSES = 'summary,[role=tab],[role=radio],[role=checkbox],[role=switch]';
const DIALOG = 'dialog,[role=dialog],[role=alertdialog]';
const LONGEST_QUESTION = 80;
const DELETING = '[data-method=delete i],[data-turbo-method=delete i],[hx-delete],[data-hx-delete],[type=reset i]';

/** A link that leads somewhere, and is not a button in disguise. */
export const leadsAway = (element: Element): boolean =>
  matches(element, 'a[href],area[href]') && !/^(#!?$|$|javascript:)/i.test(attribute(element, 'href')!.trim());

/** The form that a click on this element sends, by its markup or by its words. */
export function formSentBy(element: Element, names: string[], scan: Scan): Element | null {
  const submitter = submitterOf(element);
  if (submitter) return formOf(submitter);
  if (leadsAway(element) || matches(element, ONLY_CHOOSES)) return null;
  if (names.some(saysSend)) return formOf(element) ?? looseFormOf(element, scan);
  return null;
}

/** An "OK" in a dialog does what the dialog asks about, and the verb may stand anywhere in the question. */
function riskOfAgreeing(dialog: Element): Risk | undefined {
  const words = native(dialog, 'textContent').split(/\s+/).slice(0, LONGEST_QUESTION);
  const tails = words.map((_, at) => words.slice(at, at + 5).join(' '));
  return tails.some(saysPay) ? 'pay' : tails.some(saysDelete) ? 'delete' : undefined;
}

export function assessRisk(element: Element, names: string[], scan: Scan): Risk | undefined {
  const form = formSentBy(element, names, scan);
  const onlyCloses = form && attribute(form, 'method')?.toLowerCase() === 'dialog' && names.some(saysNo);
  if (form) return onlyCloses ? undefined : 'submit';
  if (closest(element, (outer) => matches(outer, DELETING))) return 'delete';
  if (matches(element, ONLY_CHOOSES)) return undefined;
  if (names.some(saysPay)) return 'pay';
  if (names.some(saysDelete)) return 'delete';
  const dialog = names.some(saysYes) && closest(element, (outer) => matches(outer, DIALOG));
  return dialog ? riskOfAgreeing(dialog) : undefined;
}
