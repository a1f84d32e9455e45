import { failure, type Result } from '../../protocol/command.js';
import { findFocused } from '../analyze.js';
import { setProperty } from '../controls/events.js';
import { activeElement } from '../focus.js';
import { wasIssued } from '../ids.js';
import { Scan, type Sighting } from '../scan.js';
import { documentOf, eachChild, firstMatch, isElement, isInside, isOurs, matches, native } from '../tree.js';
import { isUncovered } from './view.js';

const TAKES_FOCUS = 'input:not([type=hidden]),button,select,textarea,[tabindex]:not([tabindex="-1"])';

function caretToEnd(element: HTMLElement): void {
  if (element.isContentEditable) {
    let last: Node = element;
    while (last.lastChild && isElement(last.lastChild) && matches(last.lastChild, ':read-write:not(br,img,hr)'))
      last = last.lastChild;
    documentOf(element).getSelection()?.collapse(last, last.childNodes.length);
  } else if (matches(element, 'input,textarea')) {
    const input = element as HTMLInputElement;
    const { value, type } = input;
    if (input.selectionStart !== null) input.setSelectionRange(value.length, value.length);
    // These have no selection API, but a new value puts the caret after it.
    else if (value && /^(email|number)$/.test(type)) for (const next of ['', value]) setProperty(input, 'value', next);
  }
}

/** Focuses a control or else its stand-in, in plain view, with the caret at the end. */
export function enterField(control: Element, face: Element = control): boolean {
  const before = activeElement();
  const takers = face === control ? [control] : [firstMatch(face, TAKES_FOCUS), face, control];
  for (const taker of [...takers, firstMatch(control, TAKES_FOCUS)] as (HTMLElement | null)[]) {
    taker?.focus({ preventScroll: true });
    const active = activeElement();
    // A widget may pass focus on to a part of its own.
    if (!taker || !active || (active === before && !isInside(active, taker))) continue;
    caretToEnd(active);
    if (!isUncovered(face)) face.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' });
    return true;
  }
  return false;
}

/** A group is entered at its chosen member, as the Tab key does. */
function enter({ control, face }: Sighting): boolean {
  const usable = control.members.filter((member) => !matches(member, ':disabled,[aria-disabled=true]'));
  const chosen = control.type === 'radio' && usable.find((member) => matches(member, ':checked,[aria-checked=true]'));
  const member = control.isGroup ? chosen || usable[0] : undefined;
  return (!!member && member !== control.element && enterField(member)) || enterField(control.element, face);
}

const canEnter = ({ obstacle }: Sighting): boolean => !obstacle || obstacle === 'secret';

export function focusField(id: string): Result {
  const field = new Scan().fields().sightings.find((sighting) => sighting.id === id);
  if (field && canEnter(field))
    return enter(field) ? { ok: true } : failure('not-focusable', `${field.name} cannot take the cursor.`);
  return wasIssued(id)
    ? failure('field-unavailable', 'That field is not available now.')
    : failure('unknown-field', 'This page has no such field.');
}

function readingOrder(): Map<Element, number> {
  const order = new Map<Element, number>();
  const visit = (node: Node): void => {
    if (!isElement(node)) return;
    order.set(node, order.size);
    eachChild(node, visit);
  };
  visit(native(document, 'documentElement'));
  return order;
}

/** Moves to the next or previous field in tab order. From nowhere, it goes to the first or the last. */
export function focusStep(step: 1 | -1, from?: Element, scope?: Element): Result & { name?: string } {
  const scan = new Scan();
  const { sightings } = scan.fields();
  const order = readingOrder();
  const origin = from ?? activeElement();
  const isPlaced = origin && !isOurs(origin) && order.has(origin) && !scan.isBehindModal(origin);
  const current = isPlaced ? findFocused(sightings, origin) : undefined;
  const start = isPlaced && (!scope || isInside(origin, scope)) ? (current?.control.element ?? origin) : undefined;

  // A positive `tabindex` comes before all the rest.
  const rank = (element: Element): number => Math.max((element as HTMLElement).tabIndex, 0) || Number.MAX_SAFE_INTEGER;
  const compare = (a: Element, b: Element): number => step * (rank(a) - rank(b) || order.get(a)! - order.get(b)!);
  const isSkipped = ({ control, face }: Sighting): boolean =>
    !control.isGroup && face === control.element && matches(face, ':is(input,select,textarea)[tabindex^="-"]');
  const stops = sightings.filter(
    (field) => canEnter(field) && !isSkipped(field) && (!scope || isInside(field.control.element, scope)),
  );
  if (!stops.length) return failure('no-fields', 'There are no fields here.');

  const reached = stops
    .filter(({ control }) => !start || compare(control.element, start) > 0)
    .sort((a, b) => compare(a.control.element, b.control.element))
    .find(enter);
  return reached
    ? { ok: true, name: reached.name }
    : failure('at-end', `There is no ${step > 0 ? 'next' : 'previous'} field.`);
}
