import { expect } from '@open-wc/testing';
import { tokenize } from '../../../src/language/tokenize.ts';
import { namesOf } from '../../../src/language/values/conventions.ts';
import { anyOf, either, maybe, reader, rule, words } from '../../../src/language/values/grammar.ts';
import { figures, numeral, scaledNumber, writtenFraction } from '../../../src/language/values/numbers.ts';

const read = (part, text, lang = 'es-ES') => reader(part)(tokenize(text), 0, { lang });
const values = (...given) => read(...given).map(({ value }) => value);

describe('the shared grammar, in other languages', () => {
  const month = words(namesOf('es', 'month', 'long'));
  const date = rule`el? ${figures(1, 2)} de|del ${month} , ${maybe(figures(4))}`((...parts) =>
    parts.slice(0, 3).join(),
  );

  it('reads choices and optional parts, longest first', () => {
    expect(values(date, 'El 3 de marzo, 2027')).to.eql(['3,3,2027', '3,3,']);
    expect(values(date, '3 del mayo')).to.eql(['3,5,']);
  });

  it('stops at a pause that the rule does not allow', () => {
    expect(values(date, '3, de marzo')).to.eql([]);
    expect(values(date, '3 de marzo. 2027')).to.eql(['3,3,']);
  });

  it('halves a reading that a convincing longer one covers', () => {
    expect(read(date, '3 de marzo 2027').map(({ sure }) => sure)).to.eql([1, 0.5]);
  });

  it('builds large numbers from a lexicon', () => {
    const small = words({ dos: 2, tres: 3, doscientos: 200 });
    const number = scaledNumber({ small, scale: words({ mil: 1e3, 'millón|millones': 1e6 }), link: anyOf('y') });
    expect(values(number, 'dos millones doscientos mil tres')[0]).to.equal(2_200_003);
    expect(values(number, 'mil millones')[0]).to.equal(1e9);
  });

  it('follows the region in numerals, also when it changes for one utterance', () => {
    const utterance = tokenize('1.200');
    const kept = reader(either(numeral));
    expect(['de-DE', 'es-MX'].map((lang) => kept(utterance, 0, { lang })[0].value)).to.eql([1200, 1.2]);
    expect(values(numeral, '1.200,50', 'de')).to.eql([1200.5]);
    expect(values(numeral, '२०२६', 'hi')).to.eql([2026]);
  });

  it('reads a fraction that is one character', () => {
    const tokens = [{ text: '¾', word: '3⁄4', kind: 'symbol', start: 0, end: 1, gap: '', glued: false, pause: false }];
    expect(reader(writtenFraction)({ text: '¾', tokens }, 0, { lang: 'de' })[0].value).to.equal(0.75);
  });
});
