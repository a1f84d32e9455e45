import type { Field } from '../protocol/context.js';
import type { Edit } from './controls/control.js';
import type { Sighting } from './scan.js';

/** What a field held at one moment. It never leaves the page, since it may be an allowed secret. */
export interface Memory {
  field: Sighting;
  value: Field['value'];
  mark: string;
  restore?: () => Edit | undefined;
  /** It was hidden or disabled when the command began. */
  wasShut: boolean;
}

/** Equal while a field holds the same. */
export const markOf = ({ control }: Sighting): string => JSON.stringify(control.mark?.() ?? control.read());

export function remember(field: Sighting, wasShut = !!field.obstacle): Memory {
  return { field, value: field.control.read(), mark: markOf(field), restore: field.control.remember?.(), wasShut };
}

const lastEdits = new WeakMap<EventTarget, number>();

function noteEdit(event: Event): void {
  lastEdits.set(event.composedPath()[0]!, performance.now());
}

/** Starts to tell what is edited from what the page resets in silence. Safe to repeat. */
export function noteEdits(): void {
  for (const type of ['input', 'change']) addEventListener(type, noteEdit, { capture: true, passive: true });
}

export function stopNotingEdits(): void {
  for (const type of ['input', 'change']) removeEventListener(type, noteEdit, { capture: true });
}

export const wasEditedSince = ({ control }: Sighting, time: number): boolean =>
  control.members.some((member) => (lastEdits.get(member) ?? 0) >= time);
