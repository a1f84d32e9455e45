/** Typing brings back words, but not their formatting. Editors take that from the DOM, as they do after a paste. */
import { fire } from '../controls/events.js';
import { isElement, isText } from '../tree.js';
import { announce, OPAQUE, type Look, type TextRange } from './surface.js';
import { isBlock, TextMap } from './text-map.js';

interface Format {
  /** Empty copies of the inline elements around a text, from the inside out. */
  inline: Node[];
  inlineKey: string;
  blockKey: string;
}

const keyOf = (elements: Element[]): string =>
  elements
    .flatMap(({ localName, attributes }) => [
      localName,
      ...Array.from(attributes, ({ name, value }) => (/^id$|key/.test(name) ? '' : `${name}=${value}`)),
    ])
    .filter(Boolean)
    .join();

/** The format of each character. A line break and what is opaque have none. */
function formatsOf(map: TextMap): (Format | undefined)[] {
  const known = new Map<Element | undefined, Format>();
  return map.text.split('').map((character, offset) => {
    if (character === '\n' || character === OPAQUE) return undefined;
    const wrappers = map.wrappersOf(offset);
    if (!known.has(wrappers[0])) {
      const inline = wrappers.filter((wrapper) => !isBlock(wrapper));
      known.set(wrappers[0], {
        inline: inline.map((wrapper) => wrapper.cloneNode()),
        inlineKey: keyOf(inline),
        blockKey: keyOf(wrappers.filter(isBlock)).replace(/^div$/, ''),
      });
    }
    return known.get(wrappers[0]);
  });
}

/** A copy of the content in a document that loads and runs nothing. */
function copyOf(root: HTMLElement): Element {
  const inert = root.ownerDocument.implementation.createHTMLDocument();
  const copy = inert.createElement('div');
  for (const child of root.childNodes) copy.append(inert.importNode(child, true));
  copy.normalize();
  return copy;
}

/** Makes the children of `live` like those of `model`, and leaves alone as many as it can. */
function patch(live: Node, model: Node): void {
  const [have, want] = [[...live.childNodes], [...model.childNodes]];
  let next: Node | null = null;
  while (have[0]?.isEqualNode(want[0] ?? null)) [have, want].forEach((nodes) => nodes.shift());
  while (have.at(-1)?.isEqualNode(want.at(-1) ?? null)) [next] = [have.pop()!, want.pop()];
  const [old, wanted] = [have[0], want[0]];
  if (have.length === 1 && want.length === 1 && isElement(old!) && old.cloneNode().isEqualNode(wanted!.cloneNode()))
    return patch(old, wanted!);
  for (const node of have) node.remove();
  for (const node of want) live.insertBefore(live.ownerDocument!.importNode(node, true), next);
}

/** Takes a part of a line out of the inline elements that it is in, and puts it in others. */
function rewrap(root: HTMLElement, offsets: TextRange, wrappers: Node[]): void {
  const map = new TextMap(root);
  const range = map.rangeOf(offsets);
  const outermost = map.wrappersOf(offsets.start).findLast((wrapper) => !isBlock(wrapper));
  let content: Node = root.ownerDocument.createTextNode(range.toString());
  for (const wrapper of wrappers) content = wrapper.cloneNode().appendChild(content).parentNode!;
  range.deleteContents();
  if (outermost?.contains(range.startContainer)) {
    range.setEndAfter(outermost);
    const rest = range.extractContents();
    outermost.after(content, ...(hasContent(rest) ? [rest] : []));
  } else range.insertNode(content);
  if (outermost && !hasContent(outermost)) outermost.remove();
}

const hasContent = (node: Node): boolean =>
  isText(node) ? !!node.data : [...node.childNodes].some(hasContent) || (isElement(node) && node.matches('br,img'));

export function richLook(root: HTMLElement): Look {
  const copy = copyOf(root);
  const map = new TextMap(root);
  const { text } = map;
  const formats = formatsOf(map);

  /** An editor that makes every edit itself draws from its model alone, and breaks if its nodes are changed. */
  function change(edit: () => void): void {
    if (!announce(root, 'insertText', '')) return;
    edit();
    fire(root, 'input', { inputType: 'historyUndo' });
  }

  return {
    isCurrent: () => copy.isEqualNode(copyOf(root)),

    restoreAll() {
      const now = new TextMap(root);
      const isSame = (format: Format | undefined, at: number): boolean =>
        format?.inlineKey === formats[at]?.inlineKey && format?.blockKey === formats[at]?.blockKey;
      if (now.text !== text || !formatsOf(now).every(isSame)) change(() => patch(root, copy));
    },

    canRestore(old, at) {
      const blocks = new Set(formats.slice(old.start, old.end).flatMap((format) => format?.blockKey ?? []));
      if (!text.slice(old.start, old.end).includes('\n')) return true;
      const now = formatsOf(new TextMap(root));
      return [...blocks].every((key) => key === (now[at.start - 1] ?? now[at.start])?.blockKey);
    },

    restore(old, start) {
      const now = formatsOf(new TextMap(root));
      const shift = start - old.start;
      const runs: (TextRange & { format: Format })[] = [];
      for (let at = old.start; at < old.end; at++) {
        const [format, run] = [formats[at], runs.at(-1)];
        if (!format || format.inlineKey === now[at + shift]?.inlineKey) continue;
        if (run?.format === format && run.end === at + shift) run.end++;
        else runs.push({ start: at + shift, end: at + shift + 1, format });
      }
      if (runs.length) change(() => runs.forEach((run) => rewrap(root, run, run.format.inline)));
    },
  };
}
