import type { RecognitionListener, RecognitionRequest, RecognitionRun, Recognizer } from '../protocol/speech.js';
import { Listening } from './listening.js';

/** The browser's own recognition: on the device where it has the language there, else through its vendor's service. */
export class BrowserRecognizer implements Recognizer {
  #listening?: Listening;

  /** Replaces a run in progress. Rejects with the code `speech-cancelled` if it is stopped before it has begun. */
  start(request: RecognitionRequest, listener: RecognitionListener): Promise<RecognitionRun> {
    this.stop();
    this.#listening = new Listening(request, listener);
    return this.#listening.started;
  }

  finish(): void {
    this.#listening?.finish();
  }

  stop(): void {
    this.#listening?.stop();
    this.#listening = undefined;
  }
}
