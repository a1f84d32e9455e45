import { fire, setProperty } from '../controls/events.js';
import { activeElement } from '../focus.js';
import { matches } from '../tree.js';
import { rememberCaret, rememberedCaret } from './caret-memory.js';
import { announce, command, type Surface, type TextRange } from './surface.js';

/** A textarea or a text input. */
export function plainSurface(element: HTMLElement): Surface | undefined {
  const input = element as HTMLInputElement;
  if (!matches(element, 'input,textarea') || !/^(textarea|text|search|url|tel|email)$/.test(input.type))
    return undefined;
  // An e-mail input keeps its caret to itself.
  const hasCaret = input.selectionStart !== null;
  const maxLength = (): number => (input.maxLength < 0 ? Infinity : input.maxLength);

  function select({ start, end }: TextRange): void {
    if (hasCaret) input.setSelectionRange(start, end);
    rememberCaret(input);
  }

  return {
    element,
    isSingleLine: input.type !== 'textarea',
    maxLength,
    text: () => input.value,
    select,
    selection() {
      // A field that nobody has been in has its caret at the start.
      const isPlaced = hasCaret && (input.selectionEnd || activeElement() === input || rememberedCaret(input));
      const { length } = input.value;
      return isPlaced ? { start: input.selectionStart!, end: input.selectionEnd! } : { start: length, end: length };
    },
    type(range, text) {
      input.focus({ preventScroll: true });
      select(range);
      const before = input.value;
      const after = before.slice(0, range.start) + text + before.slice(range.end);
      const inputType = text ? 'insertText' : 'deleteContentBackward';
      if (!announce(input, inputType, text || undefined)) return;
      // The browser would cut what goes into a field that is too long already, and a page may select all on focus.
      const isAimed = input.selectionStart === range.start && input.selectionEnd === range.end;
      const canType = isAimed && (!text || after.length <= maxLength());
      if ((canType && command(input, text ? 'insertText' : 'delete', text)) || input.value !== before) return;
      setProperty(input, 'value', after);
      fire(input, 'input', { inputType, data: text || null });
    },
  };
}
