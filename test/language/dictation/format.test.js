import { expect } from '@open-wc/testing';
import { formatDictation, insertionFor, noWords, replacementFor } from '../../../src/language/dictation/index.ts';
import { dictation } from '../../../src/language/en/dictation.ts';

/** Each case is the text with `|` for its caret, what is said, and the text afterwards. */
function dictates(cases, words = dictation, lang = 'en') {
  for (const [text, spoken, wanted] of cases) {
    it(`${JSON.stringify(spoken)} into ${JSON.stringify(text)}`, () => {
      const [before, after] = text.split('|');
      expect(before + formatDictation(spoken, { before, after }, words, lang) + after).to.equal(wanted);
    });
  }
}

describe('formatDictation', () => {
  describe('spoken punctuation', () =>
    dictates([
      ['|', 'hello comma world period how are you question mark', 'Hello, world. How are you?'],
      ['|', 'dear Sam comma new line thanks exclamation point', 'Dear Sam,\nThanks!'],
      ['|', 'one full stop new paragraph two', 'One.\n\nTwo'],
      ['|', 'note colon eggs semicolon milk dash fresh ellipsis or not', 'Note: eggs; milk – fresh… or not'],
      ['|', 'well hyphen known', 'Well-known'],
      ['|', 'she said open quote hello close quote and left', 'She said "hello" and left'],
      ['|', 'open quote stop period close quote then go', '"Stop." Then go'],
      ['|', 'tea open bracket hot close bracket period', 'Tea (hot).'],
      ['|', 'sam at sign example dot com', 'sam@example.com'],
      ['|', 'at 3 colon 30', 'At 3:30'],
      ['|', 'wow exclamation mark exclamation mark', 'Wow!!'],
      ['|', 'we went to the shop period is it open question mark', 'We went to the shop. Is it open?'],
      ['|', 'I like that period of course I do', 'I like that. Of course I do'],
      ['|', 'take plan a period', 'Take plan a.'],
      ['|', 'I have a car comma which is red', 'I have a car, which is red'],
      ['the trial|', 'period', 'the trial.'],
      ['|', 'one\ntwo', 'One\nTwo'],
    ]));

  describe('names of marks that are meant as words', () =>
    dictates(
      [
        'The trial period ends',
        'A new line of shoes',
        'Our exam period starts soon',
        'For a long period of time',
        'It came to a full stop',
        'Add a comma there',
        'Screening for colon cancer',
        'I have to dash',
        'A literal translation',
      ]
        .map((text) => ['|', text, text])
        .concat([
          ['|', 'type literal comma here', 'Type comma here'],
          ['|', 'literal new line comma literal period period', 'New line, period.'],
        ]),
    ));

  describe('a recognizer that punctuates', () =>
    dictates([
      ['|', 'Hello comma world period.', 'Hello, world.'],
      ['|', 'Hello, new line.', 'Hello,\n'],
      ['|', 'Hello, comma, world. Period.', 'Hello, world.'],
      ['|', 'Is it ready? Question mark.', 'Is it ready?'],
      ['|', 'Tea. Comma. And cake.', 'Tea, and cake.'],
      ['|', 'He said, open quote, hi, close quote.', 'He said, "hi".'],
      ['|', 'Well, it costs $3.50... Really?! Yes.', 'Well, it costs $3.50... Really?! Yes.'],
      ['|', 'At 5 p.m. comma we eat', 'At 5 p.m., we eat'],
      ['Done.|', 'Period.', 'Done.'],
      ['I like |apples', 'The red.', 'I like the red apples'],
      ['I like|.', 'It.', 'I like it.'],
      ['I like|.', 'it period', 'I like it.'],
    ]));

  describe('spaces and capitals', () =>
    dictates([
      ['Hi.|', "i think i'm late", "Hi. I think I'm late"],
      ['Hi. |', 'yes', 'Hi. Yes'],
      ['one|three', 'two', 'one two three'],
      ['one| three', 'two', 'one two three'],
      ['one|two', 'comma', 'one, two'],
      ['say (|)', 'this', 'say (this)'],
      ['say "|"', 'this', 'say "this"'],
      ['say "this"|', 'again', 'say "this" again'],
      ['I met|', 'Will', 'I met Will'],
      ['I work in|', 'IT', 'I work in IT'],
      ['Ask Dr.|', 'about it', 'Ask Dr. about it'],
      ['Fruit, e.g.|', 'pears', 'Fruit, e.g. pears'],
      ['|', 'iPhone', 'iPhone'],
      ['|', 'sam@example.org', 'sam@example.org'],
      ['a\ufffc|', 'next', 'a\ufffc next'],
      ['one|two', '  ', 'onetwo'],
    ]));

  describe('other scripts', () => {
    dictates(
      [
        ['你好|世界', '美丽的', '你好美丽的世界'],
        ['はい。|', 'コーヒー', 'はい。コーヒー'],
        ['สวัสดี|', 'ครับ ผม', 'สวัสดีครับ ผม'],
        ['नमस्ते।|', 'आप कैसे हैं', 'नमस्ते। आप कैसे हैं'],
        ['مرحبا|', 'بالعالم', 'مرحبا بالعالم'],
        ['|', 'გამარჯობა', 'გამარჯობა'],
        ['Hola.|', '¿qué tal?', 'Hola. ¿Qué tal?'],
        ['Oui.|', 'ça va ?', 'Oui. Ça va ?'],
      ],
      noWords,
      'not a language',
    );
    dictates([['|', 'iyi', 'İyi']], noWords, 'tr');
  });
});

describe('insertionFor', () => {
  const at = (offset) => ({ start: offset, end: offset });

  it('takes in the space before a comma', () => {
    expect(insertionFor('one two', at(4), 'comma', dictation, 'en')).to.eql({
      range: { start: 3, end: 4 },
      text: ', ',
    });
  });

  it('leaves the space before a word, and when there is nothing to add', () => {
    expect(insertionFor('one ', at(4), 'two', dictation, 'en')).to.eql({ range: at(4), text: 'two' });
    expect(insertionFor('one. ', at(5), 'period', dictation, 'en')).to.eql({ range: at(5), text: '' });
  });
});

describe('replacementFor', () => {
  for (const [marked, said, wanted] of [
    ['[Hello] there', 'good morning', 'Good morning'],
    ['see you [Monday].', 'tuesday.', 'Tuesday'],
    ['a [cat]', 'dog.', 'dog'],
    ['so [I] went', 'people', 'people'],
    ['ask [John] now', 'him', 'him'],
    ['red [and] blue', 'green comma', 'green,'],
    ['well-[known]', 'liked', 'liked'],
  ]) {
    it(`${marked} by "${said}"`, () => {
      const range = { start: marked.indexOf('['), end: marked.indexOf(']') - 1 };
      expect(replacementFor(marked.replace(/[[\]]/g, ''), range, said, dictation, 'en')).to.equal(wanted);
    });
  }
});
