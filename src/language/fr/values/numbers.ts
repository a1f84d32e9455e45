import { inflected, series } from '../../values/builder/frames.js';
import type { NumberWords, Table } from '../../values/builder/words.js';

const CARDINALS = {
  ...series(
    `zéro un deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize dix-sept dix-huit
     dix-neuf`,
    0,
  ),
  ...series('vingt trente quarante cinquante soixante septante quatre-vingt|huitante|octante nonante', 20, 10),
};
const SCALES = { cent: 100, mille: 1e3, million: 1e6, milliard: 1e9, billion: 1e12, billiard: 1e15, trillion: 1e18 };

/** "Quatre" gives "quatrième", "cinq" "cinquième" and "neuf" "neuvième". */
const ORDINALS: Table = Object.fromEntries(
  Object.entries({ ...CARDINALS, ...SCALES })
    .filter(([, value]) => value)
    .map(([list, value]) => [
      list
        .replace(/e(?=\||$)/g, '')
        .replace(/q$/, 'qu')
        .replace(/f$/, 'v'),
      value,
    ]),
);
const DENOMINATORS = Object.fromEntries(Object.entries(ORDINALS).filter(([, value]) => value > 4));

export const numbers: NumberWords = {
  cardinals: { ...CARDINALS, une: 1, 'quatre-vingts': 80 },
  scores: [60, 80],
  scales: {
    ...inflected(SCALES, '|s'),
    mil: 1e3,
    'douzaine|douzaines': 12,
    'dizaine|dizaines': 10,
    'centaine|centaines': 100,
    'millier|milliers': 1e3,
  },
  ordinals: { ...inflected(ORDINALS, 'ième'), 'premier|première|1 er': 1, 'second|seconde': 2, dizième: 10 },
  ordinalEnding: 'ème',
  writtenEnding: 'er|ère|re|e|ième|è|nd|nde|°',
  parts: { 'demi|demis|demie|demies': 2, tiers: 3, 'quart|quarts': 4, ...inflected(DENOMINATORS, 'ièmes') },
  fractions: { 'demi|demie|moitié|la moitié': 0.5 },
  point: 'virgule|point',
  over: 'sur|divisé par',
  minus: 'moins',
  plus: 'plus',
  percent: 'pour cent|pourcent|pourcents|pour 100',
  currencies: {
    'euro|euros': 'EUR',
    'dollar|dollars|piastres': '$',
    'dollars américains': 'USD',
    'dollars canadiens': 'CAD',
    'franc|francs': 'franc',
    'francs suisses': 'CHF',
    'livres sterling': 'GBP',
    'balles|dirhams|dinars': '',
  },
  cents: 'centime|centimes|sous',
};
