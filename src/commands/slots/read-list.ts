import { textOf } from '../../language/tokenize.js';
import { isNumberKey, keysOf } from '../matching/keys.js';
import type { Scene } from '../matching/scene.js';
import { indexOf, type ListIndex } from './list.js';
import type { SlotReading } from './slot.js';
import type { Values } from './values.js';

/** In tokens. */
const LONGEST_VALUE = 30;
/** A name may take more tokens to say than to write: "four hundred and twelve". */
const SPOKEN_EXTRA = 6;

function indexIn(scene: Scene, values: Values): ListIndex | undefined {
  return scene.once('list', values, () => {
    try {
      return indexOf(values, scene.words);
    } catch (error) {
      if (!scene.options.onError) throw error;
      scene.options.onError(error);
      return undefined;
    }
  });
}

export function readList(
  scene: Scene,
  values: Values,
  at: number,
  threshold: number,
  allowsPart = true,
): SlotReading[] {
  const index = indexIn(scene, values);
  if (!index) return [];
  const { words } = scene;
  const least = scene.allowsNear ? threshold : 1;
  const meaningsOf = (key: string): Map<string, number> =>
    scene.once(index, `${least} ${key}`, () => index.meanings(key, least));
  const isTelling = (key: string): boolean => !words.titles.has(key) && !words.vocabulary.grammar.plain.has(key);
  const readings: SlotReading[] = [];
  const last = Math.min(scene.length, at + Math.min(index.longest + SPOKEN_EXTRA, LONGEST_VALUE));
  for (let end = at + 1; end <= last; end++) {
    const keys = scene.once('keys', `${at} ${end}`, () => keysOf(textOf(scene.utterance, at, end), words));
    // "Four twelve" and "one oh one" are numbers only where a list holds them.
    const asNumber = scene.edges(at).find((edge) => edge.end === end && isNumberKey(edge.key));
    const choices = index.whole(keys) ?? (asNumber && index.whole([asNumber.key]));
    if (choices) readings.push({ end, choices, sure: 1 });
    if (choices || !scene.allowsNear || !keys.some(isTelling)) continue;
    let found =
      keys.length <= index.longest && keys.every((key) => meaningsOf(key).size)
        ? index.holding(keys, keys.map(meaningsOf), allowsPart)
        : undefined;
    // A recognizer splits a name that it does not know.
    if (!found && keys.length === 2 && keys.every((key) => isTelling(key) && !isNumberKey(key))) {
      found = index.holding([keys.join('')], [meaningsOf(keys.join(''))], allowsPart);
    }
    if (found) readings.push({ ...found, end });
  }
  return readings;
}
