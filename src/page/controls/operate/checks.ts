import { closest, parentOf } from '../../tree.js';
import { isChecked, isRadio, nativeTwin } from '../checkable.js';
import { isFormAssociated } from '../custom.js';
import { fireChange } from '../events.js';
import { borrowingFocus, press, pressKey, until } from './gestures.js';

/** A switch may wait for its server, and a second try before then would turn it back. */
const SLOW_ANSWER_MS = 1000;
const ANSWER_MS = 60;

function assign(element: Element | null, values: object): void {
  if (element && isFormAssociated(element)) fireChange(Object.assign(element, values));
}

function waysToChange(input: HTMLElement, checked: boolean): (() => void)[] {
  const byProperty = (): void => assign(input, { checked });
  if (isRadio(input) && !checked) {
    const group = closest(parentOf(input), isFormAssociated);
    return [group ? () => assign(group, { value: '' }) : byProperty];
  }
  return [
    () => press(input),
    () => nativeTwin(input)?.click(),
    () => pressKey(input, ' ', { code: 'Space' }),
    byProperty,
  ];
}

/** For drawn checkboxes and radio buttons that a bare click did not change. */
export function insistOnChecks(inputs: HTMLElement[], checked: Set<HTMLElement>): Promise<void> {
  const isRight = (input: HTMLElement): boolean => isChecked(input) === checked.has(input);
  return borrowingFocus(async () => {
    await until(() => inputs.every(isRight), SLOW_ANSWER_MS);
    for (const input of inputs) {
      if (isRadio(input) && checked.size && !checked.has(input)) continue;
      for (const change of waysToChange(input, checked.has(input))) {
        if (isRight(input)) break;
        change();
        await until(() => isRight(input), ANSWER_MS);
      }
    }
  });
}
