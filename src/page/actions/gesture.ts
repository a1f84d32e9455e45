import { failure, type Result } from '../../protocol/command.js';
import { isActivated } from '../links.js';
import { documentOf, matches, native } from '../tree.js';
import { intercept } from './intercept.js';
import { focusAround } from './pointer.js';

/** What the browser allows only after a real tap. Each ends the sentence "Your browser needs a tap to …". */
export type Demand = 'choose a file' | 'choose a colour' | 'open a picker' | 'open a new window' | 'go full screen';

export function pickerOf(element: Element): Demand | undefined {
  if (matches(element, 'input[type=file i]')) return 'choose a file';
  return matches(element, 'input[type=color i]') ? 'choose a colour' : undefined;
}

export function needsTap(demand: Demand, element: Element): Result {
  focusAround(element);
  return failure('needs-tap', `Your browser needs a real tap or key press to ${demand}.`);
}

/** Runs a click, and tells what its handlers asked for that the browser refuses silently. Nothing stays patched. */
export function watchDemands(element: Element, run: () => void): Demand | undefined {
  if (isActivated()) return void run();
  const view = native(documentOf(element), 'defaultView') ?? window;
  const undo: (() => void)[] = [];
  let demand: Demand | undefined;

  const watch = (owner: object, key: string, judge: (self: Element, result: unknown) => Demand | undefined): void => {
    const spy = (self: Element, proceed: () => unknown): unknown => {
      let result: unknown;
      try {
        return (result = proceed());
      } finally {
        demand ??= judge(self, result);
      }
    };
    undo.push(intercept(owner, key, spy));
  };

  watch(view, 'open', (_, opened) => (opened ? undefined : 'open a new window'));
  watch(view, 'showOpenFilePicker', () => 'choose a file');
  watch(view.HTMLElement.prototype, 'click', (self) => pickerOf(self));
  watch(view.HTMLInputElement.prototype, 'showPicker', (self) => pickerOf(self) ?? 'open a picker');
  for (const key of ['requestFullscreen', 'webkitRequestFullscreen'])
    watch(view.Element.prototype, key, () => 'go full screen');
  try {
    run();
  } finally {
    for (const restore of undo) restore();
  }
  return demand;
}
