import { expect } from '@open-wc/testing';
import { finds, found, reads, refuses } from './reading.js';

describe('English digits', () => {
  reads('digits', String, {
    'oh two double one': '0211',
    'forty-eight ten': '4810',
    'for one to': '412',
    'eight hundred five': '805',
    'two thousand nineteen': '2019',
    '007': '007',
  });

  it('doubts a homophone at the edge, and not in the middle', () => {
    const sure = (text) => found('digits', text).find((reading) => reading.text === text).sure;
    expect(sure('one two three for')).to.be.below(0.3);
    expect(sure('for one two three')).to.be.below(0.3);
    expect(sure('one two for three five')).to.be.above(0.4);
  });
});

describe('English phone numbers', () => {
  reads('phone', String, {
    '(555) 010-4567': '5550104567',
    '555.010.4567': '5550104567',
    '+44 (0)20 7946 0958': '+442079460958',
    'plus one 555, 010, 4567': '+15550104567',
    'one eight hundred five five five oh one double oh': '18005550100',
    'triple five dash twelve thirty four': '5551234',
  });

  refuses('phone', ['12', '12:30', '1234 5678 9012 3456', '555. 0100']);

  it('prefers a whole number to one with the next count joined on', () => {
    const [longer, whole] = found('phone', '555 010 4567, 2 guests');
    expect(whole.value).to.equal('5550104567');
    expect(whole.sure).to.be.above(longer.sure);
  });
});

describe('English postcodes', () => {
  reads('postcode', String, {
    45402: '45402',
    '45402-1234': '45402-1234',
    'nine oh two one oh': '90210',
    SW1A1AA: 'SW1A 1AA',
    'l s one four a p': 'LS1 4AP',
    's o one oh four a p': 'SO10 4AP',
    'mike one one alpha echo': 'M1 1AE',
    'k one a oh b one': 'K1A 0B1',
  });

  refuses('postcode', ['4540', '454021', 'at 5 2 pm']);
  finds('postcode', { 'on 23rd May': [] });
});

describe('English spelling', () => {
  reads('spelling', String, {
    'o k a f o r': 'okafor',
    'J-O-H-N': 'john',
    'capital a double l e n': 'Allen',
    'b as in boy, o, b': 'bob',
    'alpha bravo one two': 'ab12',
    'j o hyphen a n': 'jo-an',
    's tee u': 'stu',
  });

  finds('spelling', { "I'm a guest": [], 'are you okay I see': [], 'a hotel in India': [] });
});
