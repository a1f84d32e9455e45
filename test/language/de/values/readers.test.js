import { readers } from '../../../../src/language/de/values/index.ts';
import { inScales, testsOf } from '../../values/reading.js';

const { reads, finds, roundTrips } = testsOf(readers, 'de-DE');

const SMALL =
  `null ein zwei drei vier fünf sechs sieben acht neun zehn elf zwölf dreizehn vierzehn fünfzehn sechzehn siebzehn
  achtzehn neunzehn`.split(/\s+/);
const TENS = 'zwanzig dreißig vierzig fünfzig sechzig siebzig achtzig neunzig'.split(' ');
const SCALES = { 100: 'hundert', 1000: 'tausend', 1_000_000: ' Millionen ' };

function say(amount, link) {
  const small = (n) => SMALL[n] ?? [...(n % 10 ? [SMALL[n % 10], 'und'] : []), TENS[Math.floor(n / 10) - 2]].join(link);
  return inScales(amount, [1e6, 1000, 100], (count, size) => say(count, link) + link + SCALES[size], small, link);
}

describe('German values', () => {
  roundTrips((amount) => say(amount, ''));
  roundTrips((amount) => say(amount, ' '));
  reads('number', {
    'sieben Billionen': 7e12,
    dreieinhalb: 3.5,
    viereinhalbtausend: 4500,
    'sieben Zwanzigstel': 0.35,
    'sechs Komma null neun': 6.09,
    zweiundvierzigste: '42.',
    'zwei hundert zwölfter': '212.',
    'neun Euro neunzig': '9.9 EUR',
    '6.250,5': 6250.5,
    einsam: undefined,
    Achtung: undefined,
    zwanzigundvier: undefined,
  });
  reads('date', {
    'am vierzehnten August neunzehnhundertsechsundneunzig': '1996-08-14',
    'Samstag, den 6. Juni': '2026-06-06',
    '6. 8. 2031': '2031-08-06',
    'elfter siebter': '2026-07-11',
    'übernächsten Montag': '2026-03-16',
    'kommenden Samstag': '2026-03-07',
    'morgen in zwei Wochen': '2026-03-19',
    'vor drei Monaten': '2025-12-04',
    'zweiter Advent': '2026-12-06',
    'dritter Advent': '2026-12-13',
    '30. Februar': undefined,
  });
  reads('dateRange', { '6. bis zum 11. Juli': '2026-07-06 2026-07-11' });
  reads('time', {
    'halb sieben': '06:30?',
    'halb eins': '12:30?',
    'dreiviertel neun': '08:45?',
    'fünf nach halb sechs abends': '17:35',
    'einundzwanzig Uhr fünf': '21:05',
    '16.45 Uhr': '16:45',
    'nachts um drei': '03:00',
    '25 Uhr': undefined,
  });
  reads('duration', { 'eine Dreiviertelstunde': '45 minute', 'anderthalb Tage': '1.5 day' });
  reads('phone', {
    'null dreißig zwo zwo vierundachtzig dreimal die sieben': '0302284777',
    '089 / 55 66 77': '089556677',
  });
  reads('postcode', { 'null vier eins null neun': '04109' });
  reads('email', { 'Jörg Punkt Bär ät Laden Punkt at': 'joerg.baer@laden.at' });
  reads('spelling', { 'Berta o Umlaut Doppel l': 'böll' });
  finds('date', { 'guten Morgen': [], 'heute Morgen': ['heute Morgen'], 'morgen um 8 am Bahnhof': ['morgen'] });
  finds('time', { 'von 9 bis 5 nachmittags': ['5 nachmittags'] });
  finds('number', { 'ein Tisch für vier': ['vier'] });

  const swiss = testsOf(readers, 'de-CH');
  swiss.reads('number', { '6’250.50': 6250.5, '6.250': 6.25 });
  swiss.reads('postcode', { achttausendvier: '8004' });
});
