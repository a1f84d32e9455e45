import { isPrivate } from '../privacy.js';
import { hasWords, squeeze, type TextReader } from '../text.js';
import { attribute, findInside, firstMatch, matches, parentOf, referenced, tagOf } from '../tree.js';
import type { Choice } from './choices.js';

export const TEXT_BOX = 'input:not([type=hidden],[type=checkbox],[type=radio],[aria-hidden=true]),textarea';
const REMOVER = 'button,[role=button],[class*=remove i],[class*=delete i],[class*=close i]';
const PLACEHOLDER = '[class*=placeholder i],[id*=placeholder i]';
const NOT_A_VALUE = `label,legend,[role=listbox],[aria-hidden=true],[aria-live],[role=alert],[role=status],${PLACEHOLDER}`;
const VALUE_CLASS = /value|chip|tag\b|token|item\b|select(ed|ion)/i;
const PROMPT = /^\W*(please )?(select|choose|pick)( (one|an?|your)\b.*| .*(\.\.\.|…))?\W*$/i;
/** How far above its input a widget may draw what is chosen. */
const LEVELS = 2;

const isSelected = (option: Element): boolean => matches(option, '[aria-selected=true],[aria-checked=true]');

/** The cross on a chip. A button with words of its own does something else. */
export function removerOf(chip: Element): Element | undefined {
  const button = firstMatch(chip, REMOVER);
  return button && !/\p{L}{2}/u.test(button.textContent.replace(/^\W*remove\b.*/is, '')) ? button : undefined;
}

/** Reads an ARIA combobox or listbox as it is now, without touching it. */
export class ListWidget {
  /** Its own text box, even one that takes no typing. */
  readonly input: HTMLInputElement | null;
  readonly isListbox: boolean;

  constructor(
    readonly element: HTMLElement,
    private readonly reader: TextReader,
  ) {
    this.isListbox = attribute(element, 'role') === 'listbox';
    const inner = tagOf(element) === 'input' ? element : this.isListbox ? null : firstMatch(element, TEXT_BOX);
    // A search box in the closed popup is not where the value shows.
    this.input = inner === element || inner?.getClientRects().length ? (inner as HTMLInputElement) : null;
  }

  get isEditable(): boolean {
    return !!this.input && !matches(this.input, '[readonly],[inputmode=none]');
  }

  /** The element that holds its options, if that is in the page. */
  list(): Element | undefined {
    if (this.isListbox) return this.element;
    const lists = [this.element, this.input].flatMap((owner) =>
      owner ? [...referenced(owner, 'aria-controls'), ...referenced(owner, 'aria-owns')] : [],
    );
    return (
      lists.find((list) => matches(list, '[role=listbox]')) ??
      lists[0] ??
      firstMatch(this.element, '[role=listbox]') ??
      undefined
    );
  }

  choicesAmong(items: Element[]): Choice<Element>[] {
    const named = items.filter((item) => !isPrivate(item));
    const values = named.map((item) => attribute(item, 'data-value') ?? attribute(item, 'value'));
    const hasValues = !values.includes(null) && new Set(values).size === values.length;
    return named.map((item, index) => {
      const text =
        this.reader.statedName(item) || this.reader.read(item, (part) => matches(part, '[aria-hidden=true]'));
      return {
        item,
        isDisabled: matches(item, '[aria-disabled=true],[disabled]'),
        option: { value: hasValues ? values[index]! : text, text, selected: isSelected(item) },
      };
    });
  }

  /** The options that are in the page, which may be only some. */
  choices(): Choice<Element>[] {
    const list = this.list();
    return list ? this.choicesAmong(findInside(list, (part) => attribute(part, 'role') === 'option')) : [];
  }

  /** All of its options, where they can be known without opening it. */
  knownChoices(): Choice<Element>[] | undefined {
    const choices = this.isEditable ? [] : this.choices();
    const first = choices[0]?.item;
    if (!first) return undefined;
    const size = Number(attribute(first, 'aria-setsize'));
    // A virtual list draws a few options, in a space that is high enough for all.
    const { scrollHeight, clientHeight } = this.list()!;
    const isVirtual = scrollHeight > Math.max(clientHeight, 3 * choices.length * (first as HTMLElement).offsetHeight);
    return size < 0 || size > choices.length || isVirtual ? undefined : choices;
  }

  get isMultiple(): boolean {
    const list = this.list();
    const marker = '[aria-multiselectable=true]';
    return (!!list && matches(list, marker)) || this.chips().some(removerOf);
  }

  /** What is drawn around its input, level by level, within the widget. */
  private neighbours(): Element[] {
    const found: Element[] = [];
    let node: Element | null = this.input;
    for (let level = 0; node && level < LEVELS; level++, node = parentOf(node)) {
      const siblings = [...(node.parentElement?.children ?? [])];
      const others = siblings.filter((sibling) => sibling !== node);
      const isOutside = (other: Element): boolean =>
        matches(other, `label,${TEXT_BOX}`) || !!firstMatch(other, TEXT_BOX);
      if (!node.parentElement || matches(node.parentElement, 'form,body,fieldset') || others.some(isOutside)) break;
      const list = this.list();
      found.push(...others.filter((other) => !other.contains(list ?? null) && other.getClientRects().length));
    }
    return found;
  }

  /** Many widgets keep their input empty, and draw what is chosen beside it or under it. */
  chips(): Element[] {
    const labels = this.input ? referenced(this.input, 'aria-labelledby') : [];
    return this.neighbours()
      .filter((other) => !matches(other, `${NOT_A_VALUE},button`) && !labels.includes(other))
      .flatMap((other) => (matches(other, 'ul,ol,[role=list]') ? [...other.children] : other))
      .filter(
        (other) =>
          (VALUE_CLASS.test(attribute(other, 'class') ?? '') || removerOf(other)) && hasWords(this.chipText(other)),
      );
  }

  chipText(chip: Element): string {
    return this.reader.read(chip, (part) => matches(part, `${REMOVER},${PLACEHOLDER},[aria-hidden=true]`));
  }

  /** The part of it that holds both its input and what it shows, none of which is its label. */
  frame(): Element {
    const shown = this.chips()[0] ?? this.neighbours().find((other) => matches(other, PLACEHOLDER));
    const frame = shown?.parentElement;
    return frame?.contains(this.input) ? frame : (this.input ?? this.element);
  }

  private ownText(): string {
    return this.input || this.isListbox ? '' : this.reader.read(this.element, (part) => matches(part, NOT_A_VALUE));
  }

  placeholder(): string {
    const drawn =
      this.neighbours().find((other) => matches(other, PLACEHOLDER)) ?? firstMatch(this.element, PLACEHOLDER);
    const text = squeeze(this.input && attribute(this.input, 'placeholder')) || (drawn ? this.reader.read(drawn) : '');
    return PROMPT.test(text) ? '' : text;
  }

  /** The texts of what is chosen. */
  chosen(): string[] {
    const known = this.isListbox ? this.choices() : this.knownChoices();
    const selected = known?.filter(({ option }) => option.selected).map(({ option }) => option.text) ?? [];
    if (this.isListbox || (known && matches(this.list()!, '[aria-multiselectable=true]'))) return selected;
    const chips = this.chips().map((chip) => this.chipText(chip));
    if (chips.length) return chips;
    const text = this.input?.value ?? this.ownText();
    // `aria-selected` may only mark the option that the arrow keys are on, so what the widget shows comes first.
    if (known && !known.some(({ option }) => option.text === text)) return selected;
    const isPrompt = !this.input && (PROMPT.test(text) || matches(this.element, '[data-placeholder]'));
    return hasWords(text) && !isPrompt ? [text] : [];
  }
}
