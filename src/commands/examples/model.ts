import { eachFeature } from './features.js';
import type { Word } from './words.js';

/** Its length is 1, counting the features that no example has, which are left out. */
interface Vector {
  ids: Int32Array;
  values: Float32Array;
}

interface Row extends Vector {
  group: number;
  index: number;
}

/** How much of a sentence a group accounts for, and which of its sentences is most like it. */
export interface Share {
  group: number;
  share: number;
  nearest: number;
}

const UNSEEN_WEIGHT = 0.7;
const RIDGE = 0.6;
const SWEEPS = 8;
/** Only so many sentences, the most alike, take part in a fit. */
const SHORTLIST = 120;

function dot({ ids, values }: Vector, dense: Float32Array): number {
  let sum = 0;
  for (let at = 0; at < ids.length; at++) sum += values[at]! * dense[ids[at]!]!;
  return sum;
}

function add({ ids, values }: Vector, times: number, dense: Float32Array): void {
  for (let at = 0; at < ids.length; at++) dense[ids[at]!]! += times * values[at]!;
}

/**
 * Explains a sentence as a mixture of known ones, by ridge regression without negative parts. Unlike with plain
 * similarity, words that several groups share count once, so the words that tell them apart decide.
 */
export class Model {
  readonly #ids = new Map<number, number>();
  readonly #rows: Row[] = [];
  readonly #weights: number[];
  readonly #residual: Float32Array;

  constructor(groups: Word[][][]) {
    const lastRow: number[] = [];
    const totals: number[] = [];
    const squares: number[] = [];
    const inGroup: number[] = [];
    groups.forEach((sentences, group) => {
      const first = this.#rows.length;
      sentences.forEach((words, index) => {
        const ids: number[] = [];
        const values: number[] = [];
        eachFeature(words, (feature, weight) => {
          let id = this.#ids.get(feature);
          if (id === undefined) {
            this.#ids.set(feature, (id = lastRow.push(-1) - 1));
            totals[id] = squares[id] = inGroup[id] = 0;
          }
          if (lastRow[id] === this.#rows.length) return;
          if (lastRow[id]! < first) inGroup[id] = 0;
          lastRow[id] = this.#rows.length;
          totals[id]!++;
          squares[id]! += 2 * inGroup[id]!++ + 1;
          ids.push(id);
          values.push(weight);
        });
        this.#rows.push({ ids: new Int32Array(ids), values: new Float32Array(values), group, index });
      });
    });
    // A feature weighs less the more groups it is spread over, however often one group repeats it.
    const rarity = (spread: number): number => Math.log(1 + (groups.length + 1) / spread);
    this.#weights = totals.map((total, id) => rarity(total ** 2 / squares[id]!) / rarity(1));
    for (const row of this.#rows) this.#weigh(row);
    this.#residual = new Float32Array(totals.length);
  }

  /** The groups that have a part in the sentence, the largest first. */
  explain(words: Word[]): Share[] {
    const residual = this.#residual.fill(0);
    add(this.#vectorOf(words), 1, residual);
    const likeness = new Float32Array(this.#rows.map((row) => dot(row, residual)));
    const least = Math.max(likeness.slice().sort().at(-SHORTLIST) ?? 0, Number.MIN_VALUE);
    const parts = this.#rows
      .filter((_, at) => likeness[at]! >= least)
      .map((row) => ({ row, likeness: dot(row, residual), amount: 0 }))
      .sort((a, b) => b.likeness - a.likeness)
      .slice(0, SHORTLIST);
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      for (const part of parts) {
        const step = Math.max((dot(part.row, residual) - RIDGE * part.amount) / (1 + RIDGE), -part.amount);
        part.amount += step;
        if (step) add(part.row, -step, residual);
      }
    }
    const shares = new Map<number, Share>();
    for (const { row, amount } of parts) {
      const share = shares.get(row.group) ?? { group: row.group, share: 0, nearest: row.index };
      share.share += amount;
      shares.set(row.group, share);
    }
    return [...shares.values()].sort((a, b) => b.share - a.share);
  }

  #vectorOf(words: Word[]): Vector {
    const ids: number[] = [];
    const values: number[] = [];
    const met = new Set<number>();
    let unseen = 0;
    eachFeature(words, (feature, weight) => {
      if (met.has(feature)) return;
      met.add(feature);
      const id = this.#ids.get(feature);
      if (id === undefined) unseen += (weight * UNSEEN_WEIGHT) ** 2;
      else {
        ids.push(id);
        values.push(weight);
      }
    });
    const vector = { ids: new Int32Array(ids), values: new Float32Array(values) };
    this.#weigh(vector, unseen);
    return vector;
  }

  #weigh({ ids, values }: Vector, squares = 0): void {
    for (let at = 0; at < ids.length; at++) squares += (values[at]! *= this.#weights[ids[at]!]!) ** 2;
    const length = Math.sqrt(squares);
    for (let at = 0; at < ids.length; at++) values[at]! /= length;
  }
}
