import type { SpokenTime } from '../../readers.js';
import { secondsIn } from '../durations.js';
import { before, either, rule, same, weigh, type Part } from '../grammar.js';
import { figures, within } from '../numbers.js';
import { addMinutes, clock, fromNow, inPeriod, settled, withLeadingZero, writtenTime } from '../times.js';
import type { Cardinals } from './cardinals.js';
import type { Durations } from './durations.js';
import { framesWith, joined, listed, table } from './frames.js';
import { halvesOfDay } from './intl-words.js';
import type { ValueWords } from './words.js';

/** How far from a time a part of the day may stand, with a date between them. */
const PERIOD_REACH = [-2, -3, -4, 0, 1, 2];

/** Words such as "pm" settle that numbers are a time, however weak those were alone. */
function confirmed<Value>(part: Part<Value>, level = 1): Part<Value> {
  return weigh(part, ({ sure }) => Math.max(1, (sure < 0.2 ? level * 0.8 : level) / sure));
}

export function timeOf(language: ValueWords, cardinals: Cardinals, { names, distance }: Durations): Part<SpokenTime> {
  const { lang, times = {} } = language;
  const { short, belowHundred, afterZero } = cardinals;
  const frame = framesWith({
    article: times.article,
    at: times.at,
    and: joined(times.and, language.and),
    hours: joined('h', times.hours),
    minutes: joined('min', names.minute),
    seconds: names.second,
    exactly: times.exactly,
    now: times.now,
  });

  const hour = within(either(short, rule`${afterZero}`(same)), 0, 24);
  const count = within(either(short, afterZero), 0, 59);
  const twoPlaces = within(either(figures(2), within(belowHundred, 10, 59), afterZero), 0, 59);
  const fraction = table(times.fractions);
  const minutes = either(
    frame('{fraction} $hours?', { fraction }, (said) => said.fraction),
    frame('{count} $minutes; {count} ~0.8', { count }, (said) => said.count),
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
         {hour} $and {fraction} ~0.7; {hour} $and {twoPlaces} $hours ~0.8`,
        { hour, twoPlaces, count, fraction },
        (said) => clock(said.hour, said.twoPlaces ?? said.count ?? said.fraction),
      ),
      weigh(
        frame(
          '{hour} $hours ~0.95; {hour} $hours $and? {minutes}; {hour} $hours , {minutes} , $and? {count} $seconds',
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
  const withArticle = (part: Part<SpokenTime>): Part<SpokenTime> =>
    either(
      part,
      frame(
        '$article {time}',
        { time: weigh(part, ({ sure }) => (sure < 0.2 ? 2 : Math.max(1, Math.min(2.6, 0.9 / sure)))) },
        ({ time }) => time,
      ),
    );

  const target = either(
    weigh(face, ({ value, sure }) => (value.minute % 30 || sure < 0.2 ? 0 : Math.max(1, 0.9 / sure))),
    named,
  );
  const offClock = either(
    ...[1, -1].map((way) =>
      frame(way > 0 ? times.past : times.to, { minutes, hour: target }, (said) => {
        // An hour with minutes of its own is "halb acht", which only a few minutes go with.
        return (
          said.minutes > 0 && (!said.hour.minute || said.minutes < 15) && addMinutes(said.hour, said.minutes * way)
        );
      }),
    ),
  );
  const bare = withArticle(either(face, noon, offClock));
  const told = either(
    bare,
    frame('{time} $exactly', { time: confirmed(bare, 0.9) }, ({ time }) => time),
  );

  const half = table(times.halves ?? { 'am|a m': 0, 'pm|p m': 12, ...halvesOfDay(lang) }, 1, '.');
  const period = either(table(times.periods, 1, '.'));
  const time = confirmed(told);
  const inHalf = frame('{time} {half}; {half} {time} ~0.6', { time, half }, (said) => inPeriod(said.time, said.half));
  const inPartOfDay = either(
    frame('{time} , {period} $exactly?; {period} , $at? {time} ~0.9', { time: either(time, inHalf), period }, (said) =>
      inPeriod(said.time, said.period),
    ),
    frame(
      '{time} {period} $and {minutes}',
      { time, period: either(half, period), minutes },
      (said) => !said.time.minute && inPeriod({ ...said.time, minute: said.minutes }, said.period),
      0.9,
    ),
    frame('{period} , $at? {time} {again}', { period, time, again: period }, (said) => inPeriod(said.time, said.again)),
  );

  const introduction = listed(times.at);
  const inContext: Part<SpokenTime> = (utterance, at, setting) =>
    told(utterance, at, setting).map((match) => {
      const introduced = introduction(utterance, at - 1, setting).some(({ end }) => end === at);
      const [near] = PERIOD_REACH.flatMap((offset) =>
        period(utterance, (offset < 0 ? at : match.end) + offset, setting),
      );
      return {
        ...match,
        value: (near && match.value.eitherHalf && inPeriod(match.value, near.value)) || match.value,
        sure: introduced && match.sure > 0.2 ? Math.max(match.sure, Math.min(0.9, match.sure * 2)) : match.sure,
      };
    });

  const counted = listed(joined(language.counted, names.day, names.night, names.week, names.month, names.year, '%|€'));
  return either(
    before(either(inContext, inHalf, inPartOfDay), counted, 0.3),
    rule`${within(figures(4), 0, 2400)} h|hs|hrs`((both) => {
      const said = clock(Math.floor(both / 100), both % 100);
      return said && settled(said);
    }, 0.8),
    rule`${distance}`(([spans, way], setting) => fromNow((secondsIn(spans) ?? 1) * way, setting), 0.9),
    frame('$now', {}, (_, setting) => fromNow(0, setting), 0.25),
  );
}
