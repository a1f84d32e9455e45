import { expect } from '@open-wc/testing';
import { finds, reads, refuses, whole } from './reading.js';

describe('English numbers', () => {
  reads('number', ({ amount }) => amount, {
    zero: 0,
    'nine hundred and six': 906,
    'a hundred': 100,
    'fifteen hundred': 1500,
    'two thousand, five hundred': 2500,
    'one twenty five': 125,
    'a couple': 2,
    'half a dozen': 6,
    'four dozen': 48,
    '1.5 million': 1.5e6,
    '2k': 2000,
    'five grand': 5000,
    'three crore five lakh': 30_500_000,
    '12,34,567': 1234567,
    'seven trillion and two': 7e12 + 2,
    'three point one four': 3.14,
    'oh point oh five': 0.05,
    '.25': 0.25,
    'six point seven billion': 6.7e9,
    'two point five thousand': 2500,
    'two and a half': 2.5,
    'two fifths': 0.4,
    'a tenth': 0.1,
    'a hundredth': 0.01,
    '3/4': 0.75,
    '2 1/4': 2.25,
    'one over eight': 0.125,
    'two and a half million': 2.5e6,
    'a million and a half': 1.5e6,
    'a hundred and three quarters': 100.75,
    'minus four': -4,
    '-4.5': -4.5,
    '$-5': -5,
    'negative a half': -0.5,
  });

  reads('number', (value) => value, {
    'twenty-third': { amount: 23, ordinal: true },
    'the 101st': { amount: 101, ordinal: true },
    'two hundred and third': { amount: 203, ordinal: true },
    'two thousandth': { amount: 2000, ordinal: true },
    '$24.50': { amount: 24.5, currency: 'USD' },
    'twenty four dollars and fifty cents': { amount: 24.5, currency: 'USD' },
    'ten pounds fifty': { amount: 10.5, currency: 'GBP' },
    '€2 million': { amount: 2e6, currency: 'EUR' },
    '99 cents': { amount: 0.99, currency: '' },
    '7.5%': { amount: 7.5, percent: true },
    'ten per cent': { amount: 10, percent: true },
  });

  refuses('number', [
    'a',
    'grand',
    'thousands',
    'five six',
    'two hundred three hundred',
    '10.0.0.1',
    '1/0',
    '9'.repeat(20),
  ]);

  finds('number', {
    'I want to go for it': [],
    'that one': [],
    'my first name': [],
    'room b12': [],
    'twenty-two, 5': ['twenty-two', '5'],
    'forty. Six': ['forty', 'Six'],
  });

  it('takes a dollar for that of the region', () => expect(whole('number', '$5', 'en-CA').currency).to.equal('CAD'));
});

describe('English durations', () => {
  reads('duration', ({ amount, unit }) => `${amount} ${unit}`, {
    'a week': '1 week',
    'three nights': '3 night',
    'an hour and a half': '1.5 hour',
    'half an hour': '0.5 hour',
    'a fortnight': '2 week',
    'two hours and ten minutes': '130 minute',
    'a couple of days': '2 day',
    '45 seconds': '45 second',
  });

  refuses('duration', ['night', 'twenty second', 'a second', 'a month and two days']);
});
