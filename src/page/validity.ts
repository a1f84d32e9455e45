import { isChecked } from './controls/checkable.js';
import { Scan } from './scan.js';
import { hasWords, squeeze } from './text.js';
import { attribute, closest, holdsMatch, isInside, matches, native, parentOf, referenced } from './tree.js';

/** Said where neither the page nor the browser gives words of its own. */
export const NOT_VALID = 'This value is not valid.';
export const REQUIRED = 'This is required.';
const ERROR = '[role=alert],[class*=error i],[class*=invalid i],[class*=danger i],[id*=error i]';
const FIELD =
  'input:not([type=hidden],[aria-hidden=true]),select,textarea,[contenteditable],[aria-checked],[aria-valuenow],[role=combobox],[role=listbox]';
const BOUNDARY = 'form,body,main,dialog,section,table';
const LEVELS = 4;
const SIBLINGS = 4;

function shownText(parts: Element[], { sight, reader }: Scan): string {
  const text = squeeze(parts.map((part) => (sight.isVisible(part) ? reader.read(part) : '')).join(' '));
  return hasWords(text) ? text : '';
}

/** An error that follows the field, before any other field does. */
function errorBeside(members: Element[], scan: Scan): string {
  if (!scan.has(ERROR)) return '';
  let node: Element | null = members.at(-1)!;
  for (let level = 0; node && level < LEVELS && !matches(node, BOUNDARY); level++, node = parentOf(node)) {
    let sibling = native(node, 'nextElementSibling');
    for (let step = 0; sibling && step < SIBLINGS; step++, sibling = native(sibling, 'nextElementSibling')) {
      if (holdsMatch(sibling, `${FIELD},[type=submit]`)) return '';
      // The next field's label turns red with it, and an alert among the form's own children may be about anything.
      const isOthers =
        matches(sibling, 'label:not(.error),a,button') ||
        (matches(parentOf(sibling)!, BOUNDARY) && (step > 0 || level > 0));
      const text = !isOthers && matches(sibling, ERROR) && shownText([sibling], scan);
      if (text) return text;
    }
    // What follows a row of several fields is not about the last alone.
    const previous = native(node, 'previousElementSibling');
    if (previous && holdsMatch(previous, FIELD) && !members.some((member) => isInside(member, previous))) break;
  }
  return '';
}

const firstSights = new WeakMap<Element, { text: string; held: string }>();

/** An error that has stood there since before the value changed did not appear in answer to it. */
function unlessStale(text: string, members: Element[]): string {
  const first = members[0]!;
  const held = text && JSON.stringify(members.map((member) => [(member as HTMLInputElement).value, isChecked(member)]));
  if (!text || !firstSights.has(first)) firstSights.set(first, { text, held });
  const sight = firstSights.get(first)!;
  return sight.text === text && sight.held !== held ? '' : text;
}

/** What the page itself says is wrong; undefined where it holds nothing to be. */
function pageMessage(members: Element[], scan: Scan): string | undefined {
  const first = members[0]!;
  const group =
    matches(first, '[type=radio],[role=radio]') && closest(first, (outer) => matches(outer, '[role=radiogroup]'));
  const marked = [...members, group].find((part) => part && !/^(false|)$/.test(attribute(part, 'aria-invalid') ?? ''));
  const described = referenced(marked || first, 'aria-describedby');
  const errors = described.filter((part) => matches(part, ERROR));
  if (!marked) return unlessStale(shownText(errors, scan) || errorBeside(members, scan), members) || undefined;
  return (
    shownText(referenced(marked, 'aria-errormessage'), scan) ||
    shownText(errors, scan) ||
    errorBeside(members, scan) ||
    shownText(described, scan)
  );
}

/** Why a field's value is wrong. Unless `mustBeFilled`, one that is merely empty is not. */
export function findFault(members: Element[], scan: Scan, mustBeFilled = false): string {
  const own = pageMessage(members, scan);
  if (own) return own;
  for (const member of members) {
    const { validity, validationMessage } = member as Partial<HTMLInputElement>;
    const counts = mustBeFilled || own === '' || validity?.customError || !validity?.valueMissing;
    if (counts && typeof validationMessage === 'string' && validationMessage) return squeeze(validationMessage);
  }
  return own === '' ? NOT_VALID : '';
}
