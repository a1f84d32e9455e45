import type { Scan } from '../scan.js';
import { attribute, closest, matches } from '../tree.js';
import { formOf, looseFormOf, submitterOf } from './owner.js';
import { saysDelete, saysPay, saysSend } from './words.js';

export type Risk = 'submit' | 'pay' | 'delete';

/** These choose or reveal something, whatever they say. */
const ONLY_CHOOSES = 'summary,[role=tab],[role=radio],[role=checkbox],[role=switch]';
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

export function assessRisk(element: Element, names: string[], scan: Scan): Risk | undefined {
  if (formSentBy(element, names, scan)) return 'submit';
  if (closest(element, (outer) => matches(outer, DELETING))) return 'delete';
  if (matches(element, ONLY_CHOOSES)) return undefined;
  if (names.some(saysPay)) return 'pay';
  return names.some(saysDelete) ? 'delete' : undefined;
}
