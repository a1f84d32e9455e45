import { activeElement } from '../../focus.js';
import { pause } from '../../pause.js';
import { attribute, closest, documentOf, findInside, holdsMatch, isInside, matches, rootOf } from '../../tree.js';
import type { Choice } from '../choices.js';
import { fire, setProperty } from '../events.js';
import { TEXT_BOX, type ListWidget } from '../list-widget.js';
import { enter, isDrawn, leave, press, pressKey, until } from './gestures.js';

const OPTION = '[role=option]';
const ANY_ITEM = '[role=option],[role=menuitemradio],[role=treeitem],[role=row]';
const BUSY = '[aria-busy=true],[role=progressbar],[class*=loading i]';
const ANSWER_MS = 120;
const FADE_MS = 600;

/** Opens, types in and closes the list of a combobox. A listbox is one that is always open. */
export class Popup {
  /** Options that showed before it opened belong to something else. */
  private readonly strangers: Set<Element>;
  private readonly trigger: HTMLElement;
  private query = '';
  private hasBeenMultiple = false;

  constructor(readonly widget: ListWidget) {
    this.trigger = widget.input ?? widget.element;
    this.strangers = new Set(this.isExpanded() ? [] : this.inPage(OPTION));
  }

  private inPage(selector: string): Element[] {
    const roots = new Set([rootOf(this.trigger), documentOf(this.trigger)] as ParentNode[]);
    return [...roots].flatMap((root) => [...root.querySelectorAll(selector)]).filter(isDrawn);
  }

  private isExpanded(): boolean {
    return [this.widget.element, this.trigger].some((part) => attribute(part, 'aria-expanded') === 'true');
  }

  private items(): Element[] {
    const list = this.widget.list();
    return list
      ? findInside(list, (part) => matches(part, ANY_ITEM)).filter(isDrawn)
      : this.inPage(OPTION).filter((item) => !this.strangers.has(item));
  }

  choices(): Choice<Element>[] {
    return this.widget.choicesAmong(this.items());
  }

  isOpen(): boolean {
    const isStated = [this.widget.element, this.trigger].some((part) => attribute(part, 'aria-expanded'));
    return this.widget.isListbox || (isStated ? this.isExpanded() : this.items().length > 0);
  }

  /** Whether it takes several may show only while it is open, and a click may close it. */
  noteKind(): void {
    const list = closest(this.items()[0] ?? null, (outer) => matches(outer, '[aria-multiselectable=true]'));
    this.hasBeenMultiple ||= this.widget.isMultiple || !!list;
  }

  isMultiple(): boolean {
    this.noteKind();
    return this.hasBeenMultiple;
  }

  isBusy(): boolean {
    const list = this.widget.list();
    const parts = [list, this.widget.frame().parentElement].filter((part) => !!part);
    const isMarked = (part: Element): boolean =>
      matches(part, BUSY) || (!matches(part, 'form,body') && [...part.querySelectorAll(BUSY)].some(isDrawn));
    return parts.some(isMarked) || (!!list && isDrawn(list) && /^\W*(load|search)ing\b/i.test(list.textContent));
  }

  /** Where a search is typed: its own input, or one that came with the popup. */
  textBox(): HTMLInputElement | undefined {
    if (this.widget.isEditable) return this.widget.input!;
    const list = this.widget.isListbox ? undefined : this.widget.list();
    const active = activeElement();
    const isOwn =
      active &&
      active !== this.trigger &&
      matches(active, `:is(${TEXT_BOX}):not([readonly])`) &&
      ((list && isInside(active, list)) || holdsMatch(active, '[aria-controls],[role=searchbox],[role=combobox]'));
    return isOwn && this.isOpen() ? (active as HTMLInputElement) : undefined;
  }

  /** Whether what was last typed is still there, narrowing the list. */
  holdsQuery(): boolean {
    return !!this.query && this.textBox()?.value === this.query;
  }

  async open(): Promise<void> {
    if (this.isOpen() && this.textBox() === activeElement()) return;
    if (!this.isOpen() || this.widget.isEditable) enter(this.trigger);
    await pause();
    for (const gesture of [() => press(this.trigger), () => pressKey(this.trigger, 'ArrowDown', { altKey: true })]) {
      if (this.isOpen()) return;
      gesture();
      await until(() => this.isOpen(), ANSWER_MS);
    }
  }

  async type(text: string): Promise<void> {
    const box = this.textBox();
    if (!box) return;
    enter(box);
    this.query = text;
    const edit = text ? { inputType: 'insertText', data: text } : { inputType: 'deleteContentBackward' };
    // Some widgets search once a key comes up. This is the key of an on-screen keyboard.
    pressKey(box, 'Unidentified', {}, () => {
      setProperty(box, 'value', text);
      fire(box, 'input', edit);
    });
    await pause();
  }

  /** Escape comes only after leaving has failed, since it may close a dialog around the widget too. */
  async close(): Promise<void> {
    const active = activeElement();
    leave(this.trigger);
    await pause();
    if (this.widget.isListbox) return;
    const isShowing = (): boolean => this.isOpen() && (this.items().length > 0 || !!this.widget.list());
    const inList = active?.isConnected && active !== this.trigger ? active : undefined;
    for (const gesture of [
      () => pressKey(inList ?? this.trigger, 'Escape', { code: 'Escape' }),
      () => press(this.trigger),
    ]) {
      if (await until(() => !isShowing(), 2 * ANSWER_MS)) break;
      gesture();
    }
    await until(() => !this.items().length, FADE_MS);
  }
}
