import type { Field } from '../../protocol/context.js';

function matchesPattern(pattern: string | undefined, text: string): boolean {
  try {
    return !pattern || new RegExp(`^(?:${pattern})$`, 'v').test(text);
  } catch {
    // Browsers ignore a pattern that does not compile.
    return true;
  }
}

/** The first way of writing a value that the field takes. With none, the first: the page then says why it does not fit. */
export function firstFitting({ constraints = {} }: Field, forms: string[]): string {
  const { pattern, minLength = 0, maxLength = Infinity } = constraints;
  return (
    forms.find((form) => form.length >= minLength && form.length <= maxLength && matchesPattern(pattern, form)) ??
    forms[0] ??
    ''
  );
}
