import type { Change } from '../page/change.js';

/** Each step holds on to parts of the page. */
const MOST_STEPS = 100;

/** What can be undone and redone. It lives in memory alone. */
export class History {
  readonly #steps: Record<'undo' | 'redo', Change[][]> = { undo: [], redo: [] };
  #turn?: object;

  get canUndo(): boolean {
    return this.#steps.undo.length > 0;
  }

  /** Changes that come with the same `turn` are one step. */
  record(change: Change, turn: object): void {
    const { undo } = this.#steps;
    if (turn === this.#turn) undo.at(-1)?.push(change);
    else undo.push([change]);
    if (undo.length > MOST_STEPS) undo.shift();
    this.#turn = turn;
    this.#steps.redo = [];
  }

  /** Resolves with whether all of the step was restored, or with nothing if there is none. */
  async step(direction: 'undo' | 'redo'): Promise<boolean | undefined> {
    const changes = this.#steps[direction].pop();
    if (!changes) return undefined;
    this.#turn = undefined;
    const back: Change[] = [];
    let whole = true;
    for (const change of changes.reverse()) {
      const { ok, redo } = await change.revert();
      whole &&= ok;
      if (redo) back.push(redo);
    }
    if (back.length) this.#steps[direction === 'undo' ? 'redo' : 'undo'].push(back);
    return whole;
  }

  clear(): void {
    this.#steps.undo = [];
    this.#steps.redo = [];
    this.#turn = undefined;
  }
}
