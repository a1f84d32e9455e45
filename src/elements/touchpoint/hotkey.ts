import type { Session } from '../../conversation/session.js';

const MODIFIERS = ['control', 'alt', 'shift', 'meta'];
const ALIASES: Record<string, string> = { ctrl: 'control', option: 'alt', cmd: 'meta', command: 'meta' };
const KEY = /^(.|f\d\d?|space|enter|insert|pause|home|end|page(up|down)|arrow(up|down|left|right))$/;
/** A press this long, in milliseconds, is a hold. */
const HOLD = 400;

/** Push-to-talk. It listens to keys only while the site has named one. */
export class Hotkey {
  #listening?: AbortController;
  #press?: { code: string; at: number; wasListening: boolean };
  #value?: string | null;
  #session?: Session;

  /** Safe to call at each update. With no session, it lets go. */
  follow(value: string | null | undefined, session: Session | undefined): void {
    if (value === this.#value && session === this.#session) return;
    this.#release();
    this.#listening?.abort();
    this.#value = value;
    this.#session = session;
    if (!value || !session) return;
    const names = value.split('+').map((name) => name.trim().toLowerCase());
    const key = names.pop() ?? '';
    const modifiers = names.map((name) => ALIASES[name] ?? name);
    if (!KEY.test(key) || modifiers.some((name) => !MODIFIERS.includes(name))) {
      const message = `hotkey="${value}" is not a key such as "Alt+V", "Control+Space" or "F2".`;
      session.dispatch('voice-error', { code: 'invalid-attribute', message });
      return;
    }
    const options = { capture: true, signal: (this.#listening = new AbortController()).signal };
    addEventListener('keydown', (event) => this.#onKeyDown(event, key, modifiers, session), options);
    // On a Mac, a key that is held with Command sends no `keyup` of its own.
    addEventListener(
      'keyup',
      ({ code, key }) => (code === this.#press?.code || key === 'Meta') && this.#release(),
      options,
    );
    addEventListener('blur', () => this.#release(), { signal: options.signal });
  }

  #onKeyDown(event: KeyboardEvent, key: string, modifiers: string[], session: Session): void {
    // The key goes on repeating, and would be typed, if its modifier comes up first.
    if (event.repeat && event.code === this.#press?.code) return event.preventDefault();
    const { ctrlKey, altKey, shiftKey, metaKey, code = '', key: typed = '' } = event;
    const down = [ctrlKey, altKey, shiftKey, metaKey];
    // Option+V gives "√", and another script its own letter; then the key's place on the keyboard counts.
    const name = typed === ' ' ? 'space' : typed;
    const names = /^[a-z]$/i.test(name) ? [name] : [name, code.replace(/^(Key|Digit)/, '')];
    if (!names.some((one) => one.toLowerCase() === key)) return;
    if (MODIFIERS.some((modifier, index) => modifiers.includes(modifier) !== down[index])) return;
    const target = event.composedPath()[0] as HTMLElement;
    const isPlain = !ctrlKey && !altKey && !metaKey && !/^(f\d+|pause)$/.test(key);
    const usesKey = `input,textarea,select,[role=combobox],[role=listbox]${key[1] ? ',button,a,summary,[role]' : ''}`;
    if (event.isComposing || event.repeat || (isPlain && (target.isContentEditable || target.matches?.(usesKey))))
      return;
    event.preventDefault();
    this.#press = { code, at: performance.now(), wasListening: session.state.phase === 'listening' };
    session.held = true;
    void session.start(session.state.scope);
  }

  #release(): void {
    const press = this.#press;
    this.#press = undefined;
    if (press) this.#session?.releaseKey(performance.now() - press.at >= HOLD, press.wasListening);
  }
}
