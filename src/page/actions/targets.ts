import { findFace, isLocked } from '../access.js';
import { fold } from '../controls/choices.js';
import { BUTTONS, isDisabled, nameOf } from '../links.js';
import { isMarkedPrivate } from '../privacy.js';
import { Scan } from '../scan.js';
import { hasWords, squeeze } from '../text.js';
import { attribute, closest, eachChild, firstMatch, isElement, isOurs, matches, native, tagOf } from '../tree.js';
import { assessRisk, leadsAway, type Risk } from './risk.js';

export type { Risk };

export interface Target {
  /** What a person sees and would point at. For a hidden control, that is its label or its stand-in. */
  element: Element;
  name: string;
  /** Its visible text, accessible name, `data-voice-label` and aliases. */
  names: string[];
  inView: boolean;
  risk?: Risk;
}

/** A target, with what only this folder needs to know of it. */
export interface Clickable extends Target {
  /** The field that it operates. */
  control?: HTMLElement;
  href?: string;
}

const LINK = 'a[href],area[href]';
const unique = (names: string[]): string[] =>
  names.filter(
    (name, index) => name && !names.slice(0, index).some((other) => other === name || fold(other) === fold(name)),
  );
const aliasesOf = (list: string | null): string[] => list?.split(',').map(squeeze) ?? [];

function namesOf(element: Element, scan: Scan): string[] {
  // A site can mark only the host of a component.
  const { host } = Node.prototype.getRootNode.call(element) as Partial<ShadowRoot>;
  const isWrapped = host && isElement(host) && host.shadowRoot?.querySelectorAll(`${LINK},${BUTTONS}`).length === 1;
  const name = nameOf(element, scan);
  const hostName = isWrapped ? scan.reader.statedName(host) : '';
  const heading = firstMatch(element, 'h1,h2,h3,h4,h5,h6');
  return unique([
    hasWords(name) ? name : hostName,
    name,
    scan.reader.read(element, (part) => matches(part, 'svg,[aria-hidden=true]')),
    matches(element, 'input:not([type=image])') ? squeeze(attribute(element, 'value')) : '',
    squeeze(attribute(element, 'aria-label')),
    hostName,
    heading ? scan.reader.read(heading) : '',
    ...aliasesOf(
      attribute(element, 'data-voice-aliases') ?? (isWrapped ? attribute(host, 'data-voice-aliases') : null),
    ),
  ]);
}

/** Each field, or each choice of a group, by what shows of it. */
function fieldFaces(scan: Scan): Map<Element, Pick<Clickable, 'names' | 'control'>> {
  const { sightings, namer } = scan.fields();
  const faces = new Map<Element, Pick<Clickable, 'names' | 'control'>>();
  for (const { control, kind, name, obstacle } of sightings) {
    if (obstacle && obstacle !== 'secret') continue;
    for (const member of control.isGroup ? control.members : [control.element]) {
      const labels = scan.survey.labels.get(member) ?? [];
      const face = findFace(member, kind, scan.sight, labels);
      if (!face || isLocked(member, kind)) continue;
      const names = [
        control.isGroup ? (tagOf(member) === 'input' ? namer.choiceText(member) : nameOf(member, scan)) : name,
        ...labels.slice(0, 1).map((label) => scan.reader.name(label, member)),
        ...aliasesOf(namer.siteAttribute(member, 'data-voice-aliases')),
      ];
      faces.set(face, { names: unique(names), control: member });
    }
  }
  return faces;
}

/** Everything that can be clicked, in reading order, with each copy of a repeated link. */
export function listClickables(scan = new Scan()): Clickable[] {
  const { sight } = scan;
  const faces = fieldFaces(scan);
  const found = new Set<Clickable>();

  /** Whether a script listens cannot be asked, so the look of the pointer has to tell. */
  const looksClickable = (element: HTMLElement, isUnderPointer: boolean): boolean => {
    if (matches(element, 'html,body,form,iframe') || scan.survey.controls.has(element)) return false;
    const labelled = tagOf(element) === 'label' && (element as HTMLLabelElement).control;
    if (labelled) return matches(labelled, BUTTONS) && !isDisabled(labelled) && !sight.isVisible(labelled);
    const isHinted = !!element.onclick || (!isUnderPointer && sight.style(element).cursor === 'pointer');
    // A drawn tick inside a label is a part of its field.
    return isHinted && !Element.prototype.closest.call(element, 'label[for],label:has(input,select,textarea)');
  };

  const shows = (element: Element): boolean => {
    // A link around floated or positioned content has no size of its own.
    const face = matches(element, 'area') ? element.parentElement?.parentElement : native(element, 'firstElementChild');
    return sight.isVisible(element) || (!!face && matches(element, LINK) && sight.isVisible(face));
  };

  function visit(node: Node, outer: Clickable | undefined, isUnderPointer: boolean): void {
    if (!isElement(node) || isMarkedPrivate(node) || matches(node, 'head,voice-touchpoint')) return;
    const { display, cursor } = sight.style(node);
    if ((display === 'none' && tagOf(node) !== 'area') || (tagOf(node) !== 'fieldset' && isDisabled(node))) return;
    const field = faces.get(node);
    const isPlain = !field && matches(node, `${LINK},${BUTTONS}`);
    const isCandidate = field || isPlain || (!outer?.control && looksClickable(node, isUnderPointer));
    let target: Clickable | undefined;
    if (isCandidate && !scan.isBehindModal(node) && (field || shows(node))) {
      const names = field?.names ?? namesOf(node, scan);
      const name = names[0] ?? '';
      const isTwin = !!outer && (outer.names.some((other) => fold(other) === fold(name)) || (!name && !outer.name));
      // Of two that are one to the eye the inner is kept, since its click reaches both.
      if (field || (isPlain ? !(isTwin && outer.control) : !outer || (name && !isTwin))) {
        target = { element: node, name, names, inView: sight.isInView(node), control: field?.control };
        if (isTwin) {
          found.delete(outer);
          target.names = unique([...names, ...outer.names]);
        }
        const risk = field ? undefined : assessRisk(node, target.names, scan);
        if (risk) target.risk = risk;
        if (leadsAway(node)) target.href = `${node.baseURI} ${(node as HTMLAnchorElement).href}`;
        found.add(target);
      }
    }
    const isPointer = cursor === 'pointer' && (isUnderPointer || display !== 'contents');
    // A handler with no look of its own, around other targets, only listens on their behalf.
    const mayDelegate = !!target && !field && !isPlain && cursor !== 'pointer' && !scan.reader.statedName(node);
    const count = found.size;
    const around = (!mayDelegate && target) || outer;
    if (!matches(node, 'select,textarea')) eachChild(node, (child) => visit(child, around, isPointer));
    if (mayDelegate && found.size > count) found.delete(target!);
  }

  visit(native(document, 'documentElement'), undefined, false);
  return [...found];
}

/** Links of equal name and address count once, and a copy that is in view stands for them. */
export function listTargets(): Target[] {
  const all = listClickables();
  const keyOf = (target: Clickable): unknown =>
    target.href && !target.risk ? `${fold(target.name)}\n${target.href}` : target;
  const chosen = new Map<unknown, Clickable>();
  for (const target of all) {
    const rival = chosen.get(keyOf(target));
    if (!rival || (target.inView && !rival.inView)) chosen.set(keyOf(target), target);
  }
  return all.filter((target) => chosen.get(keyOf(target)) === target);
}

/** The target as it is now, unless it has gone, been hidden, disabled or renamed, or does something else. */
export function refresh(target: Target): Clickable | undefined {
  const now = listClickables().find(({ element }) => element === target.element);
  const { href } = target as Clickable;
  const isSame = now?.name === target.name && (!now.risk || now.risk === target.risk) && (!href || now.href === href);
  return isSame ? now : undefined;
}

export const isSameTarget = (target: Target): boolean => !!refresh(target);

/** The risk of a click on an element, or on any part of one. */
export function riskOf(element: Element): Risk | undefined {
  const scan = new Scan();
  if (isOurs(element) || scan.isPrivate(element)) return undefined;
  const clicked = closest(element, (outer) => matches(outer, `${LINK},${BUTTONS},label`)) ?? element;
  const control = (tagOf(clicked) === 'label' && (clicked as HTMLLabelElement).control) || clicked;
  return scan.survey.controls.has(control as HTMLElement)
    ? undefined
    : assessRisk(control, namesOf(clicked, scan), scan);
}
