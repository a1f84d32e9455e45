import { expect } from '@open-wc/testing';
import { finds, found, reads, refuses } from './reading.js';

/** A question mark stands for either half of the day. */
const show = ({ hour, minute, second, eitherHalf }) =>
  `${hour}:${String(minute).padStart(2, '0')}${second ? `:${second}` : ''}${eitherHalf ? '?' : ''}`;

describe('English times', () => {
  reads('time', show, {
    '17:45': '17:45',
    '8:30': '8:30?',
    '08:30': '8:30',
    '24:00': '0:00',
    '7:56:30 pm': '19:56:30',
    '5.30 p.m.': '17:30',
    '340pm': '15:40',
    '12 am': '0:00',
    '12:30 pm': '12:30',
    'nine oh five a m': '9:05',
    '5 pm EST': '17:00',
    "5 o'clock": '5:00?',
    'six forty two': '6:42?',
    '11ish': '11:00?',
    noon: '12:00',
    'half past nine': '9:30?',
    'half seven': '7:30?',
    'quarter to one': '12:45?',
    'twenty five to nine': '8:35?',
    'ten minutes past 4 pm': '16:10',
    'quarter to midnight': '23:45',
    'quarter to 5 in the evening': '16:45',
    'quarter to 12 in the morning': '11:45',
    'evening 6:30': '18:30',
    'morning 10': '10:00',
    'two at night': '2:00',
    'eleven at night': '23:00',
    'oh eight hundred': '8:00',
    '1730 hours': '17:30',
    'in twenty minutes': '10:20',
    'an hour and a half ago': '8:30',
  });

  refuses('time', ['25:00', '9:60', '17:00 am', 'at 5', 'in two days']);

  finds('time', {
    'at 5 for 6 people': ['5'],
    'a table for 2 tonight': [],
    'one night': [],
    'good morning 2 of us': [],
    'from 9 to 5': [],
    'it costs 5.30': [],
  });

  it('takes the half of the day from a date beside it', () => {
    for (const text of ['tonight at 8', '8 tomorrow evening']) {
      expect(show(found('time', text).find((reading) => reading.text === '8').value), text).to.equal('20:00');
    }
  });
});
