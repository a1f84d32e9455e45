import type { Problem } from '../../protocol/command.js';
import type { RecognitionListener, RecognitionRequest, RecognitionRun } from '../../protocol/speech.js';
import { speechProblem } from '../problems.js';
import { SpeechDetector } from './detector.js';
import { openMicrophone } from './microphone.js';
import { microphoneProblem, transcriptionProblem } from './problems.js';
import { Resampler, SPEECH_RATE } from './resampler.js';
import { transcribe, type TranscriptionService } from './service.js';

/** In milliseconds. */
const WAIT = {
  permission: 60_000,
  audio: 5_000,
  firstWords: 15_000,
  /** For the audio that is still on its way from the device. */
  lastAudio: 200,
  /** On top of the clip's own length. */
  answer: 30_000,
};

export interface TranscriptionOptions extends TranscriptionService {
  /** While true, a pause does not end the utterance. */
  isHeld?(): boolean;
  /** The input level from 0 to 1, many times a second, and 0 when the microphone is released. */
  onLevel?(level: number): void;
  /** An utterance has begun, or has turned out to be noise. */
  onSpeech?(speaking: boolean): void;
  /** The microphone is released, and the clip is on its way. */
  onTranscribing?(): void;
}

/** One run: from asking for the microphone to the transcript of one utterance. */
export class Recording {
  readonly started: Promise<RecognitionRun>;

  readonly #request: RecognitionRequest;
  readonly #options: TranscriptionOptions;
  readonly #detector = new SpeechDetector();
  readonly #capture = new AbortController();
  readonly #run = new AbortController();
  #listener?: RecognitionListener;
  #resolve!: (run: RecognitionRun) => void;
  #reject!: (error: Error) => void;
  /** There is one once audio has come. */
  #resampler?: Resampler;
  #millisecondsHeard = 0;
  #finishing = false;
  #timer?: number;

  constructor(request: RecognitionRequest, listener: RecognitionListener, options: TranscriptionOptions) {
    this.#request = request;
    this.#listener = listener;
    this.#options = options;
    this.started = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    document.addEventListener('visibilitychange', () => document.hidden && this.#end(), { signal: this.#run.signal });
    if (document.hidden) this.#end();
    else this.#open().catch((error: unknown) => this.#end(microphoneProblem(error)));
  }

  stop(): void {
    this.#listener = undefined;
    this.#end();
  }

  finish(): void {
    if (this.#finishing || this.#capture.signal.aborted) return;
    if (!this.#resampler) return this.#end();
    this.#finishing = true;
    this.#after(WAIT.lastAudio, () => {
      const clip = this.#detector.finish();
      if (clip) void this.#send(clip);
      else this.#end();
    });
  }

  async #open(): Promise<void> {
    const { signal } = this.#capture;
    this.#after(WAIT.permission, () => this.#end(speechProblem('speech-timeout')));
    await openMicrophone((samples, rate) => this.#hear(samples, rate), this.#lost, signal);
    if (!signal.aborted) this.#after(WAIT.audio, this.#lost);
  }

  /** Half a sentence can mean something else than the whole, so what there is of it is dropped. */
  readonly #lost = (): void => this.#end(speechProblem('microphone-missing'));

  #hear(samples: Float32Array, rate: number): void {
    const detector = this.#detector;
    const options = this.#options;
    this.#resolve({ audio: 'site' });
    if (!this.#finishing) this.#after(WAIT.audio, this.#lost);
    if (this.#resampler?.rate !== rate) this.#resampler = new Resampler(rate);
    this.#millisecondsHeard += (1000 * samples.length) / rate;
    const wasSpeaking = detector.speaking;
    const clip = detector.push(this.#resampler.push(samples), this.#finishing || options.isHeld?.());
    if (clip) return void this.#send(clip);
    options.onLevel?.(detector.level);
    if (detector.speaking !== wasSpeaking) options.onSpeech?.(detector.speaking);
    // A sound at the last moment may be the first syllable, and gets a second to show it.
    const patience = WAIT.firstWords + (detector.level ? 1_000 : 0);
    if (!detector.speaking && this.#millisecondsHeard >= patience) this.#end(speechProblem('no-speech'));
  }

  async #send(clip: Float32Array): Promise<void> {
    this.#release();
    const wait = WAIT.answer + (1000 * clip.length) / SPEECH_RATE;
    this.#after(wait, () => this.#end(transcriptionProblem('transcription-timeout')));
    this.#options.onTranscribing?.();
    const answer = await transcribe(clip, this.#request, this.#options, this.#run.signal);
    if (typeof answer !== 'string') this.#end(answer);
    else this.#end(answer ? undefined : speechProblem('no-speech'), answer);
  }

  #end(problem?: Problem, words?: string): void {
    if (this.#run.signal.aborted) return;
    this.#run.abort();
    this.#release();
    if (!this.#resampler) return this.#reject(Object.assign(new Error(), problem ?? speechProblem('speech-cancelled')));
    if (words) this.#listener?.final([words]);
    this.#listener?.end(problem);
  }

  #release(): void {
    clearTimeout(this.#timer);
    if (this.#capture.signal.aborted) return;
    this.#capture.abort();
    this.#options.onLevel?.(0);
  }

  /** The run waits for one thing at a time. */
  #after(milliseconds: number, then: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(then, milliseconds);
  }
}
