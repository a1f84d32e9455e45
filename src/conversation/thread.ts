import type { Command } from '../protocol/command.js';
import type { Question } from '../understand/request.js';
import type { Outcome } from './executor.js';

export interface Acted {
  outcomes: Outcome[];
  question?: Question;
  /** How often in a row a handler's question has had no answer. */
  misses?: number;
  afterReply?: Command[];
}

/** A handler that has ended the turn to ask the visitor, or to wait for the site. */
export interface Pause {
  question: Question;
  answer(value: unknown): void;
  cancel(): void;
}

/** The commands of one utterance. They outlast their turn when a site's handler asks or waits. */
export class Thread {
  /** What has run and has not been told yet. */
  readonly outcomes: Outcome[] = [];
  readonly afterReply: Command[] = [];
  /** Resolves when all has run, with a question that is left open. */
  work?: Promise<Question | undefined>;
  pause?: Pause;
  /** The visitor has asked for whatever handler is at work to end. */
  readonly interruption = new EventTarget();
  interrupted = false;
  /** It began with speech, so a later question may turn the microphone on. */
  spoken = false;

  readonly #recall: (thread: Thread) => void;
  #wake?: (question?: Question) => void;
  #recalled = false;

  /** `recall` queues a turn that follows the thread. */
  constructor(recall: (thread: Thread) => void) {
    this.#recall = recall;
  }

  /** Resolves when the commands have run, or a handler has paused. */
  async follow(): Promise<Acted> {
    const question =
      this.pause?.question ??
      (await new Promise<Question | undefined>((resolve, reject) => {
        this.#wake = resolve;
        this.work?.then(resolve, reject);
      }));
    this.#wake = undefined;
    this.#recalled = false;
    return { outcomes: this.outcomes.splice(0), question, afterReply: this.afterReply.splice(0) };
  }

  /** Pauses or, with no `pause`, goes on though the visitor has said nothing. Either way, a turn tells of it. */
  proceed(pause?: Pause): void {
    this.pause = pause;
    if (pause && this.#wake) this.#wake(pause.question);
    else if (!this.#recalled) {
      this.#recalled = true;
      this.#recall(this);
    }
  }

  interrupt(): void {
    this.interrupted = true;
    this.interruption.dispatchEvent(new Event('abort'));
  }
}
