import type { SpokenTime } from '../../readers.js';
import { secondsIn } from '../../values/durations.js';
import { anyOf, before, either, maybe, rule, same, weigh, words, type Part } from '../../values/grammar.js';
import { figures, within } from '../../values/numbers.js';
import { addMinutes, clock, fromNow, inPeriod, settled, withLeadingZero, writtenTime } from '../../values/times.js';
import { afterZero, belowHundred, digitWord, homophone, shortNumber, zero } from './cardinals.js';
import { spans } from './durations.js';

const INTRODUCTION = /^(at|around|about|by|@)$/;

const hour = within(either(shortNumber, zero), 0, 24);
const minute = within(
  either(figures(2), within(belowHundred, 10, 59), afterZero, words({ 'oh oh|zero zero': 0 })),
  0,
  59,
);
const oclock = anyOf("o'clock|oclock|oh clock");

/** The hour at which each half of the day starts. */
const meridiem = either(
  words({ 'am|a.m.': 0, 'pm|p.m.': 12 }, 1, '.'),
  weigh(words({ a: 0, p: 12 }), (_, { tokens }, at) => (tokens[at]?.gap === '' ? 0.4 : 0)),
);
const periodName = words({
  morning: 0,
  'afternoon|lunchtime|noon|midday': 10,
  evening: 13,
  'night|tonight|midnight': 17,
});
const period = rule`in-the|at|this|of-the|in? early|late? ${periodName}`(same);

const noon = either(
  words<SpokenTime>({
    'noon|midday|mid day|noonish|high noon': { hour: 12, minute: 0 },
    'midnight|mid night': { hour: 0, minute: 0 },
  }),
  words<SpokenTime>(
    { 'midmorning|mid morning': { hour: 10, minute: 0 }, 'midafternoon|mid afternoon': { hour: 15, minute: 0 } },
    0.3,
  ),
);

/** Numbers that may be a time. */
const face = either(
  writtenTime,
  rule`${hour}`((h) => clock(h), 0.25),
  rule`${hour} ${minute}`((h, m) => clock(h, m), 0.55),
  rule`${hour} ${digitWord}`((h, m) => h < 13 && clock(h, m), 0.1),
  rule`${hour} ${oclock}`((h) => clock(h), 0.95),
  rule`${writtenTime} ${oclock}`(same),
  rule`${hour} ${oclock} and? ${shortNumber} minutes`((h, _, m) => clock(h, m)),
);

/** Words such as "pm" settle that numbers are a time, however weak those were alone. */
function confirmed<Value>(part: Part<Value>): Part<Value> {
  return weigh(part, ({ sure }) => (sure < 0.12 ? 0.7 : sure < 0.2 ? 0.95 : 1) / sure);
}

const misheard = rule`${homophone} ${maybe(oclock)}`((h) => clock(h), 2.5);
const withMeridiem = rule`${either(confirmed(face), misheard)} ${meridiem}`(inPeriod);

const military = either(
  rule`${afterZero} hundred hours?`((h) => clock(h), 0.9),
  rule`${afterZero} ${minute} hours?`((h, m) => clock(h, m), 0.6),
  rule`${within(hour, 10, 24)} hundred`((h) => clock(h), 0.3),
  rule`${hour} hundred hours`((h) => clock(h)),
  rule`${hour} ${minute} hours`((h, m) => clock(h, m), 0.8),
  rule`${figures(4)} hours|hrs|h`((both) => clock(Math.floor(both / 100), both % 100), 0.8),
  rule`${within(figures(2), 13, 24)} h`((h) => clock(h), 0.4),
);

const onTheClock = either(withLeadingZero(face), withMeridiem, noon, rule`${military}`(settled));

const minutes = either(
  words({ 'quarter|a quarter': 15, half: 30, 'three quarters': 45 }),
  rule`${within(shortNumber, 1, 59)} minute|minutes|min|mins`(same),
);
const past = words({ 'past|after': 1, 'to|till|til|before': -1 });
const wholeHour = either(confirmed(withLeadingZero(face)), withMeridiem, noon, misheard);

const offClock = either(
  rule`${minutes} ${past} ${wholeHour}`((count, way, time) => addMinutes(time, count * way), 0.95),
  rule`a? quarter of ${wholeHour}`((time) => addMinutes(time, -15), 0.5),
  rule`${within(shortNumber, 1, 59)} past|after ${wholeHour}`((count, time) => addMinutes(time, count), 0.9),
  // "Nine to five" is a span, and so "ten to six" may be.
  weigh(
    rule`${within(shortNumber, 1, 29)} to|till|til|before ${wholeHour}`(
      (count, time) => !time.minute && addMinutes(time, -count),
    ),
    (_, utterance, at, setting) => {
      if (/^(from|between)$/.test(utterance.tokens[at - 1]?.word ?? '')) return 0.1;
      return shortNumber(utterance, at, setting).some(({ value }) => value % 5 === 0) ? 0.6 : 0.2;
    },
  ),
  rule`half ${within(hour, 1, 12)}`((h) => clock(h, 30), 0.5),
);

const told = either(onTheClock, offClock);
const toldSurely = either(confirmed(onTheClock), offClock, misheard);

const inPartOfDay = either(
  rule`${toldSurely} ${period}`(inPeriod),
  before(
    rule`${period} , at|around|about|by? ${toldSurely}`((start, time) => inPeriod(time, start), 0.9),
    anyOf('people|adults|tickets|rooms|nights'),
    0.2,
  ),
);

/** "One night" is a stay, "for two tonight" a party, and "good morning" a greeting. */
const ofTheDay = weigh(inPartOfDay, ({ end }, { tokens }, at) => {
  const previous = tokens[at - 1]?.word ?? '';
  const rest =
    end - at > 3
      ? ''
      : tokens
          .slice(at + 1, end)
          .map(({ word }) => word)
          .join(' ');
  if (rest === 'night' || previous === 'good') return 0.2;
  return /^(tonight|this \w+)$/.test(rest) && !INTRODUCTION.test(previous) ? 0.35 : 1;
});

/** The part of the day may belong to a date nearby: "tonight at 8", "7 tomorrow evening". */
const inContext: Part<SpokenTime> = (utterance, at, setting) =>
  told(utterance, at, setting).map((match) => {
    const { tokens } = utterance;
    const introduced = INTRODUCTION.test(tokens[at - 1]?.word ?? '');
    if (!match.value.eitherHalf) return match;
    const near = [at - 2, match.end, match.end + 1, match.end + 2].find(
      (index) =>
        /^(tonight|morning|afternoon|evening)$/.test(tokens[index]?.word ?? '') && tokens[index - 1]?.word !== 'good',
    );
    const start = near === undefined ? undefined : periodName(utterance, near, setting)[0]?.value;
    return {
      ...match,
      value: (start !== undefined && inPeriod(match.value, start)) || match.value,
      sure: introduced && match.sure > 0.2 ? Math.max(match.sure, Math.min(0.75, match.sure * 2)) : match.sure,
    };
  });

const byDistance = either(
  rule`in ${spans} time?`((length, setting) => fromNow(secondsIn(length), setting), 0.9),
  rule`${spans} ${words({ 'from now|later': 1, ago: -1 })}`(
    (length, way, setting) => fromNow((secondsIn(length) ?? 1) * way, setting),
    0.9,
  ),
  rule`now|right-now`((setting) => fromNow(0, setting), 0.25),
);

const plain = either(
  before(inContext, anyOf('people|persons|adults|tickets|rooms|nights|days|dollars|percent|%'), 0.3),
  ofTheDay,
  rule`${misheard} ${oclock}`(same),
);

/** A zone is read with its time, which stays as it was said. */
const zone = anyOf(
  'gmt|utc|bst|cet|ist|est|edt|cst|cdt|mst|mdt|pst|pdt'.replace(/\w+/g, (name) => `${name}|${[...name].join(' ')}`),
);

export const time = either(
  plain,
  rule`${confirmed(plain)} ${zone}`(same),
  rule`${confirmed(plain)} ish|sharp`(same, 0.8),
  byDistance,
);
