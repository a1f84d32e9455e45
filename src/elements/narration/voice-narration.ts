import { LitElement, type PropertyDeclarations } from 'lit';
import type { Narrator } from './narrator.js';
import type { NarrationScript } from './script.js';

/** Speaks a script, slide by slide. This is only its shell: the rest loads once one is on the page. */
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
  declare muted?: boolean;
  declare onDevice?: boolean;

  #narrator?: Narrator;

  constructor() {
    super();
    this.index = 0;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    void import('./narrator.js').then(({ Narrator }) => (this.#narrator ??= new Narrator(this)));
  }

  protected override render(): unknown {
    return this.#narrator?.render();
  }
}
