import { Scan, type Sighting } from '../scan.js';
import { squeeze } from '../text.js';
import { attribute, matches } from '../tree.js';
import { NOT_VALID, REQUIRED, findFault } from '../validity.js';
import { belongsTo, isFilled } from './forms.js';

export interface FormProblem {
  /** Absent for a field that the context does not list. */
  id?: string;
  /** Empty for a private field. */
  name: string;
  message: string;
  /** It is required and empty. */
  missing: boolean;
  element: Element;
}

/** Who objects: a constraint in the markup, or the page's script, whose verdict may be out of date. */
export type Objector = 'markup' | 'script';
export interface Finding {
  problem: FormProblem;
  field: Sighting;
  by: Set<Objector>;
}

/** What the page's script holds against a field, as opposed to the browser. */
function shownError({ control: { members } }: Sighting, scan: Scan): string | undefined {
  const fault = findFault(members, scan);
  const isBrowsers = members.some((member) => squeeze((member as HTMLInputElement).validationMessage) === fault);
  const isMarked = members.some((member) => attribute(member, 'aria-invalid') === 'true');
  return fault && (isMarked || !isBrowsers) ? fault : undefined;
}

/** A message may quote what was typed, or a part of it. The browser's own does, in the marks of any language or none. */
function givesAway(message: string, { control }: Sighting): boolean {
  const value = String(control.read()).toLowerCase();
  const text = message.toLowerCase();
  const isMalformed = control.members.some((member) => {
    const { validity } = member as Partial<HTMLInputElement>;
    return validity?.typeMismatch || validity?.stepMismatch;
  });
  const quotes = isMalformed || /\p{Quotation_Mark}|\p{Nd}{3}/u.test(text);
  return !!value && (quotes || text.includes(value.trim()));
}

function examine(field: Sighting, scan: Scan, isValidated: boolean): Finding | undefined {
  const { id, control, obstacle, isSecret } = field;
  // A form-associated custom element need not expose its validity.
  const inputs = control.members as (HTMLElement & Partial<Pick<HTMLInputElement, 'validity' | 'validationMessage'>>)[];
  const broken = isValidated ? inputs.find((input) => matches(input, ':invalid')) : undefined;
  const isEmpty = !isFilled(field);
  const isWidget = !matches(control.element, 'input:not([role=combobox]),select,textarea');
  const isRequired = inputs.some((input) =>
    matches(input, '[required],[aria-required=true],[role=radiogroup][aria-required=true] *'),
  );
  const isUnanswered = isWidget && isRequired && isEmpty;
  const shown = shownError(field, scan);
  if (!broken && !isUnanswered && shown === undefined) return undefined;

  const by = new Set<Objector>();
  if (isUnanswered || (broken && !broken.validity?.customError)) by.add('markup');
  if (shown !== undefined) by.add('script');
  const missing = broken?.validity?.valueMissing || (isRequired && isEmpty && !broken?.validity?.badInput);
  const said = squeeze(shown || (broken?.validationMessage ?? ''));
  const isWithheld = obstacle === 'private' || (isSecret && givesAway(said, field));
  const problem = {
    ...(!obstacle && { id }),
    name: obstacle === 'private' ? '' : field.name,
    message: (!isWithheld && said) || (missing ? REQUIRED : NOT_VALID),
    missing,
    element: control.element,
  };
  return { problem, field, by };
}

export function examineForm(form: Element): Finding[] {
  const scan = new Scan();
  const isValidated = attribute(form, 'novalidate') === null;
  return scan
    .fields()
    .sightings.filter(({ control, obstacle }) => obstacle !== 'disabled' && belongsTo(control.element, form))
    .flatMap((field) => examine(field, scan, isValidated) ?? []);
}

export const filledFields = (form: Element): Element[] =>
  new Scan()
    .fields()
    .sightings.filter((field) => belongsTo(field.control.element, form) && isFilled(field))
    .map(({ control }) => control.element);

/** What is wrong with the fields that show, in reading order. Asking fires no event and changes nothing. */
export const problemsOf = (form: Element): FormProblem[] => examineForm(form).map(({ problem }) => problem);
