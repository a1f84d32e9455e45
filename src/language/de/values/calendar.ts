import { combined, inflected, series } from '../../values/builder/frames.js';
import { addDays, weekday } from '../../values/calendar.js';
import { fromEaster, nth, on, regional } from '../../values/holidays.js';
import type { DateWordLists, DurationWords, TimeWords } from '../../values/builder/words.js';

export const durations: DurationWords = {
  units: {
    night: 'Nacht|Nächte|Nächten|Übernachtung|Übernachtungen',
    day: 'Tagen|Tages',
    month: 'Monaten|Monats',
    year: 'Jahren|Jahres',
    hour: 'Std|h',
    minute: 'Min',
    second: 'Sek',
  },
  lengths: {
    'Viertelstunde|Viertelstunden': [15, 'minute'],
    Dreiviertelstunde: [45, 'minute'],
    'Quartal|Quartale|Quartalen|Vierteljahr': [3, 'month'],
    'Jahrzehnt|Jahrzehnte|Jahrzehnten': [10, 'year'],
  },
  workingDays: 'Werktag|Werktage|Werktagen|Arbeitstag|Arbeitstage|Arbeitstagen',
  ahead: 'in|binnen|innerhalb-von {span}',
  ago: 'vor {span}; {span} her|zurück',
};

export const times: TimeWords = {
  at: 'um|gegen|ab|bis',
  hours: 'Uhr',
  fractions: { 'viertel|ein viertel|eine viertelstunde': 15 },
  beforeHour: { viertel: -45, halb: -30, 'drei viertel': -15 },
  past: '{minutes} nach|ab|über {hour}',
  to: '{minutes} vor {hour}',
  named: { 'Mittag|mittags': 12, 'Mitternacht|mitternachts': 0 },
  halves: { 'a m': 0, 'pm|p m': 12 },
  periods: {
    'morgens|am Morgen|früh|in der Früh|in der Frühe|heute Morgen|frühmorgens|am frühen Morgen|früh morgens': 0,
    'vormittags|am Vormittag|Vormittag': 1,
    'mittags|am Mittag|Mittag|zu Mittag': 10,
    'nachmittags|am Nachmittag|Nachmittag|am späten Nachmittag|am frühen Nachmittag': 12,
    'abends|am Abend|Abend|am späten Abend|am frühen Abend|spätabends': 13,
    'nachts|in der Nacht|heute Nacht|morgen Nacht|Mitternacht': 18,
  },
  now: 'jetzt|sofort',
};

const WEEKDAYS = 'Montag Dienstag Mittwoch Donnerstag Freitag Samstag|Sonnabend Sonntag';

/** The Sundays of Advent count back from the last before Christmas. */
const advent = (count: number) => (year: number) => {
  const eve = { year, month: 12, day: 24 };
  return addDays(eve, (count - 4) * 7 - (weekday(eve) % 7));
};

export const dates: DateWordLists = {
  months: { Jänner: 1, Feber: 2, Maerz: 3, Juno: 6, Julei: 7 },
  weekdays: inflected(series(WEEKDAYS, 1), '|morgen|vormittag|mittag|nachmittag|abend'),
  days: {
    'heut|heute Morgen|heutigen Tag|heutiger Tag': 0,
    uebermorgen: 2,
    überübermorgen: 3,
    vorvorgestern: -3,
    'letzte Nacht': -1,
  },
  daysFromLast: {
    'selben Tag|gleichen Tag|selber Tag|gleicher Tag': 0,
    'nächsten Tag|nächster Tag|nächste Tag|folgenden Tag|Folgetag|Tag danach|Tag darauf|tags darauf': 1,
    'Vortag|Tag davor|Tag zuvor|Tag vorher|vorherigen Tag': -1,
  },
  offsets: inflected(
    {
      'dies|aktuell|laufend': 0,
      'nächst|naechst|kommend|folgend': 1,
      übernächst: 2,
      'letzt|vergangen|vorig|vorherig': -1,
      vorletzt: -2,
    },
    'e|er|es|en|em',
  ),
  coming: 'kommenden|kommender|kommende|kommendes|diesen kommenden',
  day: 'Tag',
  on: 'im|in',
  hedge: 'am besten|am liebsten|vorzugsweise|vielleicht',
  weekend: 'Wochenende',
  last: 'letzte|letzten|letzter',
  start: 'Anfang|Beginn',
  end: 'Ende',
  dayAlone: 'am|der|den|dem {ordinal} ~0.6; {ordinal} ~0.4',
  later: '{span} später|danach|darauf; nach {span} ~0.8',
  earlier: '{span} früher|vorher|davor|zuvor',
  after: 'in? {span} nach|ab|von {date} an?; {date} in {span}',
  before: '{span} vor {date}; {date} vor {span}',
  until: 'bis|bis zum|bis einschließlich|auf|auf den',
  between: 'zwischen',
  holidays: {
    'Neujahr|Neujahrstag': on(1, 1),
    'Heilige Drei Könige|Dreikönigstag': on(1, 6),
    Valentinstag: on(2, 14),
    'Weiberfastnacht|Weiberfasching': fromEaster(-52),
    Rosenmontag: fromEaster(-48),
    'Fastnacht|Faschingsdienstag': fromEaster(-47),
    Aschermittwoch: fromEaster(-46),
    'Frauentag|Weltfrauentag|internationaler Frauentag': on(3, 8),
    Palmsonntag: fromEaster(-7),
    Gründonnerstag: fromEaster(-3),
    Karfreitag: fromEaster(-2),
    'Karsamstag|Ostersamstag': fromEaster(-1),
    'Ostern|Ostersonntag': fromEaster(0),
    Ostermontag: fromEaster(1),
    Walpurgisnacht: on(4, 30),
    'Tag der Arbeit|Maifeiertag': on(5, 1),
    Muttertag: nth(2, 7, 5),
    Vatertag: regional(fromEaster(39), { AT: nth(2, 7, 6), CH: nth(1, 7, 6) }),
    'Himmelfahrt|Christi Himmelfahrt|Auffahrt': fromEaster(39),
    'Pfingsten|Pfingstsonntag': fromEaster(49),
    Pfingstmontag: fromEaster(50),
    Fronleichnam: fromEaster(60),
    'Mariä Himmelfahrt|Maria Himmelfahrt': on(8, 15),
    Weltkindertag: on(9, 20),
    'Tag der Deutschen Einheit|Tag der Einheit': on(10, 3),
    Nationalfeiertag: regional(on(10, 3), { AT: on(10, 26), CH: on(8, 1) }),
    'Erntedank|Erntedankfest': nth(1, 7, 10),
    'Reformationstag|Halloween': on(10, 31),
    Allerheiligen: on(11, 1),
    Allerseelen: on(11, 2),
    Martinstag: on(11, 11),
    Volkstrauertag: advent(-1),
    'Buß- und Bettag': (year) => addDays(advent(0)(year), -4),
    Totensonntag: advent(0),
    'Black Friday': nth(4, 4, 11, 1),
    ...Object.fromEntries(
      ['erst', 'zweit', 'dritt', 'viert'].map((stem, index) => [
        `${combined(stem, 'e Advent|er Advent|en Advent')}|${index + 1} Advent`,
        advent(index + 1),
      ]),
    ),
    'Nikolaustag|Nikolaus': on(12, 6),
    'Heiligabend|Heiliger Abend|Heiligen Abend|Weihnachtsabend': on(12, 24),
    [`Weihnachten|${combined('|erste |erster |ersten |1. ', 'Weihnachtstag|Weihnachtsfeiertag')}`]: on(12, 25),
    [`Stephanstag|${combined('zweite |zweiter |zweiten |2. ', 'Weihnachtstag|Weihnachtsfeiertag')}`]: on(12, 26),
    'Silvester|Sylvester': on(12, 31),
  },
};
