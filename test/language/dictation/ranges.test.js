import { expect } from '@open-wc/testing';
import { findText, lastParagraph, lastSentence, lastWords } from '../../../src/language/dictation/index.ts';
import { dictation } from '../../../src/language/en/dictation.ts';

/** Each case is a text with `|` for its caret, and what is left of it, if anything can be deleted. */
function deletes(find, cases) {
  for (const [marked, wanted] of cases) {
    it(JSON.stringify(marked), () => {
      const text = marked.replace('|', '');
      const range = find(text, marked.indexOf('|'));
      expect(range && text.slice(0, range.start) + text.slice(range.end)).to.equal(wanted);
    });
  }
}

describe('findText', () => {
  for (const [marked, said, wanted] of [
    ['cat, cat| cat', 'cat', 'cat, [cat] cat'],
    ['|a cat, a cat', 'Cat.', 'a [cat], a cat'],
    ['the Café, Noël said|', 'cafe noel', 'the [Café, Noël] said'],
    ['my e-mail|', 'email', 'my [e-mail]'],
    ['well-known|', 'well known', '[well-known]'],
    ['I don’t|', "don't", 'I [don’t]'],
    ['pay 1,200|', '1200', 'pay [1,200]'],
    ['我喜欢猫和狗|', '猫', '我喜欢[猫]和狗'],
    ['category|', 'cat'],
    ["I can't|", 'can'],
    ['3.5|', '35'],
    ['3.5|', '5'],
    ['one \ufffc two|', 'one two'],
    ['one.|', '.'],
  ]) {
    it(`"${said}" in ${marked}`, () => {
      const text = marked.replace('|', '');
      const range = findText(text, said, marked.indexOf('|'));
      const { start, end } = range ?? {};
      expect(range && `${text.slice(0, start)}[${text.slice(start, end)}]${text.slice(end)}`).to.equal(wanted);
    });
  }
});

describe('lastWords', () => {
  deletes(
    (text, caret) => lastWords(text, caret, 1),
    [
      ['one two.|', 'one'],
      ['one two |', 'one'],
      ['one two| three', 'one three'],
      ['one two |three', 'one three'],
      ['one tw|o three', 'one three'],
      ['one two|, three', 'one, three'],
      ['one| two', 'two'],
      ['one\ntwo|', 'one\n'],
      ['(one| two)', 'two)'],
      ['我喜欢|', '我'],
      ['one \ufffc|', undefined],
      [' |one', undefined],
    ],
  );
  deletes(
    (text, caret) => lastWords(text, caret, 3),
    [
      ["so it's well-known – yes|", 'so'],
      ['one two|', ''],
      ['one \ufffc two|', 'one \ufffc'],
    ],
  );
});

describe('lastSentence', () =>
  deletes(
    (text, caret) => lastSentence(text, caret, 'en', dictation),
    [
      ['One. Two is here.|', 'One.'],
      ['One. Two? |Three.', 'One. Three.'],
      ['One.| Two.', 'Two.'],
      ['One. Tw|o here. Three.', 'One. Three.'],
      ['first one. second one|', 'first one.'],
      ['Hi. Ask Dr. Lee at 5 p.m. about 3.5 kg.|', 'Hi.'],
      ['Dear Sam,\nThanks.|', 'Dear Sam,\n'],
      ['你好。再见。|', '你好。'],
      ['Code \ufffc is mine.|', 'Code \ufffc'],
      ['|', undefined],
    ],
  ));

describe('lastParagraph', () =>
  deletes(lastParagraph, [
    ['One.\n\nTwo. Three.|', 'One.'],
    ['One.\n\nTwo.|\n\nThree.', 'One.\n\nThree.'],
    ['One.|\nTwo.', 'Two.'],
    ['One.\nTwo.\n|', 'One.\n'],
    ['One.|', ''],
    ['\n|', undefined],
  ]));
