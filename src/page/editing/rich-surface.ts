import { fire } from '../controls/events.js';
import { activeElement } from '../focus.js';
import { PRIVATE } from '../privacy.js';
import { closest, isElement, isText } from '../tree.js';
import { liveRange, rememberCaret, rememberedCaret } from './caret-memory.js';
import { richLook } from './rich-look.js';
import { announce, command, type Surface, type TextRange } from './surface.js';
import { isBlock, TextMap } from './text-map.js';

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

/**
 * Deletes a range that runs from one kind of block into another, such as from a heading into a paragraph, and
 * collapses it. Firefox's own join of those loses what follows the first change of formatting.
 */
function joinUnlikeBlocks(root: HTMLElement, range: Range): boolean {
  const [first, second] = [range.startContainer, range.endContainer].map((node) =>
    closest(isElement(node) ? node : node.parentElement, (outer) => outer === root || isBlock(outer)),
  ) as [Element, Element];
  if (first.localName === second.localName || first.contains(second) || second.contains(first)) return false;
  if (second.childNodes.length < 2 || first.closest('td,th') !== second.closest('td,th')) return false;
  range.deleteContents();
  const seam = first.childNodes.length;
  first.append(...second.childNodes);
  let emptied = second;
  while (
    !emptied.parentElement!.contains(first) &&
    emptied.parentElement!.childElementCount === 1 &&
    !emptied.parentElement!.textContent.trim()
  )
    emptied = emptied.parentElement!;
  emptied.remove();
  range.setStart(first, seam);
  range.collapse(true);
  return true;
}

/** An element with `contenteditable`, with or without an editor's model behind it. */
export function richSurface(element: HTMLElement): Surface | undefined {
  if (!element.isContentEditable || element.matches('input,textarea,select')) return undefined;
  const page = element.ownerDocument;

  const select = (offsets: TextRange): void => place(new TextMap(element).rangeOf(offsets));

  function place(range: Range): void {
    rememberCaret(element, range);
    if (activeElement() !== element) return;
    page.getSelection()?.setBaseAndExtent(range.startContainer, range.startOffset, range.endContainer, range.endOffset);
    // The browser tells the editor only after this task.
    page.dispatchEvent(new Event('selectionchange'));
  }

  const text = (): string => new TextMap(element).text;

  /** `rest` is how many characters follow the caret afterwards. */
  async function press(inputType: keyof typeof COMMANDS, rest: number, data?: string): Promise<void> {
    const range = liveRange(element);
    const isLeftToBrowser = !!range && announce(element, inputType, data, [new StaticRange(range)]);
    if (isLeftToBrowser) {
      const isJoined = joinUnlikeBlocks(element, range);
      if (isJoined) place(range);
      if (isJoined && !data) fire(element, 'input', { inputType });
      else sealingPrivate(element, () => command(element, COMMANDS[inputType], data));
    }
    // An editor reads the change in one microtask, and may draw in the next.
    await Promise.resolve().then().then();
    // One that replaces the browser's new paragraph with its own may leave the caret between paragraphs.
    if (!isLeftToBrowser || inputType !== 'insertParagraph') return;
    const caret = Math.max(0, text().length - rest);
    select({ start: caret, end: caret });
  }

  return {
    element,
    isSingleLine: element.getAttribute('aria-multiline') === 'false',
    maxLength: () => Infinity,
    text,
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
    async type({ start, end }, typed) {
      element.focus({ preventScroll: true });
      if (activeElement() !== element) return;
      dropIndentation(new TextMap(element).rangeOf({ start, end }));
      const rest = text().length - end;
      select({ start, end });
      if (start < end && /^(\n|$)/.test(typed)) await press('deleteContentBackward', rest);
      for (const part of typed.match(/\n|[^\n]+/g) ?? [])
        await (part === '\n' ? press('insertParagraph', rest) : press('insertText', rest, part));
    },
    look: () => richLook(element),
  };
}
