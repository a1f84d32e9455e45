import { customControls, type ControlDefinition } from '../protocol/custom-controls.js';
import { isMarkedPrivate } from './privacy.js';
import type { Sight } from './sight.js';
import {
  attribute,
  eachChild,
  inherited,
  innerRoot,
  isElement,
  isInside,
  isText,
  matches,
  native,
  referenced,
  tagOf,
} from './tree.js';

const LONGEST_TEXT = 300;
/** What a control holds is never part of a name, so no secret can leave through one. */
const HOLDS_A_VALUE = 'input,select,textarea,datalist,output,[contenteditable]:not([contenteditable=false])';
const NOT_TEXT = `${HOLDS_A_VALUE},script,style,noscript,template,voice-touchpoint`;
const NOT_A_NAME =
  '[aria-hidden=true],[role=alert],[role=status],[role=tooltip],[role=listbox],[role=combobox],[role=slider],[role=spinbutton],[aria-live],button';
const MESSAGE_CLASS = /error|invalid|feedback|hint|help|tooltip/i;
const REQUIREMENT =
  '(required|optional|mandatory|obligatori[oa]|opcional|obligatoire|requis|facultatif|pflichtfeld|erforderlich|obrigatório|आवश्यक|वैकल्पिक)( field)?';
const REQUIREMENT_NOTE = new RegExp(`[(\\[] ?${REQUIREMENT} ?[)\\]]|(?<=[*:,.–-] ?)${REQUIREMENT}\\.?$`, 'gi');
const ONLY_REQUIREMENT = new RegExp(`^[\\s*(,-]{0,9}${REQUIREMENT}[\\s*).]{0,9}$`, 'i');

export const definitionOf = (element: Element): ControlDefinition | undefined =>
  customControls.entries.find(({ selector }) => matches(element, selector))?.definition;

const isNotText = (element: Element): boolean => matches(element, NOT_TEXT) || !!definitionOf(element);

export const hasWords = (text: string): boolean => /[\p{L}\p{N}]/u.test(text);

export function squeeze(text: string | null): string {
  if (!text) return '';
  const spaced = /[^\S ]|\u200b| {2}/.test(text) ? text.replace(/[\s\u200b]+/g, ' ') : text;
  return spaced.trim().slice(0, LONGEST_TEXT);
}

/** Drops the marks that a label carries beside the name itself. */
export function cleanName(text: string | null): string {
  const name = squeeze(text);
  if (!name || ONLY_REQUIREMENT.test(name)) return '';
  if (!/[^\w ]/.test(name)) return name;
  return squeeze(
    name
      .replace(/[*＊✱]/g, ' * ')
      .replace(/ +/g, ' ')
      .replace(REQUIREMENT_NOTE, '')
      .replaceAll('*', ''),
  ).replace(/^[ >•]+|[ :：,–-]+$/g, '');
}

/** `billing[firstName]` becomes "billing first name". */
export function humanize(identifier: string | null): string {
  if (!identifier) return '';
  // ASP.NET puts the names of a control's containers before its own.
  const spaced = squeeze(identifier.slice(identifier.lastIndexOf('$') + 1)).replace(
    /(?<=\p{Ll})(?=[\p{Lu}\d])|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|[^\p{L}\p{M}\d]+/gu,
    ' ',
  );
  return squeeze(spaced).toLowerCase();
}

/** Errors, hints, icons and buttons, which stand beside a name without being part of it. */
export function isAside(element: Element): boolean {
  return (
    matches(element, NOT_A_NAME) ||
    (MESSAGE_CLASS.test(attribute(element, 'class') ?? '') && tagOf(element) !== 'label')
  );
}

/** Reads the page's text. All of it comes through here, so that private text and values stay out by every route. */
export class TextReader {
  private readonly isBarred = inherited((element) => this.isWithheld(element) || isNotText(element));

  constructor(
    private readonly sight: Sight,
    private readonly isWithheld: (element: Element) => boolean = isMarkedPrivate,
  ) {}

  /** All the text of a node that shows, less the parts that `omit` picks. */
  read(node: Node, omit?: (part: Element) => boolean, stopAt?: Element): string {
    const parent = isText(node) ? (node.assignedSlot ?? node.parentElement) : node;
    if (parent && isElement(parent) && this.isBarred(parent)) return '';
    const only = native(node, 'firstChild');
    if (only && isText(only) && !only.nextSibling && !innerRoot(node as Element) && tagOf(node as Element) !== 'slot')
      return squeeze(only.data);
    let text = '';
    let hasStopped = false;
    const visit = (part: Node): void => {
      hasStopped ||= part === stopAt && hasWords(text);
      if (hasStopped || text.length > 20 * LONGEST_TEXT) return;
      if (isText(part)) {
        if (part === node || !omit || !ONLY_REQUIREMENT.test(part.data.trim()) || !hasWords(text)) text += part.data;
        return;
      }
      if (!isElement(part)) return;
      if (part === node) return eachChild(part, visit);
      if (this.isWithheld(part) || isNotText(part) || tagOf(part) === 'iframe' || omit?.(part))
        return void (text += ' ');
      const { display, visibility } = this.sight.style(part);
      if (display === 'none' || visibility !== this.sight.style(node as Element).visibility) return;
      const gap = /^(inline|contents)$/.test(display) && !matches(part, 'br,img,svg') ? '' : ' ';
      text += gap + (matches(part, 'img,svg') ? (attribute(part, 'alt') ?? attribute(part, 'aria-label') ?? '') : '');
      eachChild(part, visit);
      text += gap;
    };
    visit(node);
    return squeeze(text);
  }

  /** The text of a label, without what only stands beside the name, unless there is nothing else. */
  name(label: Element, control?: Element, stopAtControl = false): string {
    const isMessage = (part: Element): boolean =>
      !!control && ['aria-describedby', 'aria-errormessage'].some((name) => referenced(control, name).includes(part));
    const omit = (part: Element): boolean =>
      isMessage(part) ||
      (part === control && matches(part, '[aria-checked]')) ||
      (isAside(part) && !(control && isInside(control, part)));
    const text = cleanName(this.read(label, omit, stopAtControl ? control : undefined));
    return hasWords(text) ? text : cleanName(this.read(label));
  }

  /** The name that the site or ARIA gives an element outright. */
  statedName(element: Element): string {
    const labels = referenced(element, 'aria-labelledby').map((label) =>
      // A combobox is often labelled by its own value too.
      label === element || (matches(element, '[role=combobox],[aria-haspopup=listbox]') && isInside(label, element))
        ? cleanName(label === element ? attribute(element, 'aria-label') : '')
        : this.name(label, element),
    );
    return (
      squeeze(attribute(element, 'data-voice-label')) ||
      squeeze(labels.join(' ')) ||
      cleanName(attribute(element, 'aria-label'))
    );
  }
}
