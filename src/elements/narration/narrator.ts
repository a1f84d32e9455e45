import { adoptStyles, html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { LOAD_FAILED } from '../../conversation/session.js';
import {
  loadNarrating,
  SlideSpeaker,
  unlockSpeech,
  voicesFor,
  type Narrating,
} from '../../conversation/slide-speaker.js';
import { voiceEvent } from '../../protocol/events.js';
import { baseStyles } from '../base.styles.js';
import { icon } from '../icon.js';
import { motionStyles } from '../motion.styles.js';
import { shellStyles } from '../shell/shell.styles.js';
import { narrationStyles } from './narration.styles.js';
import { readPreferences, savePreferences, type Preferences } from './preferences.js';
import { readScript, type NarrationScript } from './script.js';
import type { VoiceNarration } from './voice-narration.js';

/** In milliseconds: long enough that paging through slides starts none of them. */
const DELAY = 300;
const SPEAKER = 'M4 9.5v5h3.5L12 18.5v-13L7.5 9.5z';
const SOUND = `${SPEAKER}M15.5 9a4 4 0 0 1 0 6M18 6.5a7.5 7.5 0 0 1 0 11`;
const SILENCE = `${SPEAKER}M16 9.5l5 5m0-5-5 5`;
const LANGUAGE_TAG = /^[a-z]{2,3}([-_][a-z\d]{2,8}){0,4}$/i;

/** The body of `<voice-narration>`: what it says, when, and how it looks. */
export class Narrator implements ReactiveController {
  readonly #host: VoiceNarration;
  readonly #speaker = new SlideSpeaker();
  readonly #content = new MutationObserver(() => this.#redraw());
  #preferences = readPreferences();
  #words?: Narrating;
  #wordsLang?: string;
  #source?: unknown;
  #script: NarrationScript = { slides: [] };
  /** Stands for what was last set going, so that drawing again does not speak again. */
  #cue = '';
  #delay?: number;
  #orb: '' | 'on smooth' | 'on' = '';

  constructor(host: VoiceNarration) {
    this.#host = host;
    adoptStyles(host.renderRoot as ShadowRoot, [baseStyles, motionStyles, shellStyles, narrationStyles]);
    host.addController(this);
  }

  hostConnected(): void {
    this.#content.observe(this.#host, { childList: true, characterData: true, subtree: true });
    globalThis.speechSynthesis?.addEventListener?.('voiceschanged', this.#redraw);
    addEventListener('pagehide', this.#hush);
    this.#redraw();
  }

  hostDisconnected(): void {
    this.#content.disconnect();
    globalThis.speechSynthesis?.removeEventListener?.('voiceschanged', this.#redraw);
    removeEventListener('pagehide', this.#hush);
    this.#cue = '';
    this.#hush();
  }

  hostUpdate(): void {
    this.#loadWords();
    this.#readScript();
    const { index, muted, onDevice, isConnected } = this.#host;
    const { consent, voice } = this.#preferences;
    const text = isConnected && consent && !muted ? this.#text : '';
    // With `on-device`, nothing can be said until the browser has listed a voice.
    const voicing = [this.#script.voice, voice, onDevice && this.#voices.length > 0, !onDevice];
    const cue = JSON.stringify([index ?? 0, text, voicing]);
    if (cue === this.#cue) return;
    this.#cue = cue;
    this.#hush();
    if (text) this.#delay = setTimeout(() => void this.#speak(text), DELAY);
  }

  render(): TemplateResult | undefined {
    const words = this.#words;
    if (!words || !this.#script.slides.length) return undefined;
    const asks = this.#preferences.consent === undefined && !this.#host.muted && !!this.#text;
    const isSilent = !!this.#host.muted || !this.#preferences.consent;
    return html`<div class="shell" part="narration" role="group" aria-label=${words.name}>
      <span class="orb ${this.#orb}" part="orb"></span>
      <p class="caption" part="caption" lang=${this.#lang} aria-live=${isSilent ? 'polite' : 'off'}>${this.#text}</p>
      <div class="controls">
        ${this.#voiceSelector(words)}
        <button class="quiet" aria-label=${words.mute} aria-pressed=${isSilent} @click=${() => this.#hear(isSilent)}>
          ${icon(isSilent ? SILENCE : SOUND)}
        </button>
      </div>
      ${
        asks
          ? html`<div class="ask">
              <p>${words.ask}</p>
              <div class="answers">
                <button class="allow" @click=${() => this.#answer(true)}>${words.allow}</button>
                <button @click=${() => this.#answer(false)}>${words.decline}</button>
              </div>
            </div>`
          : nothing
      }
    </div>`;
  }

  #loadWords(): void {
    const lang = this.#pageLang;
    if (lang === this.#wordsLang) return;
    this.#wordsLang = lang;
    loadNarrating(lang).then(
      (words) => {
        if (lang === this.#wordsLang) this.#words = words;
        this.#redraw();
      },
      () => {
        this.#wordsLang = undefined;
        this.#host.dispatchEvent(voiceEvent('voice-error', LOAD_FAILED));
      },
    );
  }

  #voiceSelector(words: Narrating): TemplateResult | undefined {
    const voices = this.#voices;
    if (voices.length < 2) return undefined;
    const chosen = this.#voice?.voiceURI;
    const choose = ({ target }: Event): void => this.#prefer({ voice: (target as HTMLSelectElement).value });
    return html`<select aria-label=${words.voice} @change=${choose}>
      ${voices.map(
        ({ name, voiceURI }) => html`<option value=${voiceURI} .selected=${voiceURI === chosen}>${name}</option>`,
      )}
    </select>`;
  }

  get #text(): string {
    return this.#script.slides[this.#host.index ?? 0]?.text ?? '';
  }

  get #pageLang(): string {
    return this.#host.closest('[lang]')?.getAttribute('lang') || document.documentElement.lang || navigator.language;
  }

  get #lang(): string {
    const { voice = '' } = this.#script;
    return (LANGUAGE_TAG.test(voice) ? voice : this.#pageLang).replaceAll('_', '-');
  }

  get #voices(): SpeechSynthesisVoice[] {
    return voicesFor(this.#script.voice, { lang: this.#lang, onDevice: !!this.#host.onDevice });
  }

  get #voice(): SpeechSynthesisVoice | undefined {
    const voices = this.#voices;
    return voices.find(({ voiceURI }) => voiceURI === this.#preferences.voice) ?? voices[0];
  }

  #readScript(): void {
    const host = this.#host;
    const source = host.script ?? (host.querySelector('script') ?? host).textContent?.trim();
    if (source === this.#source) return;
    this.#source = source;
    this.#script = { slides: [] };
    try {
      if (source) this.#script = readScript(source);
    } catch (error) {
      const { message } = error as Error;
      console.warn(message);
      host.dispatchEvent(voiceEvent('voice-error', { code: 'invalid-script', message }));
    }
  }

  async #speak(text: string): Promise<void> {
    this.#showOrb('on smooth');
    const request = { lang: this.#lang, onDevice: !!this.#host.onDevice, voice: this.#voice, onWord: this.#pulse };
    if (await this.#speaker.speak(text, request)) this.#showOrb('');
  }

  #answer(consent: boolean): void {
    this.#hear(consent);
    // The button that has focus is about to go.
    this.#host.renderRoot.querySelector<HTMLElement>('.quiet')?.focus();
  }

  #hear(consent: boolean): void {
    if (consent) {
      unlockSpeech();
      this.#host.muted = false;
    }
    this.#prefer({ consent });
  }

  #prefer(changes: Preferences): void {
    savePreferences((this.#preferences = { ...this.#preferences, ...changes }));
    this.#redraw();
  }

  #showOrb(orb: '' | 'on smooth' | 'on'): void {
    this.#orb = orb;
    this.#redraw();
  }

  readonly #pulse = (): void => {
    if (!this.#orb) return;
    if (this.#orb !== 'on') this.#showOrb('on');
    if (!matchMedia('(prefers-reduced-motion: reduce)').matches)
      this.#host.renderRoot.querySelector('.orb')?.animate({ scale: [1, 1.2, 1] }, 240);
  };

  readonly #hush = (): void => {
    clearTimeout(this.#delay);
    this.#speaker.cancel();
    this.#showOrb('');
  };

  readonly #redraw = (): void => this.#host.requestUpdate();
}
