import type { Change } from '../page/change.js';

/** Each step holds on to parts of the page. */
const MOST_STEPS = 100;

interface Step {
  changes: Change[];
  /** The form that was spoken to. */
  scope?: Element;
}

/** What can be undone and redone. It lives in memory alone. */
export class History {
  readonly #steps: Record<'undo' | 'redo', Step[]> = { undo: [], redo: [] };
  #turn?: object;

  get canUndo(): boolean {
    return this.#steps.undo.length > 0;
  }

  /** Changes that come with the same `turn` are one step. */
  record(change: Change, turn: { scope?: Element }): void {
    const { undo } = this.#steps;
    if (turn === this.#turn) undo.at(-1)?.changes.push(change);
    else undo.push({ changes: [change], scope: turn.scope });
    if (undo.length > MOST_STEPS) undo.shift();
    this.#turn = turn;
    this.#steps.redo = [];
  }

  /** Resolves with whether all of the step was restored, or with nothing if there is none. */
  async step(direction: 'undo' | 'redo', within?: Element): Promise<boolean | undefined> {
    const steps = this.#steps[direction];
    const at = steps.findLastIndex(({ scope }) => !within || !scope || scope === within);
    const [step] = at < 0 ? [] : steps.splice(at, 1);
    if (!step) return undefined;
    const { changes, scope } = step;
    this.#turn = undefined;
    const back: Change[] = [];
    let whole = true;
    for (let change; (change = changes.at(-1)); changes.pop()) {
      const { ok, redo } = await change.revert().catch((error: unknown) => {
        // The code that reverts may have failed to load. What is left of the step can be asked for again.
        steps.splice(at, 0, step);
        throw error;
      });
      whole &&= ok;
      if (redo) back.push(redo);
    }
    if (back.length) this.#steps[direction === 'undo' ? 'redo' : 'undo'].push({ changes: back, scope });
    return whole;
  }

  clear(): void {
    this.#steps.undo = [];
    this.#steps.redo = [];
    this.#turn = undefined;
  }
}
