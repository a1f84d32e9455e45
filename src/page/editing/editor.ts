import type { Problem } from '../../protocol/command.js';
import { LIMITS } from '../../protocol/limits.js';
import type { Change } from '../change.js';
import { reasonOf, type Hindrance } from '../controls/hindrance.js';
import { isReformatting } from '../controls/reformatting.js';
import { activeElement } from '../focus.js';
import { pause } from '../pause.js';
import { isPrivate } from '../privacy.js';
import { Scan, type Sighting } from '../scan.js';
import { isPlainlySecret } from '../secrets.js';
import { isOurs } from '../tree.js';
import { relocate, sharedEnds } from './relocate.js';
import { OPAQUE, type Look, type Surface, type TextRange } from './surface.js';

export interface EditResult {
  ok: boolean;
  error?: Problem;
  /** Absent if nothing changed. */
  undo?: Change;
}

interface State {
  text: string;
  look?: Look;
}

const refusal = (code: string, reason: string): EditResult => ({
  ok: false,
  error: { code, message: `That field ${reason}.` },
});
const caretAt = (offset: number): TextRange => ({ start: offset, end: offset });
const splice = (text: string, { start, end }: TextRange, part: string): string =>
  text.slice(0, start) + part + text.slice(end);
const opaqueParts = (text: string): number => text.split(OPAQUE).length;

/** What an edit of `range` took out and put in, with whatever the page changed around it. */
function difference(before: string, after: string, range: TextRange): [old: TextRange, fresh: TextRange] {
  const [head, tail] = sharedEnds(before, after);
  const start = Math.min(head, range.start);
  const rest = Math.min(tail, before.length - range.end, after.length - start);
  return [
    { start, end: before.length - rest },
    { start, end: after.length - rest },
  ];
}

/** Makes a function that gives focus back to the widget, if it is there now. */
function widgetFocus(element: HTMLElement): () => void {
  const home = activeElement();
  return () => {
    if (home && isOurs(home) && activeElement() === element) home.focus({ preventScroll: true });
  };
}

/** A field's text, to be edited in parts. Offsets count the UTF-16 units of `text()`. */
export class Editor {
  constructor(
    readonly fieldId: string,
    private readonly surface: Surface,
  ) {}

  get element(): HTMLElement {
    return this.surface.element;
  }

  /** Each private part, picture or the like is one U+FFFC. */
  text(): string {
    return this.isReadable() ? this.surface.text() : '';
  }

  /** Where the caret is or last was; the end if that is not known. */
  selection(): TextRange {
    return this.isReadable() ? this.surface.selection() : caretAt(0);
  }

  select(range: TextRange): void {
    if (this.obstacle()) return;
    const { length } = this.text();
    const within = (offset: number): number => Math.max(0, Math.min(offset, length)) || 0;
    const giveBack = widgetFocus(this.element);
    this.element.focus();
    this.surface.select({ start: within(Math.min(range.start, range.end)), end: within(range.end) });
    giveBack();
  }

  async replace(range: TextRange, given: string): Promise<EditResult> {
    const obstacle = this.obstacle();
    if (obstacle) return refusal(`field-${obstacle}`, reasonOf(obstacle, 'edited'));
    if (given.length > LIMITS.valueLength)
      return refusal('too-large', `takes at most ${LIMITS.valueLength} characters at once`);
    const { start, end } = range;
    const before = this.text();
    if (![start, end].every(Number.isInteger) || start < 0 || start > end || end > before.length)
      return refusal('invalid-value', 'has no text at that place');
    if (before.slice(start, end).includes(OPAQUE))
      return refusal('field-private', 'holds something there that is private or is not text, and would be lost');
    const text = given.replaceAll(OPAQUE, '').replace(/(\r\n?|\n)/g, this.surface.isSingleLine ? ' ' : '\n');
    if (this.overflows(before, range, text))
      return refusal('invalid-value', `takes at most ${this.surface.maxLength()} characters`);
    if (text !== before.slice(start, end)) return this.edit(range, text);
    this.select(caretAt(end));
    return { ok: true };
  }

  /** Why the field may not be edited now. */
  obstacle(
    field: Sighting | undefined = new Scan().fields().sightings.find(({ id }) => id === this.fieldId),
  ): Hindrance | undefined {
    if (!field) return this.element.isConnected ? 'hidden' : 'removed';
    return field.obstacle ?? (field.isSecret ? 'secret' : this.element.matches('[readonly]') ? 'disabled' : undefined);
  }

  private isReadable(): boolean {
    return !isPrivate(this.element) && !isPlainlySecret(this.element);
  }

  private overflows(before: string, range: TextRange, text: string): boolean {
    return splice(before, range, text).length > Math.max(before.length, this.surface.maxLength());
  }

  private state(): State {
    return { text: this.surface.text(), look: this.surface.look?.() };
  }

  /** Types once and waits. Resolves with the text as it was when anything else was typed, or else as it is. */
  private async type(range: TextRange, text: string, format?: () => void): Promise<State & { isStale?: boolean }> {
    const giveBack = widgetFocus(this.element);
    await this.surface.type(range, text);
    format?.();
    await Promise.resolve();
    giveBack();
    let interrupted: State | undefined;
    const note = (): void => void (interrupted ??= this.state());
    this.element.addEventListener('beforeinput', note, true);
    await pause();
    this.element.removeEventListener('beforeinput', note, true);
    // An editor may take focus again when it draws.
    giveBack();
    return interrupted ? { ...interrupted, isStale: true } : this.state();
  }

  private async edit(range: TextRange, text: string, format?: () => void): Promise<EditResult> {
    const before = this.state();
    const expected = splice(before.text, range, text);
    const after = await this.type(range, text, format);
    const [old, fresh] = difference(before.text, after.text, range);
    const [put, wanted] = [after.text, expected].map((all) => all.replace(/\s/g, ''));
    const isKept =
      after.text === expected ||
      (after.text !== before.text &&
        opaqueParts(after.text) === opaqueParts(before.text) &&
        (put === wanted || isReformatting(expected, after.text, before.text)));

    if (isKept) {
      if (!after.isStale) this.surface.select(caretAt(fresh.end));
      return { ok: true, undo: { revert: () => this.revert(before, old, after, fresh) } };
    }
    if (after.text !== before.text && !after.isStale) {
      const removed = before.text.slice(old.start, old.end);
      if (before.look && (removed + after.text.slice(fresh.start, fresh.end)).includes(OPAQUE))
        before.look.restoreAll();
      else await this.type(fresh, removed, () => before.look?.restoreAll());
    }
    if (!after.isStale) this.surface.select(caretAt(range.end));
    return refusal('value-rejected', 'did not accept that text');
  }

  private async revert(before: State, old: TextRange, after: State, fresh: TextRange): ReturnType<Change['revert']> {
    if (this.obstacle()) return { ok: false };
    const now = this.text();
    const range = relocate(after.text, fresh, now);
    const text = before.text.slice(old.start, old.end);
    const { look } = before;
    const isUntouched = now === after.text && (after.look?.isCurrent() ?? true);
    if (!range || (text + now.slice(range.start, range.end)).includes(OPAQUE)) return { ok: false };
    if (!isUntouched && (this.overflows(now, range, text) || look?.canRestore(old, range) === false))
      return { ok: false };
    const { ok, undo } = await this.edit(range, text, () => {
      if (isUntouched) look?.restoreAll();
      else if (this.text() === splice(now, range, text)) look?.restore(old, range.start);
    });
    return { ok, ...(undo && { redo: undo }) };
  }
}
