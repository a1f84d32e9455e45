import type { FieldValue } from '../../protocol/command.js';
import type { Field, FieldConstraints, FieldOption } from '../../protocol/context.js';
import type { Sight } from '../sight.js';
import type { TextReader } from '../text.js';

/** Why a value does not fit. `reason` follows the field's name in a sentence, and never quotes the value. */
export interface Refusal {
  code: string;
  reason: string;
  /** Options that it does have. */
  examples?: string[];
}

/** A change that is known to fit, and is not yet made. */
export interface Edit {
  /** A widget may show only now that the value does not fit. It then refuses, with its old value back. */
  apply(): Refusal | void | Promise<Refusal | void>;
  /** A slower way to make it, for when the page did not keep it. */
  retry?(): Promise<void>;
  /** Whether the page has kept it. */
  isKept(): boolean;
  /** Puts back what the field held when the edit was planned. */
  revert(): unknown;
}

/** One field, whatever it is made of. */
export interface Control {
  element: HTMLElement;
  members: HTMLElement[];
  type: string;
  /** Its members are choices, whose labels do not name the field. */
  isGroup?: boolean;
  /** Its label usually follows it. */
  isLabelledAfter?: boolean;
  /** The name that the site has given it in code. */
  name?: string;
  /** Another part of the same widget, such as a native input that it keeps in step, whose label is its own. */
  inner?: Element | null;
  /** The part around it that shows its value. A label is outside that. */
  frame?: Element;
  /** Its type and its insides are the site's, so it may hold anything. */
  isOpaque?: boolean;
  /** What it shows while it is empty. */
  placeholder?: string | null;
  read(): Field['value'];
  /** In place of `read`, for telling whether it has changed: an editor's formatting counts, say. */
  mark?(): unknown;
  /** Makes a way back to what it holds now, for where planning its value again would not do. */
  remember?(): () => Edit | undefined;
  options?(): FieldOption[];
  constraints?(): FieldConstraints | undefined;
  /** Checks a value without touching the page. */
  plan(value: FieldValue): Edit | Refusal;
}

export interface ControlParts {
  /** The elements that show and are not private; never empty. */
  members: HTMLElement[];
  /** Those of them that can be changed. */
  usable: HTMLElement[];
  /** Hidden and private ones too. */
  all: HTMLElement[];
  /** What a person sees of the first member. */
  face: Element;
  reader: TextReader;
  choiceText(input: Element): string;
}

/** How to find and operate one kind of control. */
export interface ControlKind {
  matches(element: HTMLElement, tag: string, role: string | null): boolean;
  create(parts: ControlParts): Control;
  /** Elements with the same owner and key are one field. */
  groupKey?(element: HTMLElement): [owner: Node, key: string] | undefined;
  /** In pixels; anything smaller is hidden in effect. */
  minimumSize?(element: HTMLElement): number;
  /** The visible thing through which a person operates a hidden control. */
  standIn?(element: HTMLElement, sight: Sight, labels: Element[]): Element | undefined;
  /** Inputs inside its stand-in are parts of it, and not fields. */
  ownsStandIn?: boolean;
  /** In place of `aria-readonly`. */
  isReadOnly?(element: HTMLElement): boolean;
  /** Its value may come from a private part inside it. */
  holdsPrivate?(element: HTMLElement): boolean;
}

export const invalid = (reason: string): Refusal => ({ code: 'invalid-value', reason });

export const isEmpty = (value: FieldValue): boolean => value === '' || (Array.isArray(value) && !value.length);
