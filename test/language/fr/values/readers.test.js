import { readers } from '../../../../src/language/fr/values/index.ts';
import { inScales, testsOf } from '../../values/reading.js';

const { reads, finds, roundTrips } = testsOf(readers, 'fr-FR');

const SMALL =
  `zéro un deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize dix-sept dix-huit
  dix-neuf`.split(/\s+/);
const TENS = { 20: 'vingt', 30: 'trente', 40: 'quarante', 50: 'cinquante', 60: 'soixante', 80: 'quatre-vingt' };
const SCALES = { 100: 'cent', 1000: 'mille', 1_000_000: 'millions' };

function small(amount) {
  if (amount < 20) return SMALL[amount];
  const ten = amount - (amount % (amount < 60 ? 10 : 20));
  return TENS[ten] + (amount === ten ? '' : (amount % 10 === 1 && ten < 80 ? ' et ' : '-') + SMALL[amount - ten]);
}

const scaled = (count, size) => (count === 1 && size < 1e6 ? SCALES[size] : `${say(count)} ${SCALES[size]}`);
const say = (amount) => inScales(amount, [1e6, 1000, 100], scaled, small);

describe('French values', () => {
  roundTrips(say);
  roundTrips((amount) => say(amount).replaceAll('-', ' '));
  reads('number', {
    'huitante-six': 86,
    'quatorze cent douze': 1412,
    'six milliards et demi': 6.5e9,
    'sept huitièmes': 0.875,
    'un dixième': 0.1,
    'quatre-vingt-onzième': '91.',
    'trois centième': '300.',
    '12e': '12.',
    'huit virgule zéro six': 8.06,
    '7 250,5': 7250.5,
    'six euros quatre-vingts': '6.8 EUR',
    'trente pour cent': '30%',
    'cent cent': undefined,
  });
  reads('date', {
    'le quatorze août mille neuf cent quatre-vingt-seize': '1996-08-14',
    '9 sept. 2031': '2031-09-09',
    'samedi prochain': '2026-03-14',
    'samedi en huit': '2026-03-14',
    "d'ici dix jours": '2026-03-14',
    'il y a trois mois': '2025-12-04',
    "le 6 juin de l'année prochaine": '2027-06-06',
    'la fête des mères 2023': '2023-06-04',
    'le trente février': undefined,
  });
  reads('dateRange', { "6 jusqu'au 11 juillet": '2026-07-06 2026-07-11' });
  reads('time', {
    'six heures moins le quart': '05:45?',
    'minuit vingt': '00:20',
    "trois heures dix de l'après-midi": '15:10',
    '21 h 05': '21:05',
    "dans un quart d'heure": '10:15',
    'seize heures du matin': undefined,
  });
  reads('duration', { 'une heure et demie': '1.5 hour', 'deux heures vingt': '140 minute' });
  reads('phone', {
    'zéro un quarante quatre-vingt-deux soixante et onze dix': '0140827110',
    'zéro quatre vingt-deux trente seize onze': '0422301611',
  });
  reads('postcode', { 'soixante-neuf mille trois': '69003' });
  reads('email', { 'léa tiret roux arobase boutique point f r': 'lea-roux@boutique.fr' });
  reads('spelling', { 'p i e deux r e': 'pierre', 'z o e accent aigu': 'zoé' });
  finds('date', { "j'ai sept enfants": [], 'il y a un problème': [] });
  finds('spelling', { 'il y a un problème': [] });

  testsOf(readers, 'fr-CA').reads('postcode', { 'h deux x un y quatre': 'H2X 1Y4' });
});
