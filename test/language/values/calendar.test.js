import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import {
  addDays,
  addMonths,
  addWorkingDays,
  daysBetween,
  easter,
  fromIso,
  isoWeek,
  toIso,
  weekday,
} from '../../../src/language/values/calendar.ts';

describe('calendar', () => {
  for (const [move, from, count, to] of [
    [addDays, '2024-02-28', 2, '2024-03-01'],
    [addDays, '2026-01-01', -1, '2025-12-31'],
    [addDays, '0050-01-01', 1, '0050-01-02'],
    [addMonths, '2026-01-31', 1, '2026-02-28'],
    [addMonths, '2024-02-29', -12, '2023-02-28'],
    [addMonths, '2026-11-15', 3, '2027-02-15'],
    [addWorkingDays, '2026-03-06', 1, '2026-03-09'],
    [addWorkingDays, '2026-03-07', 10, '2026-03-20'],
    [addWorkingDays, '2026-03-09', -6, '2026-02-27'],
  ]) {
    it(`${move.name} takes ${from} by ${count} to ${to}`, () => expect(toIso(move(fromIso(from), count))).to.equal(to));
  }

  it('numbers weekdays from Monday', () => {
    expect(['2026-03-02', '2026-03-08'].map(fromIso).map(weekday)).to.eql([1, 7]);
  });

  it('puts a week in the year of its Thursday', () => {
    expect(isoWeek(fromIso('2021-01-03'))).to.eql({ year: 2020, week: 53 });
    expect(isoWeek(fromIso('2024-12-30'))).to.eql({ year: 2025, week: 1 });
  });

  it('finds Easter, in the years of its exceptions too', () => {
    const dates = ['1954-04-18', '1981-04-19', '2000-04-23', '2008-03-23', '2024-03-31', '2038-04-25'];
    expect(dates.map((date) => toIso(easter(parseInt(date))))).to.eql(dates);
  });

  it('reads only real ISO dates', () => {
    expect(fromIso('2026-03-04T09:30')).to.eql({ year: 2026, month: 3, day: 4 });
    for (const text of ['', '2026-02-29', '2026-13-01', '2026-3-4', '2026-03-045'])
      expect(fromIso(text), text).to.equal(undefined);
  });

  it('counts back the days that it added', () => {
    const start = fromIso('2000-02-29');
    const property = fc.property(fc.integer({ min: -90_000, max: 90_000 }), (days) => {
      expect(daysBetween(start, fromIso(toIso(addDays(start, days))))).to.equal(days);
    });
    fc.assert(property, { seed: 1 });
  });
});
