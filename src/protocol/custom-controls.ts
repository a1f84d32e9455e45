import type { FieldValue } from './command.js';
import type { Field } from './context.js';

/** A string is both the option's value and its text. */
export type CustomOption = string | { value: string; text: string };

/** Teaches the widget a control that has neither a native input nor an ARIA role. */
export interface ControlDefinition {
  /** Each element that matches is one field, and nothing inside it is another. */
  selector: string;
  /** Called on every scan, so it must be quick and change nothing. */
  read(element: HTMLElement): Field['value'] | number;
  /** May be async. */
  write(element: HTMLElement, value: FieldValue): unknown;
  options?(element: HTMLElement): CustomOption[];
  name?(element: HTMLElement): string;
  /** The field's `type`, such as `number` or `date`. */
  type?: string;
}

/** The site's own controls. */
export class ControlRegistry {
  /** @internal The latest comes first. */
  entries: { selector: string; definition: ControlDefinition }[] = [];

  /** Registers a control, and returns a function that removes it. */
  add(definition: ControlDefinition): () => void {
    const types = {
      selector: 'string',
      read: 'function',
      write: 'function',
      options: 'function',
      name: 'function',
      type: 'string',
    };
    Object.entries(types).forEach(([key, type], index) => {
      const given = (definition as unknown as Record<string, unknown> | undefined)?.[key];
      if (typeof given !== type && (index < 3 || given !== undefined))
        throw new TypeError(`A control's ${key} must be a ${type}.`);
    });
    // Throws on a bad selector, which would otherwise break every scan.
    globalThis.document?.createDocumentFragment().querySelector(definition.selector);
    const entry = { selector: definition.selector, definition };
    this.entries = [entry, ...this.entries];
    return () => {
      this.entries = this.entries.filter((other) => other !== entry);
    };
  }
}

export const customControls = /* @__PURE__ */ new ControlRegistry();
