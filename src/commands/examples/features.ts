import type { Lexicon } from '../../language/lexicon.js';
import { wordsOf } from '../../language/tokenize.js';

export type Features = Map<string, number>;

export function featuresOf(text: string, lexicon: Lexicon): Features {
  const features: Features = new Map();
  for (const word of wordsOf(text)) {
    features.set(`w${lexicon.stem(word)}`, 1);
    const padded = ` ${word} `;
    for (let at = 0; at + 4 <= padded.length; at++) features.set(`c${padded.slice(at, at + 4)}`, 0.5);
  }
  return features;
}
