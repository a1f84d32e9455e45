import { expect } from '@open-wc/testing';
import { findInline } from '../../src/commands/inline.ts';
import { named, options } from './matching.js';

const commands = [
  ...named('insert signature', 'insert signature block', 'dose {number}', 'flag as {text}', /code (\d+)/).map(
    (command) => ({
      ...command,
      inline: 'remove',
    }),
  ),
  ...named('save'),
];
const found = (text) =>
  findInline(text, commands, options).map(({ start, end, match }) => [text.slice(start, end), match.slots]);

describe('inline commands', () => {
  it('finds the longest, in order, by their offsets', () => {
    expect(found('😀 Gave dose twenty five, code 12. Insert signature block, then save.')).to.eql([
      ['dose twenty five', { number: 25 }],
      ['code 12', { groups: ['12'] }],
      ['Insert signature block', {}],
    ]);
  });

  it('ends free text at punctuation', () => {
    expect(found('flag as very urgent. Call back')).to.eql([['flag as very urgent', { text: 'very urgent' }]]);
  });

  it('leaves prose alone', () => {
    expect(found('we insert signatures, raised the dose to his limit and scanned barcode 12')).to.eql([]);
  });

  it('takes the longest text', () => expect(found('dose 5, ok '.repeat(900))).to.have.length(900));
});
