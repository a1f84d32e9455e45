import { readersFrom } from '../../values/builder/index.js';
import { dates, durations, times } from './calendar.js';
import { codes } from './codes.js';
import { numbers } from './numbers.js';

export const readers = readersFrom({
  lang: 'fr',
  the: 'le|la|l',
  of: 'de|du|d',
  and: 'et',
  counted:
    'personnes|personne|adultes|adulte|enfants|voyageurs|passagers|billets|places|chambres|bagages|étage|rue|avenue|boulevard|pour cent',
  everyday: { 'un|une': 0.5, neuf: 0.85, 'demi|demie|second|seconde|une seconde': 0.6, noël: 0.6 },
  notAfter: { moins: 'au|ou', cent: 'pour', demain: 'après', hier: 'avant' },
  numbers,
  codes,
  durations,
  times,
  dates,
});
