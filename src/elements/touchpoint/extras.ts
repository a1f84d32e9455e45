import type { TemplateResult } from 'lit';
import type { SitePrompt } from '../../conversation/host.js';
import type { Session } from '../../conversation/session.js';
import type { Configured } from '../../conversation/session-context.js';
import { wordingOf } from '../../conversation/site-prompts.js';
import { addStyles } from '../shell/add-styles.js';
import { Hotkey } from './hotkey.js';
import { ModalGuest } from './modal-guest.js';
import { nudge, nudgeStyles } from './nudge.js';
import { Placement, placementStyles } from './placement.js';
import type { VoiceTouchpoint } from './voice-touchpoint.js';

const NUDGE = 'Tap the microphone to use this page by voice.';

/** What a touchpoint does only when an attribute, a call or a modal dialog asks for it. It loads then. */
export class Extras {
  readonly guest: ModalGuest;

  readonly #element: VoiceTouchpoint;
  /** The session, while this element leads it. */
  readonly #led: () => Session | undefined;
  readonly #hotkey = new Hotkey();
  readonly #placements = new WeakMap<Element, Placement>();
  #nudge?: string;

  constructor(element: VoiceTouchpoint, led: () => Session | undefined) {
    this.#element = element;
    this.#led = led;
    this.guest = new ModalGuest(element, () => !!led() && !element.headless);
    addStyles(element, placementStyles, nudgeStyles);
  }

  /** Safe to call at each update, and when the element has left the page. */
  follow(): void {
    const { hotkey, position, movable, renderRoot } = this.#element;
    const session = this.#led();
    this.#hotkey.follow(hotkey, session);
    if (session?.state.open) this.#endNudge('accepted');
    const shell = renderRoot.querySelector<HTMLElement>('.shell');
    if (!shell) return;
    const placement = this.#placements.get(shell) ?? new Placement(shell);
    this.#placements.set(shell, placement);
    if (placement.follow(position, movable)) return;
    const message = `position="${position}" is not a corner such as "bottom-end" or "top-left".`;
    session?.dispatch('voice-error', { code: 'invalid-attribute', message });
  }

  /** Replaces what the configuration `before` had added. Resolves with the way to remove this one, if it was read. */
  configure(url: string | null | undefined, inline: string, before?: Configured): Configured {
    const element = this.#element;
    const report = (message: string): void => {
      // An author with no JavaScript has no listener, only the console.
      console.warn(`voice-touchpoint: ${message}`);
      this.#led()?.dispatch('voice-error', { code: 'invalid-config', message });
    };
    const loading = Promise.all([import('../../conversation/config/load.js'), before]);
    return loading.then(
      ([{ loadConfig }, remove]) => {
        remove?.();
        return loadConfig(element, { url, inline }, report);
      },
      () => void report('The code that reads the configuration could not be loaded.'),
    );
  }

  async nudge(text: SitePrompt | undefined): Promise<void> {
    const element = this.#element;
    await element.commands.loading;
    const session = this.#led();
    if (!session || session.state.open) return;
    this.#nudge = wordingOf(text ?? element.prompts?.nudge, element.lang || document.documentElement.lang) ?? '';
    session.notify({ type: 'nudge', step: 'shown' });
    element.requestUpdate();
    await element.updateComplete;
  }

  render(): TemplateResult | undefined {
    const labels = this.#element.words;
    if (this.#nudge === undefined || this.#led()?.state.open) return undefined;
    return nudge(
      this.#nudge || (labels.nudge ?? NUDGE),
      labels.close,
      () => void this.#element.start(),
      () => this.#endNudge('dismissed'),
    );
  }

  #endNudge(step: 'accepted' | 'dismissed'): void {
    if (this.#nudge === undefined) return;
    this.#nudge = undefined;
    this.#element.requestUpdate();
    this.#led()?.notify({ type: 'nudge', step });
  }
}
