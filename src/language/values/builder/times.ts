import type { Setting, SpokenTime } from '../../readers.js';
import type { Utterance } from '../../tokenize.js';
import { secondsIn } from '../durations.js';
import { before, either, longest, rule, same, weigh, type Part } from '../grammar.js';
import { figures, within } from '../numbers.js';
import { addMinutes, clock, fromNow, inPeriod, settled, withLeadingZero, writtenTime } from '../times.js';
import type { Cardinals } from './cardinals.js';
import { doubts } from './doubts.js';
import type { Durations } from './durations.js';
import { framesWith, joined, listed, table } from './frames.js';
import { halvesOfDay } from './intl-words.js';
import type { ValueWords } from './words.js';

/** How far from a time a part of the day may stand, with a date between them. */
const PERIOD_REACH = [-2, -3, -4, 0, 1, 2];

const ZONES = 'gmt|g m t|utc|u t c|cet|c e t|mez|m e z|mesz|e s t|i s t';

/** Words such as "pm" settle that numbers are a time, however weak those were alone. */
function confirmed<Value>(part: Part<Value>, level = 1): Part<Value> {
  return weigh(part, ({ sure }) => Math.max(1, (sure < 0.2 ? level * 0.8 : level) / sure));
}

export function timeOf(
  language: ValueWords,
  cardinals: Cardinals,
  { names, distance, spans }: Durations,
): Part<SpokenTime> {
  const { lang, times = {} } = language;
  const { short, belowHundred, afterZero } = cardinals;
  const frame = framesWith({
    article: times.article,
    articleOfOne: times.articleOfOne,
    at: times.at,
    and: joined(times.and, language.and),
    hours: joined('h', times.hours),
    minutes: joined('min', names.minute),
    seconds: names.second,
    length: names.hour,
    exactly: times.exactly,
    now: times.now,
  });

  const hour = within(either(short, rule`${afterZero}`(same)), 0, 24);
  const count = within(either(short, afterZero), 0, 59);
  const twoPlaces = within(either(figures(2), within(belowHundred, 10, 59), afterZero), 0, 59);
  const fraction = table(times.fractions);
  const plainMinutes = frame('{count} $minutes', { count }, (said) => said.count);
  const minutes = either(
    frame('{fraction} $hours?', { fraction }, (said) => said.fraction),
    plainMinutes,
    rule`${count}`(same, 0.8),
  );
  const named = rule`${table(times.named)}`((h): SpokenTime => ({ hour: h, minute: 0 }));
  const shifted = either(
    rule`${table(times.beforeHour)} ${within(short, 1, 24)}`((by, h) => addMinutes(clock(h)!, by)),
    rule`${table(times.faces)}`((all) => clock(Math.floor(all / 60) || 12, all % 60), 0.4),
  );
  // Where the word also counts hours, a small number before it is a length as often.
  const hoursSure = ({ value }: { value: SpokenTime }): number => (times.hoursCount && value.eitherHalf ? 0.7 : 1);

  const face = withLeadingZero(
    either(
      writtenTime,
      frame(
        `{hour} ~0.25; {hour} {twoPlaces} ~0.5; {hour} $and {count} ~0.4; {hour} $and? {count} $minutes ~0.8;
         {hour} {count} ~0.12; {hour} $and {fraction} ~0.7; {hour} $and {twoPlaces} $hours ~0.8`,
        { hour, twoPlaces, count, fraction },
        (said) => clock(said.hour, said.twoPlaces ?? said.count ?? said.fraction),
      ),
      weigh(
        frame(
          `{hour} $hours ~0.95; {hour} $hours $and? {minutes}; {hour} $hours , $and? {minutes}? , $and? {count} $seconds;
           {hour} $length , $and? {minutes} ~0.3; {hour} $length , {minutes} , $and? {count} $seconds ~0.3`,
          { hour, minutes: confirmed(minutes, 0.95), count },
          (said) => clock(said.hour, said.minutes, said.count),
        ),
        hoursSure,
      ),
      frame('{time} $hours', { time: confirmed(either(writtenTime, shifted)) }, ({ time }) => time),
      rule`${shifted}`(same, 0.7),
    ),
  );
  const noon = either(
    named,
    frame('{named} $and? {minutes}', { named, minutes }, (said) => addMinutes(said.named, said.minutes)),
    frame('$article? 12|0 $hours? {named}', { named }, (said) => said.named),
  );
  const withArticle = (part: Part<SpokenTime>): Part<SpokenTime> => {
    const time = weigh(part, ({ sure }) => (sure < 0.2 ? 2 : Math.max(1, Math.min(2.6, 0.9 / sure))));
    return either(
      part,
      frame('$article {time}', { time }, (said) => said.time),
      frame('$articleOfOne {time}', { time }, (said) => said.time.hour % 12 < 2 && said.time),
    );
  };

  const target = either(
    weigh(face, ({ value, sure }) => (value.minute % 30 || sure < 0.2 ? 0 : Math.max(1, 0.9 / sure))),
    named,
  );
  const offClock = either(
    ...[1, -1].map((way) =>
      frame(way > 0 ? times.past : times.to, { minutes, plainMinutes, hour: target }, (said) => {
        const by = said.minutes ?? said.plainMinutes;
        // An hour with minutes of its own is "halb acht", which only a few minutes go with.
        return by > 0 && (!said.hour.minute || by < 15) && addMinutes(said.hour, by * way);
      }),
    ),
  );
  const bare = withArticle(either(face, noon, offClock));
  const told = either(
    bare,
    frame('{time} $exactly', { time: confirmed(bare, 0.9) }, ({ time }) => time),
  );

  const half = table(times.halves ?? { 'am|a m': 0, 'pm|p m': 12, ...halvesOfDay(lang) }, 1, '.');
  const period = either(
    weigh(doubts(language)(table(times.periods, 1, '.')), ({ sure }) => (sure > 0.1 ? 1 / sure : 0)),
  );
  const time = confirmed(told);
  const inHalf = frame('{time} {half}; {half} {time} ~0.6', { time, half }, (said) => inPeriod(said.time, said.half));
  const introduction = listed(times.at);
  const namedDay = table(language.dates?.days);
  const sides = { time: either(time, inHalf), period };
  const place = (said: { time: SpokenTime; period: number }): SpokenTime | undefined =>
    inPeriod(said.time, said.period);
  const inPartOfDay = either(
    // "Dos esta noche" may be a party, and "दो रात" a stay.
    weigh(frame('{time} , {period} $exactly?', sides, place), (_, utterance, at, setting) => {
      if (spans(utterance, at, setting).some(({ value }) => value[0]?.unit === 'night')) return 0.2;
      return namedDay(utterance, at + 1, setting).length && !introduction(utterance, at - 1, setting).length ? 0.45 : 1;
    }),
    // The part of the day may close the time before.
    weigh(frame('{period} , $at? {time}', sides, place), (_, utterance, at, setting) =>
      [1, 2].some((back) => face(utterance, at - back, setting).some(({ end, sure }) => end === at && sure > 0.2))
        ? 0.5
        : 0.9,
    ),
    frame(
      '{time} {period} $and {minutes}',
      { time, period: either(half, period), minutes },
      (said) => !said.time.minute && inPeriod({ ...said.time, minute: said.minutes }, said.period),
      0.9,
    ),
    frame('{period} , $at? {time} {again}', { period, time, again: period }, (said) => inPeriod(said.time, said.again)),
  );

  /** The part of the day may belong to a date nearby, if no other number is nearer to it. */
  const periodNear = (utterance: Utterance, start: number, end: number, setting: Setting): number | undefined => {
    const hasNumber = (from: number, to: number): boolean =>
      Array.from({ length: to - from }, (_, index) => from + index).some(
        (index) => face(utterance, index, setting).length,
      );
    for (const offset of PERIOD_REACH) {
      const at = (offset < 0 ? start : end) + offset;
      const found = longest(period(utterance, at, setting));
      if (found && !(offset < 0 ? hasNumber(at - 2, start) : hasNumber(end, found.end + 1))) return found.value;
    }
    return undefined;
  };
  const inContext: Part<SpokenTime> = (utterance, at, setting) =>
    told(utterance, at, setting).map((match) => {
      const introduced = introduction(utterance, at - 1, setting).some(({ end }) => end === at);
      const near = match.value.eitherHalf ? periodNear(utterance, at, match.end, setting) : undefined;
      return {
        ...match,
        value: (near !== undefined && inPeriod(match.value, near)) || match.value,
        sure:
          introduced && match.sure > (times.hoursCount ? 0.3 : 0.2)
            ? Math.max(match.sure, Math.min(0.9, match.sure * 2))
            : match.sure,
      };
    });

  const counted = listed(joined(language.counted, names.day, names.night, names.week, names.month, names.year, '%|€'));
  return either(
    before(either(inContext, inHalf, inPartOfDay), counted, 0.3),
    // A zone is read with its time, which stays as it was said.
    frame('{time} {zone}', { time: either(time, inHalf, inPartOfDay), zone: listed(ZONES) }, (said) => said.time),
    rule`${within(figures(4), 0, 2400)} h|hs|hrs`((both) => {
      const said = clock(Math.floor(both / 100), both % 100);
      return said && settled(said);
    }, 0.8),
    rule`${distance}`(([length, way], setting) => fromNow((secondsIn(length) ?? 1) * way, setting), 0.9),
    frame('$now', {}, (_, setting) => fromNow(0, setting), 0.25),
  );
}
