import type { Turn } from '../protocol/command.js';
import type { Invocation } from './site/invocation.js';
import type { Thread } from './thread.js';

/** Takes turns one at a time, in the order given. */
export class TurnQueue {
  /** Those of the turns that have not ended, in order. */
  threads: Thread[] = [];

  #last: Promise<unknown> = Promise.resolve();

  /** `holder` is a handler that may have asked for this turn, and be waiting for it. `take` must call `remove`. */
  add(thread: Thread, take: () => Promise<Turn>, holder?: Invocation): Promise<Turn> {
    this.threads.push(thread);
    const last = this.#last;
    const turn = holder ? holder.admit(last, take) : last.then(take);
    this.#last = last.then(() => turn);
    return turn;
  }

  remove(thread: Thread): void {
    this.threads = this.threads.filter((other) => other !== thread);
  }

  /** Resolves when no turn is under way or waiting. */
  async idle(): Promise<void> {
    for (let last; last !== this.#last;) await (last = this.#last);
  }
}
