import { pause } from '../../pause.js';
import { documentOf } from '../../tree.js';
import { fire } from '../events.js';
import { borrowingFocus, enter, leave, pressKey } from './gestures.js';

function strike(input: HTMLInputElement, key: string): void {
  const data = key === 'Backspace' ? '' : key;
  const edit = data ? { inputType: 'insertText', data } : { inputType: 'deleteContentBackward' };
  pressKey(input, key, {}, () => {
    const { InputEvent } = documentOf(input).defaultView ?? window;
    const init = { ...edit, bubbles: true, cancelable: true, composed: true };
    if (!input.dispatchEvent(new InputEvent('beforeinput', init))) return;
    input.setRangeText(data, input.selectionStart ?? 0, input.selectionEnd ?? 0, 'end');
    fire(input, 'input', edit);
  });
}

const digitsOf = (text: string): string => text.replace(/\D/g, '');

async function retype(input: HTMLInputElement, text: string): Promise<void> {
  input.select();
  for (const key of ['Backspace', ...text]) {
    strike(input, key);
    await pause(0);
  }
}

/** Enters text a key at a time, for a mask that follows only typing. */
export function typeKeys(input: HTMLInputElement, text: string): Promise<void> {
  return borrowingFocus(async () => {
    enter(input);
    // Masks place the caret a moment after focus, and after each key.
    await pause();
    await retype(input, text);
    // A calling code that the mask supplies by itself must not be typed again.
    const code = /^\+\d{1,3}(?=\D)/.exec(input.value)?.[0];
    if (code && text.startsWith(code) && digitsOf(input.value) !== digitsOf(text))
      await retype(input, text.slice(code.length));
    fire(input, 'change');
    leave(input);
    await pause();
  });
}
