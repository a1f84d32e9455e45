import type { DictationWords } from '../dictation/words.js';

/** A postposition after a mark's name shows that the mark is spoken of. */
const noun = { before: 'का की के को से में' };

export const dictation: DictationWords = {
  marks: [
    { said: 'पूर्ण विराम, पूर्णविराम, फ़ुल स्टॉप, फ़ुलस्टॉप, full stop, purn viram', text: '।', kind: 'stop', noun },
    { said: 'अल्पविराम, अल्प विराम, कॉमा, कौमा, कोमा, comma', text: ',', kind: 'stop', noun },
    {
      said: 'प्रश्न चिह्न, प्रश्न चिन्ह, प्रश्नचिह्न, प्रश्नवाचक चिह्न, प्रश्नवाचक चिन्ह, क्वेश्चन मार्क, question mark',
      text: '?',
      kind: 'stop',
      noun,
    },
    {
      said: 'विस्मयादिबोधक चिह्न, विस्मयादिबोधक चिन्ह, विस्मय चिह्न, एक्सक्लेमेशन मार्क, exclamation mark',
      text: '!',
      kind: 'stop',
    },
    { said: 'कोलन, अपूर्ण विराम, उपविराम, colon', text: ':', kind: 'stop', noun: { before: `${noun.before} कैंसर` } },
    { said: 'अर्धविराम, अर्ध विराम, सेमीकोलन, semicolon', text: ';', kind: 'stop' },
    { said: 'डॉट डॉट डॉट', text: '…', kind: 'stop' },
    { said: 'डैश, dash', text: '–', kind: 'spaced', noun: { before: 'बोर्ड कैम' } },
    { said: 'हाइफ़न, योजक चिह्न, hyphen', text: '-', kind: 'link' },
    { said: 'उद्धरण शुरू, कोट शुरू, ओपन कोट, open quote', text: '"', kind: 'open' },
    { said: 'उद्धरण बंद, कोट बंद, क्लोज़ कोट, close quote', text: '"', kind: 'close' },
    { said: 'कोष्ठक शुरू, कोष्ठक खोलें, ब्रैकेट शुरू, ब्रैकेट खोलो, ओपन ब्रैकेट, open bracket', text: '(', kind: 'open' },
    { said: 'कोष्ठक बंद, ब्रैकेट बंद, क्लोज़ ब्रैकेट, close bracket', text: ')', kind: 'close' },
    { said: 'एट द रेट, ऐट द रेट, at the rate', text: '@', kind: 'link' },
    { said: 'डॉट कॉम, dot com', text: '.com', kind: 'close' },
    { said: 'स्लैश, slash', text: '/', kind: 'link' },
    { said: 'अंडरस्कोर, underscore', text: '_', kind: 'link' },
    { said: 'प्रतिशत चिह्न, परसेंट साइन', text: '%', kind: 'close' },
    { said: 'रुपये का चिह्न, रुपी साइन', text: '₹', kind: 'open' },
    { said: 'नई लाइन, नयी लाइन, नई पंक्ति, न्यू लाइन, new line', text: '\n', kind: 'break', noun },
    { said: 'नया पैराग्राफ़, नया अनुच्छेद, न्यू पैराग्राफ़, new paragraph', text: '\n\n', kind: 'break', noun },
  ],
  literal: 'शब्दशः literal',
  articles: '',
  demonstratives: 'यह वह इस उस एक कोई हर',
  lettered: '',
  continuations: 'है था थी',
  restarts: '',
  functionWords: '',
  capitalized: '',
  abbreviations: 'डॉ प्रो पं रु नं dr mr mrs',
};
