import { combined, inflected, series } from '../../values/builder/frames.js';
import type { NumberWords } from '../../values/builder/words.js';

const CASES = 'e|er|es|en|em';

export const numbers: NumberWords = {
  cardinals: {
    ...series(
      `null eins|ein zwei|zwo drei vier fünf|fuenf sechs sieben acht neun zehn elf zwölf|zwoelf dreizehn vierzehn
       fünfzehn|fuenfzehn sechzehn siebzehn achtzehn neunzehn`,
      0,
    ),
    [combined('ein', CASES)]: 1,
    ...series('zwanzig dreißig vierzig fünfzig|fuenfzig sechzig siebzig achtzig neunzig', 20, 10),
  },
  unitsFirst: true,
  scales: {
    dutzend: 12,
    hundert: 100,
    'tausend|tsd': 1e3,
    'million|millionen|mio': 1e6,
    'milliarde|milliarden|mrd': 1e9,
    'billion|billionen': 1e12,
    'billiarde|billiarden': 1e15,
    'trillion|trillionen': 1e18,
  },
  ordinals: inflected({ erst: 1, zweit: 2, dritt: 3, viert: 4, siebt: 7, acht: 8, milliardst: 1e9 }, CASES),
  ordinalEnding: combined('t|st', CASES),
  ordinalDot: true,
  parts: { [combined('halb', `|${CASES}`)]: 2, drittel: 3, viertel: 4, siebtel: 7, achtel: 8 },
  partEnding: 'tel|stel',
  fractions: { [combined('halb', `|${CASES}`)]: 0.5, 'hälfte|die hälfte': 0.5, anderthalb: 1.5 },
  point: 'Komma|Punkt',
  over: 'durch|geteilt durch|über',
  minus: 'minus',
  plus: 'plus',
  percent: 'Prozent',
  currencies: {
    'Euro|Euros': 'EUR',
    'Dollar|Dollars': '$',
    'US-Dollar': 'USD',
    'Franken|Schweizer Franken': 'CHF',
    'Pfund Sterling|britische Pfund': 'GBP',
    Yen: 'JPY',
  },
  cents: 'Cent|Cents|Rappen',
};
