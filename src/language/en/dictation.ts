import type { DictationWords } from '../dictation/words.js';

export const dictation: DictationWords = {
  marks: [
    {
      said: 'period',
      text: '.',
      kind: 'stop',
      noun: {
        after: `trial grace notice waiting billing cooling cooling-off probation probationary rental reporting accounting
          transition incubation qualifying retention enrollment enrolment introductory promotional menstrual extended
          brief prolonged given per same colonial medieval victorian`,
        before: 'of drama dramas costume costumes furniture pain pains cramps',
      },
    },
    { said: 'full stop', text: '.', kind: 'stop', noun: {} },
    { said: 'comma', text: ',', kind: 'stop', noun: { after: 'oxford serial', before: 'separated delimited splice' } },
    { said: 'question mark', text: '?', kind: 'stop' },
    { said: 'exclamation mark, exclamation point', text: '!', kind: 'stop' },
    {
      said: 'colon',
      text: ':',
      kind: 'stop',
      noun: { after: 'his sigmoid transverse', before: 'cancer surgery polyp polyps screening cleanse' },
    },
    { said: 'semicolon, semi colon, semi-colon', text: ';', kind: 'stop' },
    { said: 'ellipsis, dot dot dot', text: '…', kind: 'stop' },
    {
      said: 'dash',
      text: '–',
      kind: 'spaced',
      noun: { after: "to must gotta i'll mad meter metre yard", before: 'of off cam cams camera board' },
    },
    { said: 'hyphen', text: '-', kind: 'link' },
    { said: 'apostrophe', text: "'", kind: 'link' },
    { said: 'open quote, open quotes, begin quote, open quotation mark', text: '"', kind: 'open' },
    { said: 'close quote, close quotes, end quote, unquote, close quotation mark', text: '"', kind: 'close' },
    { said: 'open bracket, open parenthesis, open parentheses, open paren', text: '(', kind: 'open' },
    { said: 'close bracket, close parenthesis, close parentheses, close paren', text: ')', kind: 'close' },
    { said: 'open square bracket', text: '[', kind: 'open' },
    { said: 'close square bracket', text: ']', kind: 'close' },
    { said: 'at sign, at symbol', text: '@', kind: 'link', noun: { before: 'up in' } },
    { said: 'dot com', text: '.com', kind: 'close' },
    { said: 'dot org', text: '.org', kind: 'close' },
    { said: 'forward slash', text: '/', kind: 'link' },
    { said: 'underscore', text: '_', kind: 'link', noun: { after: 'to', before: 'the that how' } },
    { said: 'ampersand', text: '&', kind: 'spaced' },
    { said: 'percent sign', text: '%', kind: 'close' },
    { said: 'dollar sign', text: '$', kind: 'open' },
    { said: 'hash sign', text: '#', kind: 'open' },
    { said: 'plus sign', text: '+', kind: 'spaced' },
    { said: 'equals sign, equal sign', text: '=', kind: 'spaced' },
    { said: 'new line, newline', text: '\n', kind: 'break', noun: { after: 'brand whole', before: 'of manager' } },
    { said: 'new paragraph', text: '\n\n', kind: 'break', noun: {} },
  ],
  literal: 'literal',
  articles: 'a an the my your our their its every',
  demonstratives: 'this that his her each any another which',
  lettered: 'plan option vitamin type grade section part class exhibit row gate block letter',
  continuations: `of is was has had will would should isn't wasn't hasn't won't ends ended starts started begins began
    lasts lasted expires expired runs ran covers applies seems looks between from during`,
  restarts: 'i you he she it we they there this that course anyone everything now',
  functionWords: `a an the this that these those some any each every all both no not my your his her its our their
    me you he him she it we us they them there here who whom whose which what when where why how
    am is are was were be been being do does did have has had would shall should can could might must
    it's that's there's he's she's we're they're you're we'll they'll you'll we've they've you've let's
    isn't aren't wasn't weren't don't doesn't didn't haven't hasn't won't wouldn't can't couldn't shouldn't
    and or but nor so yet if then than because as while though although unless since until whether however also too
    in on at to for from of with without by about into onto over under up down out off through between before after
    during just only very really quite more most not please maybe still again now`,
  capitalized: "i i'm i'll i've i'd",
  abbreviations: 'mr mrs ms dr prof st mt vs approx e.g i.e cf',
};
