import type { Prompts } from '../language/prompts.js';
import type { Problem } from '../protocol/command.js';
import type { RecognitionListener, Recognizer, Synthesizer } from '../protocol/speech.js';
import { BrowserRecognizer } from '../speech/browser-recognizer.js';
import { BrowserSynthesizer } from '../speech/browser-synthesizer.js';
import type { Session } from './session.js';

export interface Listening {
  lang: string;
  phrases: string[];
  notices: Prompts['audioGoesTo'];
  interim(text: string): void;
  final(alternatives: string[]): void;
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
  #run?: { recognizer: Recognizer; started?: Promise<void>; live?: boolean };
  #speech?: { synthesizer: Synthesizer };
  #thinking = false;
  #noticed?: string;

  constructor(session: Session) {
    this.#session = session;
  }

  get listening(): boolean {
    return this.#run !== undefined;
  }

  set thinking(thinking: boolean) {
    this.#thinking = thinking;
    this.#showPhase();
  }

  /** Listens for one utterance. Resolves once listening has begun or failed. */
  listen(listening: Listening): Promise<void> {
    if (!this.#run) {
      this.#hush();
      this.#run = { recognizer: this.#session.settings?.recognizer ?? this.#browserRecognizer };
      const run = this.#run;
      run.started = this.#begin(listening);
      return run.started;
    }
    return this.#run.started ?? Promise.resolve();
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
      await speech.synthesizer.speak(text, { lang, onDevice: settings.onDevice });
    } catch (error) {
      // The reply is on screen, so the visitor needs no second message.
      this.#session.dispatch('voice-error', asProblem(error));
    }
    if (this.#speech !== speech) return false;
    this.#speech = undefined;
    this.#showPhase();
    return true;
  }

  stop(): void {
    this.#release();
    this.#hush();
    this.#showPhase();
  }

  async #begin({ lang, phrases, notices, interim, final }: Listening): Promise<void> {
    const run = this.#run;
    if (!run) return;
    const end = (problem?: Problem): void => {
      if (this.#run !== run) return;
      this.stop();
      if (problem && problem.code !== 'speech-cancelled') this.#session.report(problem);
    };
    const listener: RecognitionListener = {
      interim: (text) => {
        if (this.#run === run) interim(text);
      },
      final: (alternatives) => {
        if (this.#run !== run) return;
        this.#release();
        final(alternatives);
      },
      end,
    };
    try {
      const onDevice = this.#session.settings?.onDevice ?? false;
      const started = await run.recognizer.start({ lang, phrases, onDevice }, listener);
      const notice = notices[started?.audio] ?? notices.site;
      if (notice !== this.#noticed && this.#session.state.open)
        this.#session.update({ notice: (this.#noticed = notice) });
      run.live = true;
      this.#showPhase();
    } catch (error) {
      end(asProblem(error));
    }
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
    const busy = this.#run?.live ? 'listening' : 'idle';
    this.#session.update({ phase: this.#speech ? 'speaking' : this.#thinking ? 'thinking' : busy });
  }
}
