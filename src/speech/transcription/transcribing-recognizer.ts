import type { RecognitionListener, RecognitionRequest, RecognitionRun, Recognizer } from '../../protocol/speech.js';
import { Recording, type TranscriptionOptions } from './recording.js';

/** Records an utterance, and has the site's own service turn it into text. It has no interim words. */
export class TranscribingRecognizer implements Recognizer {
  readonly #options: TranscriptionOptions;
  #recording?: Recording;

  constructor(options: TranscriptionOptions) {
    this.#options = options;
  }

  /** Replaces a run in progress. Rejects with the code `speech-cancelled` if it is stopped before it has begun. */
  start(request: RecognitionRequest, listener: RecognitionListener): Promise<RecognitionRun> {
    this.stop();
    this.#recording = new Recording(request, listener, this.#options);
    return this.#recording.started;
  }

  finish(): void {
    this.#recording?.finish();
  }

  stop(): void {
    this.#recording?.stop();
    this.#recording = undefined;
  }
}
