import type { RecognitionListener, RecognitionRequest, RecognitionRun } from '../protocol/speech.js';
import { codeOfEngineError, speechProblem, type SpeechCode } from './problems.js';
import { readResults, type Heard } from './read-results.js';
import type { Engine, EngineClass, EngineEvent, EngineEventName, SpeechGlobals } from './web-speech.js';

/** In milliseconds. */
const WAIT = {
  availability: 1_000,
  start: 5_000,
  /** A run that is over sooner, with no words and no error, never really listened. */
  shortestRun: 500,
  firstWords: 15_000,
  moreWords: 3_000,
  moreAfterDoubtfulFinal: 1_500,
  moreAfterFinal: 600,
  lastResult: 1_000,
  resultOnDemand: 2_000,
  retry: 200,
};
const MAX_RETRIES = 2;
const MAX_PROMPT_WAITS = 12;
const MAX_PHRASES = 500;
/** On a scale to 10. Much more, and the engine hears the page's words where they were not said. */
const PHRASE_BOOST = 2;

const isHidden = (): boolean => document.hidden || document.visibilityState === 'hidden';

/** One run of the browser's engine, from the request to the end of one utterance. */
export class Listening {
  readonly started: Promise<RecognitionRun>;

  #request: RecognitionRequest;
  #listener?: RecognitionListener;
  #resolve!: (run: RecognitionRun) => void;
  #reject!: (error: Error) => void;
  /** The only engine whose events count. */
  #engine?: Engine;
  #timer?: number;
  #over = false;
  #finishing = false;
  #local = false;
  #biased = true;
  #retries = 0;
  #mayPrompt = true;
  #begunAt?: number;
  #callerReady?: Promise<void>;
  #heard?: Heard;

  constructor(request: RecognitionRequest, listener: RecognitionListener) {
    this.#request = request;
    this.#listener = listener;
    this.started = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    document.addEventListener('visibilitychange', this.#endIfHidden);
    this.#prepare().catch(() => this.#end('speech-unstable'));
  }

  stop(): void {
    this.#listener = undefined;
    this.#end('speech-cancelled');
  }

  /** Ends the utterance here. The engine may not have reported its first words yet, so it is given time to. */
  finish(): void {
    if (this.#over) return;
    if (this.#begunAt === undefined) return this.#end('speech-cancelled');
    this.#finishing = true;
    if (this.#heard) this.#heard.final = true;
    this.#after(WAIT.resultOnDemand, () => this.#end(this.#heard ? undefined : 'speech-cancelled'));
    this.#engine?.stop();
  }

  #endIfHidden = (): void => {
    if (isHidden()) this.#end('speech-cancelled');
  };

  async #prepare(): Promise<void> {
    const globals = window as SpeechGlobals;
    const Recognition = globals.SpeechRecognition ?? globals.webkitSpeechRecognition;
    if (!Recognition) return this.#end('speech-unsupported');
    // Safari has no `available`, so there the engine starts without leaving the visitor's tap.
    if (Recognition.available) this.#local = await this.#worksOnDevice(Recognition);
    this.#endIfHidden();
    if (this.#over) return;
    if (this.#request.onDevice && !this.#local) return this.#end('on-device-unavailable');
    this.#launch(Recognition);
    try {
      this.#mayPrompt = (await navigator.permissions.query({ name: 'microphone' })).state === 'prompt';
    } catch {
      // Where the browser does not tell, it may be asking.
    }
  }

  async #worksOnDevice(Recognition: EngineClass): Promise<boolean> {
    try {
      const answer = Recognition.available?.({ langs: [this.#request.lang], processLocally: true });
      const late = new Promise<void>((resolve) => this.#after(WAIT.availability, resolve));
      return (await Promise.race([answer, late])) === 'available';
    } catch {
      return false;
    }
  }

  #launch(Recognition: EngineClass): void {
    this.#release();
    this.#awaitStart(0);
    try {
      const engine = (this.#engine = new Recognition());
      engine.lang = this.#request.lang;
      engine.continuous = false;
      engine.interimResults = true;
      engine.maxAlternatives = 5;
      if (this.#local) {
        engine.processLocally = true;
        if (this.#biased) this.#bias(engine);
      }
      const on = (name: EngineEventName, handle: (event: EngineEvent) => void): void => {
        const guarded = (event: EngineEvent): void => {
          if (this.#engine === engine) handle(event);
        };
        // Polyfills support one way or the other. Getting an event twice does no harm.
        engine[`on${name}`] = guarded;
        engine.addEventListener?.(name, guarded);
      };
      on('start', () => this.#begin());
      on('audiostart', () => this.#begin());
      on('result', ({ results = [] }) => this.#hear(readResults(results)));
      on('error', ({ error }) => this.#onError(Recognition, error));
      on('end', () => this.#onEnd(Recognition));
      engine.start();
    } catch {
      this.#retry(Recognition);
    }
  }

  #bias(engine: Engine): void {
    const Phrase = (window as SpeechGlobals).SpeechRecognitionPhrase;
    const phrases = [...new Set(this.#request.phrases)].filter(Boolean).slice(0, MAX_PHRASES);
    try {
      if (Phrase) engine.phrases = phrases.map((phrase) => new Phrase(phrase, PHRASE_BOOST));
    } catch {
      // They are only a hint.
    }
  }

  /**
   * An engine that never answers looks just like an open permission prompt. So the wait is doubled where there may be
   * a prompt, and goes on while something outside the page has the focus.
   */
  #awaitStart(waits: number): void {
    this.#after(WAIT.start, () => {
      const prompting = this.#mayPrompt && (!waits || !document.hasFocus());
      if (prompting && waits < MAX_PROMPT_WAITS) this.#awaitStart(waits + 1);
      else this.#end('speech-timeout');
    });
  }

  #retry(Recognition: EngineClass): void {
    this.#release();
    if (++this.#retries > MAX_RETRIES) this.#end('speech-unstable');
    else this.#after(WAIT.retry * this.#retries, () => this.#launch(Recognition));
  }

  #begin(): void {
    if (!this.#heard && !this.#finishing) this.#after(WAIT.firstWords, () => this.#end('no-speech'));
    this.#begunAt ??= performance.now();
    this.#resolve({ audio: this.#local ? 'device' : 'browser-service' });
    this.#callerReady ??= new Promise((resolve) => setTimeout(resolve));
  }

  #hear(heard: Heard): void {
    this.#begin();
    const [text] = heard.readings;
    if (!text) return;
    if (text !== this.#heard?.readings[0]) this.#tell((listener) => listener.interim(text));
    this.#heard = heard;
    if (this.#finishing) return void (heard.final = true);
    // A final result is acted on at `end`, which follows at once unless the result was not really the last.
    if (heard.final) this.#after(heard.doubtful ? WAIT.moreAfterDoubtfulFinal : WAIT.moreAfterFinal, () => this.#end());
    else this.#after(WAIT.moreWords, () => this.#demandResult(heard));
  }

  /** Safari can go on listening after the visitor has finished, and may never mark a result final. */
  #demandResult(heard: Heard): void {
    heard.final = true;
    this.#after(WAIT.lastResult, () => this.#end());
    this.#engine?.stop();
  }

  /** `end` does not always follow an error, so nothing waits for it. */
  #onError(Recognition: EngineClass, error?: string): void {
    const code = codeOfEngineError(error);
    const lacksPack = this.#local && (code === 'language-unsupported' || code === 'speech-disabled');
    if (this.#heard?.final && !this.#heard.doubtful) this.#end();
    else if (error === 'phrases-not-supported' && this.#biased) {
      this.#biased = false;
      this.#launch(Recognition);
    } else if (lacksPack && this.#request.onDevice) this.#end('on-device-unavailable');
    else if (this.#callerReady) this.#end(code);
    else if (lacksPack) {
      // The visitor has not yet been told that the audio stays on the device.
      this.#local = false;
      this.#launch(Recognition);
    } else if (error === 'aborted') this.#retry(Recognition);
    else this.#end(code);
  }

  /** An engine that did begin is never restarted: on Android each start beeps. */
  #onEnd(Recognition: EngineClass): void {
    if (this.#begunAt === undefined) this.#retry(Recognition);
    else if (this.#heard?.final) this.#end();
    else if (this.#heard || performance.now() - this.#begunAt >= WAIT.shortestRun) this.#end('no-speech');
    else this.#end('speech-unstable');
  }

  /** With no code, what was heard is the utterance. */
  #end(code?: SpeechCode): void {
    if (this.#over) return;
    this.#over = true;
    this.#release();
    document.removeEventListener('visibilitychange', this.#endIfHidden);
    const problem = code && speechProblem(code);
    const readings = this.#heard?.readings;
    if (problem) this.#reject(Object.assign(new Error(), problem));
    else if (readings) this.#tell((listener) => listener.final(readings));
    this.#tell((listener) => listener.end(code === 'speech-cancelled' ? undefined : problem));
  }

  #release(): void {
    clearTimeout(this.#timer);
    const engine = this.#engine;
    this.#engine = undefined;
    try {
      engine?.abort();
    } catch {
      // It had not started.
    }
  }

  /** The listener hears nothing before its caller has seen `started` resolve, and nothing at all if it rejects. */
  #tell(call: (listener: RecognitionListener) => void): void {
    void this.#callerReady?.then(() => this.#listener && call(this.#listener));
  }

  /** The run waits for one thing at a time. */
  #after(milliseconds: number, then: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(then, milliseconds);
  }
}
