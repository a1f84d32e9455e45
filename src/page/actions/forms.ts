import { activeElement } from '../focus.js';
import { Scan, type Sighting } from '../scan.js';
import { firstMatch, isInside, matches } from '../tree.js';
import { formOf, looseFormOf, submitterOf } from './owner.js';
import { formSentBy } from './risk.js';
import { listClickables, type Clickable, type Target } from './targets.js';
import { saysDelete, saysPay, saysSend, saysStep } from './words.js';

export interface FoundForm {
  /** A `<form>`, or the element around fields that have none and their send button. */
  form: Element;
  /** Empty if nothing names it. */
  name: string;
  submitter?: Target;
}

export function belongsTo(element: Element, form: Element): boolean {
  const owner = formOf(element);
  return owner ? owner === form : isInside(element, form);
}

export const isFilled = ({ control }: Sighting): boolean => {
  const value = control.read();
  return Array.isArray(value) ? value.length > 0 : !!value;
};

/** The first submit button is often "Back", "Apply coupon" or "Remove", so words come before order. */
function aptness({ element, names }: Clickable): number {
  if (names.some((name) => saysDelete(name) || saysStep(name, -1))) return -1;
  const isSide = matches(element, '[formnovalidate]') || names.some((name) => /^(apply|cancel)$/i.test(name));
  const says = (test: (name: string) => boolean): number => +names.some(test);
  const wording = Math.max(3 * says(saysPay), 2 * says(saysSend), 2 * says((name) => saysStep(name, 1)));
  return isSide ? 0 : 1 + wording + 3.5 * +!!submitterOf(element);
}

/** The button that sends each form. */
export function findSubmitters(scan: Scan): Map<Element, Clickable> {
  const best = new Map<Element, Clickable>();
  for (const target of listClickables(scan)) {
    const { element, names, risk, href } = target;
    const paidBy = risk === 'pay' && !href && (formOf(element) ?? looseFormOf(element, scan));
    const form = paidBy || (risk === 'submit' && formSentBy(element, names, scan));
    if (!form) continue;
    const rival = best.get(form);
    if (!rival || aptness(target) > aptness(rival)) best.set(form, target);
  }
  return best;
}

/** The forms that show, likeliest first. */
export function findForms(from: Element | undefined = activeElement(), scope?: Element): FoundForm[] {
  const scan = new Scan();
  const fields = scan.fields().sightings.filter(({ obstacle }) => obstacle !== 'disabled');
  const submitters = findSubmitters(scan);
  const forms = new Set([...fields.flatMap(({ control }) => formOf(control.element) ?? []), ...submitters.keys()]);
  const ranked = [...forms].flatMap((form) => {
    const own = fields.filter(({ control }) => belongsTo(control.element, form));
    const submitter = submitters.get(form);
    const parts = [...own.map(({ face }) => face), ...(submitter ? [submitter.element] : [])];
    if (scan.isPrivate(form) || (scope && !parts.some((part) => isInside(part, scope)))) return [];
    const heading = firstMatch(form, 'h1,h2,h3,h4,h5,h6,legend');
    const name =
      scan.reader.statedName(form) ||
      (heading && scan.sight.isVisible(heading) && scan.reader.name(heading)) ||
      own.find(({ obstacle }) => obstacle !== 'private')?.group ||
      (submitter?.name ?? '');
    const isSearch = matches(form, '[role=search],search *,[role=search] *,:has([type=search])') && own.length < 3;
    const signs = [
      !!from && belongsTo(from, form),
      own.length > 0,
      parts.some((part) => scan.sight.isInView(part)),
      own.some((field) => !field.control.options && isFilled(field)),
      !isSearch,
    ];
    const rank = signs.reduce((sum, sign) => 2 * sum + +sign, 0) + own.length / (own.length + 1);
    return [{ rank, found: { form, name, ...(submitter && { submitter }) } }];
  });
  return ranked.sort((a, b) => b.rank - a.rank).map(({ found }) => found);
}
