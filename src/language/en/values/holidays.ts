import { conventionsOf } from '../../values/conventions.js';
import { either, maybe, rule, same, words } from '../../values/grammar.js';
import { fromEaster, nth, on, regional, type Holiday } from '../../values/holidays.js';

/** Holidays that are known without the word "day". */
const NAMED: Record<string, Holiday> = {
  "new year|new year's|new years": on(1, 1),
  "new year's eve|new years eve|new year eve|hogmanay": on(12, 31),
  "valentine's|valentines": on(2, 14),
  'mardi gras|shrove tuesday': fromEaster(-47),
  'ash wednesday': fromEaster(-46),
  'palm sunday': fromEaster(-7),
  'maundy thursday': fromEaster(-3),
  'good friday': fromEaster(-2),
  'easter|easter sunday': fromEaster(0),
  'easter monday': fromEaster(1),
  'pentecost|whit sunday': fromEaster(49),
  "april fools|april fool's": on(4, 1),
  'cinco de mayo': on(5, 5),
  juneteenth: on(6, 19),
  halloween: on(10, 31),
  'bonfire night|guy fawkes night': on(11, 5),
  thanksgiving: regional(nth(4, 4, 11), { CA: nth(2, 1, 10) }),
  'black friday': nth(4, 4, 11, 1),
  'cyber monday': nth(4, 4, 11, 4),
  'christmas eve|xmas eve': on(12, 24),
  'christmas|xmas': on(12, 25),
  "washington's birthday": nth(3, 1, 2),
};

const DAYS: Record<string, Holiday> = {
  'martin luther king|martin luther king jr|mlk': nth(3, 1, 1),
  australia: on(1, 26),
  groundhog: on(2, 2),
  valentine: on(2, 14),
  'president|presidents': nth(3, 1, 2),
  'women|womens': on(3, 8),
  'patrick|patricks|paddy': on(3, 17),
  earth: on(4, 22),
  'george|georges': on(4, 23),
  anzac: on(4, 25),
  'may|workers': on(5, 1),
  'mother|mothers': regional(nth(2, 7, 5), { GB: fromEaster(-21), IE: fromEaster(-21) }),
  memorial: nth(-1, 1, 5),
  flag: on(6, 14),
  'father|fathers': regional(nth(3, 7, 6), { AU: nth(1, 7, 9), NZ: nth(1, 7, 9) }),
  canada: on(7, 1),
  independence: regional(on(7, 4), { IN: on(8, 15) }),
  bastille: on(7, 14),
  'labor|labour': regional(nth(1, 1, 9), { GB: on(5, 1), IN: on(5, 1) }),
  'columbus|indigenous peoples': nth(2, 1, 10),
  'all saints': on(11, 1),
  'all souls': on(11, 2),
  'guy fawkes': on(11, 5),
  'veteran|veterans|remembrance|armistice': on(11, 11),
  boxing: on(12, 26),
};

const title = words({ 'st|saint|international': true }, 1, '.');
const name = either(rule`${words(NAMED)} day?`(same), rule`${words(DAYS, 1, '.')} s? day`(same));

/** A holiday's date in any year, as the region keeps it. */
export const holiday = rule`${maybe(title)} ${name}`(
  (_, date, { lang }) =>
    (year: number) =>
      date(year, conventionsOf(lang).region),
);
