import { LitElement, type PropertyDeclarations } from 'lit';
import { LOAD_FAILED } from '../../conversation/session.js';
import { voiceEvent } from '../../protocol/events.js';
import type { Narrator } from './narrator.js';
import type { NarrationScript } from './script.js';

/**
 * Speaks a script, slide by slide. This is only its shell: the rest loads once one is on the page.
 *
 * @tagname voice-narration
 *
 * @event voice-error - `{ code, message }`: `invalid-script` or `load-failed`.
 *
 * @csspart narration - The whole player.
 * @csspart orb - The orb that pulses with the speech.
 * @csspart caption - The slide's text.
 */
export class VoiceNarration extends LitElement {
  static override properties: PropertyDeclarations = {
    script: { attribute: false },
    index: { type: Number },
    muted: { type: Boolean },
    onDevice: { type: Boolean, attribute: 'on-device' },
  };

  /** Takes the place of JSON inside the element. */
  declare script?: NarrationScript;
  /** The slide that is showing, from 0. */
  declare index: number;
  /** Captions only, until the visitor turns the sound on. */
  declare muted?: boolean;
  /** Never uses a voice that works through its maker's service. */
  declare onDevice?: boolean;

  #narrator?: Narrator;

  constructor() {
    super();
    this.index = 0;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  /** After a failure, the next slide tries again. */
  protected override willUpdate(): void {
    if (this.#narrator) return;
    import('./narrator.js').then(
      ({ Narrator }) => (this.#narrator ??= new Narrator(this)),
      () => this.dispatchEvent(voiceEvent('voice-error', LOAD_FAILED)),
    );
  }

  protected override render(): unknown {
    return this.#narrator?.render();
  }
}
