import type { CalendarDate } from '../../readers.js';
import { addDays, daysBetween } from '../../values/calendar.js';
import { fromEaster, nth, on, regional } from '../../values/holidays.js';
import type { DateWordLists, DurationWords, TimeWords } from '../../values/builder/words.js';

export const durations: DurationWords = {
  units: {
    month: 'mois-ci',
    week: 'semaine-ci',
    night: 'nuit|nuits|nuitée|nuitées',
    day: 'journée|journées',
    year: 'année|années',
    hour: 'h',
    minute: 'min|mn',
    second: 'sec',
  },
  lengths: {
    'quinzaine|quinzaines': [2, 'week'],
    'trimestre|trimestres': [3, 'month'],
    'semestre|semestres': [6, 'month'],
    'décennie|décennies': [10, 'year'],
  },
  workingDays: 'jour ouvré|jours ouvrés|jour ouvrable|jours ouvrables',
  ahead: "dans|d'ici|d'ici-à|sous {span}",
  ago: 'il-y-a|voilà|ça-fait {span}',
};

export const times: TimeWords = {
  at: 'à|vers|dès|avant|après',
  hours: 'heures|heure',
  hoursCount: true,
  fractions: { 'quart|un quart|le quart': 15, 'demie|demi': 30, 'trois quarts': 45 },
  past: '{minutes} après {hour} ~0.8; {hour} passées-de|passé-de {minutes}',
  to: '{hour} moins {minutes} ~0.95; {minutes} avant {hour} ~0.8',
  named: { midi: 12, minuit: 0 },
  periods: {
    'du matin|le matin|ce matin|au matin|matin|du mat|dans la matinée|en matinée|de la matinée': 0,
    "de l'après-midi|l'après-midi|cet après-midi|cette après-midi|après-midi|dans l'après-midi|en après-midi|de l'aprem|cet aprem": 12,
    'du soir|le soir|ce soir|au soir|soir|en soirée|dans la soirée|de la soirée': 13,
    'de la nuit|cette nuit|la nuit|dans la nuit': 18,
  },
  exactly: 'pile|précises|précise|tapantes|environ',
  now: 'maintenant|tout de suite',
};

export const dates: DateWordLists = {
  days: { 'ce jour|ce matin|ce midi|cet après-midi|ce soir|cette nuit|aujourdhui': 0, 'la nuit dernière': -1 },
  daysFromLast: {
    'même jour|jour même|même date': 0,
    "lendemain|jour suivant|jour d'après": 1,
    surlendemain: 2,
    "veille|jour précédent|jour d'avant": -1,
    'avant-veille': -2,
  },
  offsets: {
    'ce|cet|cette|en cours|courant|courante': 0,
    "prochain|prochaine|suivant|suivante|qui vient|à venir|d'après": 1,
    "dernier|dernière|passé|passée|précédent|précédente|d'avant": -1,
  },
  coming: 'qui vient|à venir|ce prochain',
  day: 'jour',
  year: 'année',
  on: 'en',
  hedge: 'de préférence|plutôt|idéalement|peut-être',
  weeksOn: { 'en huit': 1, 'en quinze': 2 },
  weekend: 'week-end|weekend',
  last: 'dernier',
  start: 'début',
  end: 'fin',
  dayAlone: 'le {day} ~0.55; le {ordinal} ~0.45',
  later: '{span} après|plus-tard; après|au-bout-de {span} ~0.8',
  earlier: '{span} avant|plus-tôt|auparavant',
  after:
    'dans? {span} après|à-partir-de|à-partir-du|à-partir-d|à-compter-de|à-compter-du|à-compter-d|depuis {date}; {date} dans {span} ~0.8; {span} de|d {date} ~0.6',
  before: '{span} avant {date}',
  until: "au|à|jusqu'au|jusqu'à",
  between: 'entre',
  holidays: {
    "nouvel an|jour de l'an|premier de l'an": on(1, 1),
    épiphanie: on(1, 6),
    chandeleur: on(2, 2),
    'saint-valentin|st-valentin': on(2, 14),
    'journée de la femme|journée des femmes': on(3, 8),
    'mardi gras': fromEaster(-47),
    'mercredi des cendres': fromEaster(-46),
    'dimanche des rameaux': fromEaster(-7),
    'vendredi saint': fromEaster(-2),
    'pâques|dimanche de pâques': fromEaster(0),
    'lundi de pâques': fromEaster(1),
    "ascension|jeudi de l'ascension": fromEaster(39),
    pentecôte: fromEaster(49),
    'lundi de pentecôte': fromEaster(50),
    'fête du travail': regional(on(5, 1), { CA: nth(1, 1, 9) }),
    'fête des mères': regional(nth(2, 7, 5), { FR: mothersDay }),
    'fête des pères': regional(nth(3, 7, 6), { BE: nth(2, 7, 6), CH: nth(1, 7, 6) }),
    'fête de la musique': on(6, 21),
    'fête nationale': regional(on(7, 14), { BE: on(7, 21), CH: on(8, 1), CA: on(6, 24), LU: on(6, 23) }),
    assomption: on(8, 15),
    'action de grâce|action de grâces|thanksgiving': regional(nth(4, 4, 11), { CA: nth(2, 1, 10) }),
    halloween: on(10, 31),
    toussaint: on(11, 1),
    armistice: on(11, 11),
    'black friday|vendredi noir|vendredi fou': nth(4, 4, 11, 1),
    'réveillon de noël|veille de noël': on(12, 24),
    noël: on(12, 25),
    "saint-sylvestre|st-sylvestre|réveillon du nouvel an|réveillon du jour de l'an": on(12, 31),
  },
};

/** The last Sunday of May, or a week later when that is Whit Sunday. */
function mothersDay(year: number): CalendarDate {
  const sunday = nth(-1, 7, 5)(year);
  return daysBetween(sunday, fromEaster(49)(year)) ? sunday : addDays(sunday, 7);
}
