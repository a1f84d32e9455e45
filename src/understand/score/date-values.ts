import { daysBetween } from '../../language/values/calendar.js';
import { DOUBTFUL } from '../hear/scene.js';
import { indexes } from '../hear/sentence.js';
import type { Proposal, Proposer } from './candidate.js';
import { startsSomething } from './number-values.js';
import { WEIGHTS } from './weights.js';

const YOUNGEST_BIRTH_DAYS = 365;

export const dates: Proposer = (scene, { purpose, side, fields, members }) => {
  const { today } = scene.setting;
  const { plain, tokens } = scene.sentence;
  const takesMonth = fields[0]?.type === 'month' || !!members;
  const takesDay = !members || members.some((member) => member.purpose === 'day');
  const proposals: Proposal[] = scene.values('date').flatMap(({ start, end, value, sure }) => {
    const latest = value.resolve('future');
    if (fields.length && !(value.precision === 'month' ? takesMonth : takesDay)) return [];
    const longPast = !!latest && daysBetween(latest, today) > YOUNGEST_BIRTH_DAYS;
    const meant = WEIGHTS.sureValue * (0.25 + 0.75 * sure);
    const unlikely = purpose === 'birthDate' ? !longPast : longPast && !!side;
    // "The 30th Street station" and "good for now" hold no date.
    const describes =
      sure < 0.7 &&
      end < tokens.length &&
      !plain[end] &&
      !tokens[end]?.pause &&
      !scene.hasEdge('time', 'start', end) &&
      scene.hasEdge('street', 'start', end - 2);
    const doubtful = sure <= DOUBTFUL || describes || indexes({ start, end }).every((at) => plain[at]);
    const shape = meant + (doubtful ? -3.5 : 0) + (unlikely ? -2.2 : purpose === 'birthDate' ? 0.6 : 0);
    return [{ start, end, value: { date: value }, shape, shapeIfMeant: meant - (doubtful ? 2.5 : 0) }];
  });
  if (side !== 'start') return proposals;
  const ranges = scene.values('dateRange').map(({ start, end, value, sure }) => ({
    start,
    end,
    value: { range: value },
    // It stands for two values, and must outweigh them.
    shape: WEIGHTS.sureValue * sure + (sure > 0.5 ? 2 * WEIGHTS.rolePreposition + WEIGHTS.sureValue : 0),
  }));
  return scene.slots.some((other) => other.kind === 'date' && other.side === 'end')
    ? [...proposals, ...ranges]
    : proposals;
};

export const times: Proposer = (scene) =>
  scene.values('time').map(({ start, end, value, sure }) => {
    const { plain, tokens } = scene.sentence;
    const countsOther =
      sure <= DOUBTFUL && end < tokens.length && !plain[end] && !tokens[end]?.pause && !startsSomething(scene, end);
    const isPronoun = end === start + 1 && plain[start] && scene.isMentioned(start - 1);
    return {
      start,
      end,
      value: { time: value },
      shape: WEIGHTS.sureValue * (0.1 + 0.9 * sure) + (countsOther || isPronoun ? -3 : 0),
    };
  });

export const stays: Proposer = (scene) =>
  scene.values('duration').flatMap(({ start, end, value, sure }) =>
    ['day', 'night', 'week', 'month'].includes(value.unit) && Number.isInteger(value.amount)
      ? [
          {
            start,
            end,
            value: { duration: value },
            shape: WEIGHTS.sureValue * sure * (value.unit === 'night' ? 1 : 0.6),
          },
        ]
      : [],
  );
