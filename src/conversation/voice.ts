import type { Prompts } from '../language/prompts.js';
import type { Problem } from '../protocol/command.js';
import type { RecognitionListener, Recognizer, Synthesizer } from '../protocol/speech.js';
import { BrowserRecognizer } from '../speech/browser-recognizer.js';
import { BrowserSynthesizer } from '../speech/browser-synthesizer.js';
import { LOAD_FAILED, type Session } from './session.js';

export interface Listening {
  lang: string;
  phrases: string[];
  notices: Prompts['audioGoesTo'];
  interim(text: string): void;
  final(alternatives: string[]): void;
  /** An utterance is under way, though there are no words to show for it yet. */
  underWay(): void;
  /** The run is over with no utterance. The phase stays as it is until the next `listen()` or `release()`. */
  ended(problem?: Problem): void;
}

interface Run {
  recognizer: Recognizer;
  listening: Listening;
  started?: Promise<void>;
  live?: boolean;
  finishing?: boolean;
  words?: string;
  /** The microphone is released, and the site's service has the utterance. */
  transcribing?: boolean;
}

function asProblem(error: unknown): Problem {
  const { code, message } = Object(error) as Partial<Record<keyof Problem, unknown>>;
  return {
    code: typeof code === 'string' ? code : 'speech-failed',
    message: typeof message === 'string' ? message : String(error),
  };
}

/** The microphone and the speaker, never both at once, and the phase that follows from them. */
export class Voice {
  readonly #session: Session;
  readonly #browserRecognizer = new BrowserRecognizer();
  readonly #browserSynthesizer = new BrowserSynthesizer();
  #run?: Run;
  #speech?: { synthesizer: Synthesizer };
  #thinking = false;
  #noticed?: string;
  #granted?: boolean;

  constructor(session: Session) {
    this.#session = session;
  }

  get listening(): boolean {
    return this.#run !== undefined;
  }

  /** The recognizer has confirmed that it listens. */
  get live(): boolean {
    return !!this.#run?.live;
  }

  get finishing(): boolean {
    return !!this.#run?.finishing;
  }

  get speaking(): boolean {
    return this.#speech !== undefined;
  }

  set thinking(thinking: boolean) {
    this.#thinking = thinking;
    this.#showPhase();
  }

  /** Listens for one utterance. Resolves once listening has begun or failed. */
  listen(listening: Listening): Promise<void> {
    // The language can change at any time, but not in the middle of an utterance.
    if (this.#run && !this.#run.words && !this.#run.transcribing && this.#run.listening.lang !== listening.lang)
      this.#release();
    if (!this.#run) {
      this.#hush();
      const run: Run = (this.#run = {
        recognizer: this.#session.settings?.recognizer ?? this.#browserRecognizer,
        listening,
      });
      return (run.started = this.#begin(run));
    }
    return this.#run.started ?? Promise.resolve();
  }

  /** Ends the utterance, and has what was said so far acted on. */
  finish(): void {
    const run = this.#run;
    if (!run?.recognizer.finish) return this.conclude();
    run.finishing = true;
    run.recognizer.finish();
  }

  /** Ends the utterance without waiting for the recognizer's last word. */
  conclude(): void {
    const run = this.#run;
    // It has ended already, and all its words are still to come.
    if (run?.transcribing) return;
    this.#release();
    if (run?.words) run.listening.final([run.words]);
    else run?.listening.ended();
  }

  /** Resolves with false if it was interrupted. */
  async speak(text: string, lang: string): Promise<boolean> {
    const settings = this.#session.settings;
    if (!settings || settings.muted || !text) return true;
    this.#release();
    this.#hush();
    const speech = (this.#speech = { synthesizer: settings.synthesizer ?? this.#browserSynthesizer });
    this.#showPhase();
    try {
      const { onDevice, replyVoice: voices } = settings;
      const rate = Math.min(Math.max(Number(settings.replyRate) || 1, 0.5), 2);
      await speech.synthesizer.speak(text, { lang, onDevice, ...(voices && { voices }), ...(rate !== 1 && { rate }) });
    } catch (error) {
      // The reply is on screen, so the visitor needs no second message.
      this.#session.dispatch('voice-error', asProblem(error));
    }
    if (this.#speech !== speech) return false;
    this.#speech = undefined;
    this.#showPhase();
    return true;
  }

  release(): void {
    this.#release();
    this.#showPhase();
  }

  hush(): void {
    if (!this.#speech) return;
    this.#hush();
    this.#showPhase();
  }

  async #begin(run: Run): Promise<void> {
    const { lang, phrases, notices, interim, final, ended } = run.listening;
    const end = (problem?: Problem): void => {
      if (this.#run !== run) return;
      this.#release();
      if (problem?.code === 'microphone-denied') this.#permit(false);
      ended(problem);
    };
    const listener: RecognitionListener = {
      interim: (text) => {
        if (this.#run === run) interim((run.words = text));
      },
      final: (alternatives) => {
        if (this.#run !== run) return;
        this.#release();
        final(alternatives);
      },
      end,
    };
    try {
      const { onDevice = false, recognizer, transcribeUrl } = this.#session.settings ?? {};
      if (transcribeUrl && !recognizer) {
        const loaded = await import('./transcriber.js').catch(() => end(LOAD_FAILED));
        if (!loaded || this.#run !== run || run.finishing) return end();
        run.recognizer = loaded.transcriber(this.#session, transcribeUrl, run.listening.underWay, () => {
          run.transcribing = true;
          this.#showPhase();
        });
      }
      const started = await run.recognizer.start({ lang, phrases, onDevice }, listener);
      const notice = notices[started?.audio] ?? notices.site;
      this.#permit(true);
      if (notice !== this.#noticed && this.#session.state.open) {
        this.#session.update({ notice: (this.#noticed = notice) });
        this.#session.notify({ type: 'onboarding', step: 'shown' });
      }
      run.live = true;
      this.#showPhase();
    } catch (error) {
      end(asProblem(error));
    }
  }

  #permit(granted: boolean): void {
    if (granted !== this.#granted) this.#session.notify({ type: 'permission', granted });
    this.#granted = granted;
  }

  #release(): void {
    const run = this.#run;
    this.#run = undefined;
    run?.recognizer.stop();
  }

  #hush(): void {
    const speech = this.#speech;
    this.#speech = undefined;
    speech?.synthesizer.cancel();
  }

  #showPhase(): void {
    const thinking = this.#thinking || this.#run?.transcribing;
    const busy = this.#run?.live ? 'listening' : 'idle';
    this.#session.update({ phase: this.#speech ? 'speaking' : thinking ? 'thinking' : busy });
  }
}
