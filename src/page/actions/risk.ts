import type { Scan } from '../scan.js';
import { attribute, closest, documentOf, matches, native } from '../tree.js';
import { formOf, looseFormOf, submitterOf } from './owner.js';
import { saysDelete, saysHarmless, saysNo, saysPay, saysSend, saysYes } from './words.js';

/** `unknown` is a button in a language whose words for paying and deleting we do not have. */
export type Risk = 'submit' | 'pay' | 'delete' | 'unknown';

/** These choose or reveal something, whatever they say. */
const ONLY_CHOOSES = 'summary,[role=tab],[role=radio],[role=checkbox],[role=switch]';
const NO_BUTTON =
  '[aria-expanded],[aria-haspopup]:not([aria-haspopup=false]),[popovertarget],[role=link],[role=option],[role=treeitem],[role=menuitemradio],[role=menuitemcheckbox],label,select,textarea,input:not([type=button],[type=submit],[type=image])';
const KNOWN_LANGUAGE = /^\s*(en|es|fr|de|pt|hi|und)?([-_]|\s*$)/i;
const KNOWN_SCRIPT = /[\p{sc=Latin}\p{sc=Devanagari}]/u;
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

/** Whether the words of a button are beyond us, by the language that the page states or by their script. */
function isUnreadable(element: Element, names: string[]): boolean {
  const worded = names.filter((name) => /\p{L}/u.test(name));
  if (!worded.length || leadsAway(element) || matches(element, NO_BUTTON)) return false;
  const marked =
    closest(element, (outer) => matches(outer, '[lang]')) ??
    documentOf(element).querySelector('voice-touchpoint[lang]');
  const isForeign =
    !KNOWN_LANGUAGE.test((marked && attribute(marked, 'lang')) ?? '') ||
    !worded.some((name) => KNOWN_SCRIPT.test(name));
  return isForeign && !worded.some(saysHarmless);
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
  return (dialog ? riskOfAgreeing(dialog) : undefined) ?? (isUnreadable(element, names) ? 'unknown' : undefined);
}
