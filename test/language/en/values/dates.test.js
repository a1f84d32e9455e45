import { expect } from '@open-wc/testing';
import { fromIso, toIso } from '../../../../src/language/values/calendar.ts';
import { finds, found, reads, refuses, whole } from './reading.js';

describe('English dates', () => {
  reads('date', (date) => toIso(date.resolve('future')), {
    'March 3rd, 2027': '2027-03-03',
    'the third of May': '2026-05-03',
    'Sept. 8': '2026-09-08',
    '8-Sep-27': '2027-09-08',
    "Jan 9 '18": '2018-01-09',
    'June fifth nineteen oh five': '1905-06-05',
    'May twenty twenty twenty six': '2026-05-20',
    'July fourth seventy six': '1976-07-04',
    'May 5 next year': '2027-05-05',
    '5/6/2027': '2027-05-06',
    '5/6 2028': '2028-05-06',
    '25/12/27': '2027-12-25',
    '2027-05-06': '2027-05-06',
    'oh three fifteen nineteen ninety': '1990-03-15',
    'three slash four slash ninety': '1990-03-04',
    'the 9th': '2026-03-09',
    'the 2nd of this month': '2026-03-02',
    'the 2nd of the month': '2026-04-02',
    'Thursday the 12th': '2026-03-12',
    'Friday the 27th': '2026-03-27',
    'Sunday the 1st': '2026-03-01',
    'Mon., June 1': '2026-06-01',
    Friday: '2026-03-06',
    'this Friday': '2026-03-06',
    'next Friday': '2026-03-13',
    'last Friday': '2026-02-27',
    'this past Monday': '2026-03-02',
    'this coming Wednesday': '2026-03-11',
    'Friday next week': '2026-03-13',
    'Monday this week': '2026-03-02',
    'the Monday after next': '2026-03-16',
    'two Sundays from now': '2026-03-15',
    'in two weeks on Friday': '2026-03-20',
    'later today': '2026-03-04',
    tonight: '2026-03-04',
    'day after tomorrow': '2026-03-06',
    'in two weeks': '2026-03-18',
    "in a week's time": '2026-03-11',
    '3 days ago': '2026-03-01',
    'a year and two days ago': '2025-03-02',
    'two weeks from Monday': '2026-03-23',
    'in three working days': '2026-03-09',
    'next business day': '2026-03-05',
    'last Friday of May': '2026-05-29',
    'the first Monday of next month': '2026-04-06',
    'end of the month': '2026-03-31',
    'the last working day of May': '2026-05-29',
    'Christmas Eve': '2026-12-24',
    "St. Patrick's Day": '2026-03-17',
    'Good Friday 2027': '2027-03-26',
    'Thanksgiving next year': '2027-11-25',
    'the Friday before Easter': '2026-04-03',
  });

  reads('date', (date) => `${date.precision} ${toIso(date.resolve('future'))}`, {
    'March 2027': 'month 2027-03-01',
    'March twenty twenty eight': 'month 2028-03-01',
    '04/2029': 'month 2029-04-01',
    'next month': 'month 2026-04-01',
    March: 'month 2026-03-01',
  });

  for (const [text, past, nearest, future] of [
    ['March 1st', '2026-03-01', '2026-03-01', '2027-03-01'],
    ['the 30th', '2026-01-30', '2026-03-30', '2026-03-30'],
    ['Monday', '2026-03-02', '2026-03-09', '2026-03-09'],
    ['February 29th', '2024-02-29', '2028-02-29', '2028-02-29'],
    ['6/7/40', '1940-06-07', '2040-06-07', '2040-06-07'],
    ['last Christmas', '2025-12-25', '2025-12-25', '2025-12-25'],
  ]) {
    it(`leans "${text}" only where the words leave it open`, () => {
      const date = whole('date', text);
      expect(['past', 'nearest', 'future'].map((leaning) => toIso(date.resolve(leaning)))).to.eql([
        past,
        nearest,
        future,
      ]);
    });
  }

  it('counts from another date only what the words leave out', () => {
    const after = (text) => toIso(whole('date', text).resolve('future', fromIso('2026-06-20')));
    expect(['the 9th', 'Monday', 'a week later', 'tomorrow'].map(after)).to.eql([
      '2026-07-09',
      '2026-06-22',
      '2026-06-27',
      '2026-03-05',
    ]);
  });

  for (const [lang, text, expected] of [
    ['en-GB', '5/6/2027', '2027-06-05'],
    ['en-IN', '5-6-2027', '2027-06-05'],
    ['en-GB', '12/25/2027', '2027-12-25'],
    ['en-CA', 'Thanksgiving', '2026-10-12'],
    ['not a language', '2027-06-05', '2027-06-05'],
  ]) {
    it(`reads "${text}" for ${lang}`, () =>
      expect(toIso(whole('date', text, lang).resolve('future'))).to.equal(expected));
  }

  for (const text of ['February 30th', 'the 31st of April', 'Feb 29 2027', '2/30/2027', 'fifth Monday of April 2026']) {
    it(`resolves neither "${text}" nor its start`, () => {
      const starts = found('date', text).filter((reading) => text.startsWith(reading.text));
      expect(starts.map(({ value }) => value.resolve('future'))).to.eql([undefined]);
    });
  }

  refuses('date', ['13/13/2027', 'March 32nd', 'on Friday', 'in two hours', 'March. 5', 'March 3.5']);

  finds('date', {
    'may I have 2': [],
    'I sat in the sun': [],
    'the 5th floor': [],
    'march 3 2 people': ['march 3'],
    'march 3 10 am': ['march 3'],
    'for three nights from friday': ['friday'],
    'check in two nights': [],
  });
});

describe('English date ranges', () => {
  reads('dateRange', (range) => range.resolve('future').map(toIso).join(' '), {
    'the 3rd to the 9th of May': '2026-05-03 2026-05-09',
    'May 3-9': '2026-05-03 2026-05-09',
    'May 3 - 9, 2027': '2027-05-03 2027-05-09',
    '28 to 3 May': '2026-04-28 2026-05-03',
    'Dec 28 until Jan 3': '2026-12-28 2027-01-03',
    'Monday through Friday': '2026-03-09 2026-03-13',
    'Thursday to Friday next week': '2026-03-12 2026-03-13',
    'this weekend': '2026-03-07 2026-03-08',
  });

  refuses('dateRange', ['3 to 9', 'Monday and Friday']);

  it('takes "and" after "between"', () => {
    const [{ value }] = found('dateRange', 'between the 3rd and the 9th of May');
    expect(value.resolve('future').map(toIso)).to.eql(['2026-05-03', '2026-05-09']);
  });

  it('does not run backwards', () =>
    expect(whole('dateRange', 'tomorrow to yesterday').resolve('future')).to.equal(undefined));
});
