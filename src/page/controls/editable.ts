import { activeElement, keepingFocus } from '../focus.js';
import { pause } from '../pause.js';
import { isMarkedPrivate, PRIVATE } from '../privacy.js';
import { attribute, eachChild, firstMatch, isElement, isText, native, tagOf } from '../tree.js';
import { invalid, type ControlKind, type Edit } from './control.js';
import { fire } from './events.js';
import { isReformatting } from './reformatting.js';
import { toText } from './text-input.js';

function publicText(node: Node): string {
  if (isText(node)) return node.data;
  if (!isElement(node) || isMarkedPrivate(node)) return '';
  let text = '';
  if (firstMatch(node, PRIVATE)) eachChild(node, (child) => (text += publicText(child)));
  else text = native(node, 'innerText') ?? '';
  return text;
}

/** Editors keep a model of their own, and follow only the browser's editing, which needs real focus for a moment. */
function replaceText(element: HTMLElement, text: string): void {
  const page = element.ownerDocument;
  const selection = native(page, 'getSelection').call(page);
  const hadFocus = activeElement() === element;
  const ranges =
    !hadFocus && selection?.rangeCount && !selection.isCollapsed ? [selection.getRangeAt(0).cloneRange()] : [];
  keepingFocus(() => {
    element.focus({ preventScroll: true });
    selection?.selectAllChildren(element);
    // Without focus, the command would edit whatever has it.
    const isDone =
      activeElement() === element &&
      native(page, 'execCommand').call(page, text ? 'insertText' : 'delete', false, text);
    if (!isDone) {
      element.innerText = text;
      fire(element, 'input', { inputType: 'insertText', data: text });
    }
    if (hadFocus) return;
    selection?.removeAllRanges();
    for (const range of ranges) selection?.addRange(range);
  });
}

export const editable: ControlKind = {
  // A form that is editable as a whole is a page being designed, not a field.
  matches: (element, tag) =>
    attribute(element, 'contenteditable') !== null && tag !== 'form' && element.isContentEditable,

  create({ members }) {
    const element = members[0]!;
    const read = (): string =>
      publicText(element)
        .replace(/\u00a0/g, ' ')
        .trim();
    const remember = (): (() => Edit) => {
      const text = read();
      const content = Array.from(element.childNodes, (child) => child.cloneNode(true));
      return () => ({
        async apply() {
          element.replaceChildren(...content.map((child) => child.cloneNode(true)));
          fire(element, 'input', { inputType: 'insertReplacementText' });
          await pause();
          // An editor that takes no markup from outside still gets its words back.
          if (read() !== text) replaceText(element, text);
        },
        isKept: () => read() === text,
        revert() {},
      });
    };
    return {
      element,
      members,
      type: 'contenteditable',
      placeholder:
        attribute(element, 'aria-placeholder') ??
        attribute(element, 'data-placeholder') ??
        attribute(element, 'placeholder'),
      read,
      mark: () => [read(), Array.from(element.querySelectorAll(':not(br,span,p,div)'), tagOf)],
      remember: () => (firstMatch(element, PRIVATE) ? () => undefined : remember()),
      plan(value) {
        const text = toText(value);
        if (text === undefined) return invalid('needs text');
        if (firstMatch(element, PRIVATE))
          return { code: 'field-private', reason: 'holds private text, which would be lost' };
        const before = read();
        const restore = remember();
        return {
          apply: () => (text || before ? replaceText(element, text) : undefined),
          isKept: () => isReformatting(text, read(), before),
          revert: () => (read() === before ? undefined : restore().apply()),
        };
      },
    };
  },
};
