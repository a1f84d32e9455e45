import { RELATED, type Word } from './words.js';

const LIGHT = 0.8;
const WEIGHTS = { alike: 1.3, related: 0.9, letters: 0.4, neighbours: 0.75, near: 0.3, themes: 0.6 };
const NEAR_WORDS = 3;
const PIECE_LETTERS = 4;

/** Features are told apart by a small integer, which is much quicker to look up than a string. */
const mix = (hash: number, value: number): number => (Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + value) & 0x3fffffff;

function hashOf(text: string, seed: number, start = 0, end = text.length): number {
  for (let at = start; at < end; at++) seed = mix(seed, text.charCodeAt(at));
  return mix(seed, 0);
}

/** Reports what sentences are compared by: stems, senses, pieces of words and pairs of words. Some come twice. */
export function eachFeature(words: Word[], report: (feature: number, weight: number) => void): void {
  const before: { hash: number; weight: number }[] = [];
  let lastTheme: number | undefined;
  for (const { text, stem, kind, senses } of words) {
    const weight = kind === 'light' ? LIGHT : 1;
    const hash = hashOf(stem, 1);
    report(hash, weight);
    for (const sense of senses) {
      const closeness = sense.startsWith(RELATED) ? WEIGHTS.related : WEIGHTS.alike;
      report(hashOf(sense, 1), (weight * closeness) / Math.sqrt(Math.sqrt(senses.length)));
    }

    const [previous = { hash: 0, weight }] = before;
    report(mix(mix(previous.hash, 2), hash), (WEIGHTS.neighbours * (weight + previous.weight)) / 2);
    for (const other of before) report(mix(mix(other.hash, 3), hash), WEIGHTS.near * Math.min(weight, other.weight));
    if (before.unshift({ hash, weight }) > NEAR_WORDS) before.pop();

    if (kind === 'light') continue;
    // A sum, so that "change my password" and "password update" have the same pair.
    const theme = hashOf(senses[0] ?? stem, 4);
    if (lastTheme !== undefined) report(mix(lastTheme + theme, 5), WEIGHTS.themes);
    lastTheme = theme;

    if (kind === 'plain') continue;
    const padded = ` ${text} `;
    const pieces = padded.length - PIECE_LETTERS + 1;
    for (let at = 0; at < pieces; at++) {
      report(hashOf(padded, 6, at, at + PIECE_LETTERS), WEIGHTS.letters / Math.sqrt(pieces));
    }
  }
}
