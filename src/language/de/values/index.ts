import { readersFrom } from '../../values/builder/index.js';
import { dates, durations, times } from './calendar.js';
import { codes } from './codes.js';
import { numbers } from './numbers.js';

export const readers = readersFrom({
  lang: 'de',
  the: 'der|die|das|den|dem|am',
  of: 'des|der|von|vom',
  and: 'und',
  counted: 'Personen|Person|Erwachsene|Kinder|Gäste|Leute|Reisende|Tickets|Karten|Zimmer|Stock|Etage|Klasse|Prozent',
  everyday: { 'ein|eine|einen|einem|einer|eines': 0.5, 'halb|halbe|achte|achten': 0.6 },
  notAfter: { morgen: 'guten|am|heute|gestern|jeden|diesen|frühen' },
  numbers,
  codes,
  durations,
  times,
  dates,
});
