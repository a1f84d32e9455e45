import { activeElement } from '../focus.js';
import { PRIVATE } from '../privacy.js';
import { isText } from '../tree.js';
import { liveRange, rememberCaret, rememberedCaret } from './caret-memory.js';
import { richLook } from './rich-look.js';
import { announce, command, type Surface, type TextRange } from './surface.js';
import { TextMap } from './text-map.js';

const COMMANDS = { insertText: 'insertText', insertParagraph: 'insertParagraph', deleteContentBackward: 'delete' };

/** The browser would carry on a private part with what is typed beside it, as it carries on bold. */
function sealingPrivate(element: HTMLElement, edit: () => void): void {
  const SEAL = 'data-voice-sealed';
  for (const part of element.querySelectorAll(`${PRIVATE}:not([contenteditable])`)) {
    part.setAttribute(SEAL, '');
    part.setAttribute('contenteditable', 'false');
  }
  edit();
  // Joining or splitting a paragraph may have copied them.
  for (const part of element.querySelectorAll(`[${SEAL}]`)) {
    part.removeAttribute(SEAL);
    part.removeAttribute('contenteditable');
  }
}

/** Chromium would turn the markup's indentation beside an edit into spaces that show. */
function dropIndentation({ startContainer, endContainer }: Range): void {
  for (const node of [startContainer, endContainer]) {
    if (!isText(node) || !/^(normal|nowrap)$/.test(getComputedStyle(node.parentElement!).whiteSpace)) continue;
    const data = node.data.replace(/[ \t\r\n]+/g, ' ');
    if (data !== node.data) node.data = data;
  }
}

/** An element with `contenteditable`, with or without an editor's model behind it. */
export function richSurface(element: HTMLElement): Surface | undefined {
  if (!element.isContentEditable || element.matches('input,textarea,select')) return undefined;
  const page = element.ownerDocument;

  function select(offsets: TextRange): void {
    const range = new TextMap(element).rangeOf(offsets);
    rememberCaret(element, range);
    if (activeElement() !== element) return;
    page.getSelection()?.setBaseAndExtent(range.startContainer, range.startOffset, range.endContainer, range.endOffset);
    // The browser tells the editor only after this task.
    page.dispatchEvent(new Event('selectionchange'));
  }

  async function press(inputType: keyof typeof COMMANDS, text?: string): Promise<void> {
    const range = liveRange(element);
    if (range && announce(element, inputType, text, [new StaticRange(range)]))
      sealingPrivate(element, () => command(element, COMMANDS[inputType], text));
    // An editor reads the change in one microtask, and may draw in the next.
    await Promise.resolve().then().then();
  }

  return {
    element,
    isSingleLine: element.getAttribute('aria-multiline') === 'false',
    maxLength: () => Infinity,
    text: () => new TextMap(element).text,
    select,
    selection() {
      const map = new TextMap(element);
      const [live, remembered] = [liveRange(element), rememberedCaret(element)?.range];
      const range = activeElement() === element ? (live ?? remembered) : (remembered ?? live);
      if (!range || !element.contains(range.commonAncestorContainer))
        return { start: map.text.length, end: map.text.length };
      return {
        start: map.offsetOf(range.startContainer, range.startOffset),
        end: map.offsetOf(range.endContainer, range.endOffset),
      };
    },
    async type(range, text) {
      element.focus({ preventScroll: true });
      dropIndentation(new TextMap(element).rangeOf(range));
      select(range);
      if (activeElement() !== element) return;
      if (range.start < range.end && /^(\n|$)/.test(text)) await press('deleteContentBackward');
      for (const part of text.match(/\n|[^\n]+/g) ?? [])
        await (part === '\n' ? press('insertParagraph') : press('insertText', part));
    },
    look: () => richLook(element),
  };
}
