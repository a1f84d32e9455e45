import type { DictationWords } from '../dictation/words.js';

export const dictation: DictationWords = {
  marks: [
    {
      said: 'punkt',
      text: '.',
      kind: 'stop',
      noun: {
        after: `der den wichtiger wichtige wichtigen wichtigste guter guten erste ersten erster zweite zweiten zweiter dritte dritten
          letzte letzten letzter nächste nächsten nächster weiterer weiteren wunde wunder wunden springende gewissen um`,
        before: 'eins zwei drei vier fünf sechs sieben acht neun zehn elf zwölf',
      },
    },
    { said: 'komma, beistrich', text: ',', kind: 'stop', noun: { after: 'ohne' } },
    { said: 'fragezeichen', text: '?', kind: 'stop', noun: { after: 'großes' } },
    { said: 'ausrufezeichen, ausrufungszeichen, rufzeichen', text: '!', kind: 'stop' },
    { said: 'doppelpunkt', text: ':', kind: 'stop' },
    { said: 'semikolon, strichpunkt', text: ';', kind: 'stop' },
    { said: 'auslassungspunkte, punkt punkt punkt', text: '…', kind: 'stop' },
    { said: 'gedankenstrich', text: '–', kind: 'spaced' },
    { said: 'bindestrich', text: '-', kind: 'link' },
    { said: 'apostroph', text: '’', kind: 'link' },
    { said: 'anführungszeichen auf, anführungszeichen unten, zitat anfang', text: '„', kind: 'open' },
    { said: 'anführungszeichen zu, anführungszeichen oben, zitat ende', text: '“', kind: 'close' },
    { said: 'klammer auf', text: '(', kind: 'open' },
    { said: 'klammer zu', text: ')', kind: 'close' },
    { said: 'eckige klammer auf', text: '[', kind: 'open' },
    { said: 'eckige klammer zu', text: ']', kind: 'close' },
    { said: 'at-zeichen, at zeichen, klammeraffe', text: '@', kind: 'link' },
    { said: 'punkt de', text: '.de', kind: 'close' },
    { said: 'punkt com', text: '.com', kind: 'close' },
    { said: 'schrägstrich', text: '/', kind: 'link' },
    { said: 'unterstrich', text: '_', kind: 'link', noun: { after: 'er sie ich', before: 'die den das er sie' } },
    { said: 'und-zeichen, kaufmännisches und', text: '&', kind: 'spaced' },
    { said: 'prozentzeichen', text: '%', kind: 'spaced' },
    { said: 'eurozeichen', text: '€', kind: 'spaced' },
    { said: 'paragrafenzeichen, paragraphenzeichen', text: '§', kind: 'spaced' },
    { said: 'rautezeichen', text: '#', kind: 'open' },
    { said: 'pluszeichen', text: '+', kind: 'spaced' },
    { said: 'gleichheitszeichen', text: '=', kind: 'spaced' },
    { said: 'neue zeile, nächste zeile, zeilenumbruch', text: '\n', kind: 'break', noun: { after: 'die' } },
    { said: 'neuer absatz, nächster absatz', text: '\n\n', kind: 'break', noun: {} },
  ],
  literal: 'wörtlich',
  // "Ein" is left out: it ends many a sentence, as in "ich lade dich ein".
  articles: 'eine einen einem zum beim vom im am mein meinem deinem unser unserem kein jeder jeden jedem',
  demonstratives: 'ein das dem dieser diese dieses diesen diesem welcher welchen welchem',
  lettered: '',
  continuations: 'ist war wird wäre fehlt fehlte steht bleibt gehört betrifft',
  restarts: 'ich du er sie es wir ihr man das',
  // "Sie" and "Ihr" are left out: their capital is the polite form.
  functionWords: `der die das den dem des ein eine einen einem einer dieser diese dieses kein keine mein meine unser unsere
    ich du er es wir man mich mir uns sich wer was wo wann warum wie welche
    bin bist ist sind war waren habe hat haben hatte wird werden wurde würde kann können muss müssen soll sollte will möchte
    und oder aber sondern denn wenn weil dass ob als obwohl also auch doch dann da damit deshalb
    in im an am auf aus bei mit nach von vom zu zum zur für um bis seit über unter vor durch gegen ohne
    nicht nur noch schon sehr so hier dort jetzt leider vielleicht wieder`,
  capitalized: '',
  abbreviations: 'dr prof hr fr nr str bzw ca evtl ggf inkl zzgl vgl z z.b d.h u.a bspw tel',
};
