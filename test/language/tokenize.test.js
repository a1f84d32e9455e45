import { expect } from '@open-wc/testing';
import { fold, textOf, tokenize, wordsOf } from '../../src/language/tokenize.ts';

const column = (text, key) => tokenize(text).tokens.map((token) => token[key]);
const flagged = (text, key) =>
  tokenize(text)
    .tokens.filter((token) => token[key])
    .map((token) => token.text);

describe('tokenize', () => {
  it('splits letters, digits and symbols', () => {
    expect(column('Pay $5 by 3rd', 'text')).to.eql(['Pay', '$', '5', 'by', '3', 'rd']);
    expect(column('a@1', 'kind')).to.eql(['letters', 'symbol', 'digits']);
  });

  it('keeps offsets and what stands between tokens', () => {
    const [, second] = tokenize(' Zoë, (two)').tokens;
    expect(second).to.include({ text: 'two', start: 7, end: 10, gap: ', (' });
  });

  for (const [text, glued] of [
    ['twenty-two days', ['two']],
    ["name's Sam", ['s']],
    ['1,200.50', ['200', '50']],
    ['a@b.org', ['@', 'b', 'org']],
    ['yes,please', []],
  ]) {
    it(`knows the written words of "${text}"`, () => expect(flagged(text, 'glued')).to.eql(glued));
  }

  it('marks a pause after punctuation, and none inside a word', () => {
    expect(flagged('Yes, at 5:30. Thanks — bye', 'pause')).to.eql(['at', 'Thanks', 'bye']);
  });

  it('finds nothing in silence or punctuation', () => {
    expect(tokenize('').tokens).to.eql([]);
    expect(tokenize(' ... ').tokens).to.eql([]);
  });

  it('folds case and accents, and keeps the marks that Devanagari needs', () => {
    expect(fold('ÉLODIE Müller')).to.equal('elodie muller');
    expect(wordsOf('हिंदी São-Paulo')).to.eql(['हिंदी', 'sao', 'paulo']);
  });

  it('gives back a stretch as it was heard', () => {
    const utterance = tokenize('I am Anne-Marie O’Neil.');
    expect(textOf(utterance, 2, 6)).to.equal('Anne-Marie O’Neil');
    expect(textOf(utterance, 2, 2)).to.equal('');
  });
});
