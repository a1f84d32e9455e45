import type { Readers } from '../../readers.js';
import { fold } from '../../tokenize.js';
import { readersFrom } from '../../values/builder/index.js';
import { viewOf } from '../../values/builder/view.js';
import { dates, durations, times } from './calendar.js';
import { codes } from './codes.js';
import { numbers } from './numbers.js';

const german = readersFrom({
  lang: 'de',
  the: 'der|die|das|den|dem|am',
  of: 'des|der|von|vom',
  and: 'und',
  counted: 'Personen|Person|Erwachsene|Kinder|Gäste|Leute|Reisende|Tickets|Karten|Zimmer|Stock|Etage|Klasse|Prozent',
  everyday: { 'ein|eine|einen|einem|einer|eines': 0.5, 'halb|halbe|achte|achten|Nikolaus': 0.6 },
  notAfter: { Abend: 'guten|schönen', morgen: 'guten|am|heute|gestern|jeden|diesen|frühen' },
  numbers,
  codes,
  durations,
  times,
  dates,
});

/** An address writes "Müller" as "mueller". */
const withoutUmlauts = viewOf((tokens, at) => {
  const token = tokens[at]!;
  return [{ ...token, word: fold(token.text.normalize().replace(/[äöü]/gi, '$&e')) }];
});

export const readers: Readers = { ...german, email: withoutUmlauts(german.email), url: withoutUmlauts(german.url) };
