import type { SharedWords } from '../language.js';

const COMPOUNDS = [
  '(?<=hundert|tausend)|(?=hundert|tausend|einhalb$)',
  '(?<=^bio)(?!log|tin|nade|derm|therm)(?=.{4})',
  '(?<=^(?:zug|bahn|bus|flug))(?=ticket|fahrkarte|verbindung|reise|fahrt)',
  '(?<=^(?:direkt|nonstop))(?=fl[uü]g|z[uü]g|bus|verbindung)',
  '(?<=tag|mittwoch)(?=morgen|vormittag|mittag|nachmittag|abend|nacht)',
];

export const shared: SharedWords = {
  breaks: new RegExp(COMPOUNDS.join('|'), 'iu'),
  prompts: {
    SUCCESS: 'Erledigt.',
    WAITING: 'Einen Moment.',
    UNSUPPORTED: 'Das ist hier leider nicht möglich.',
    FAILURE: 'Da ist leider etwas schiefgegangen. Bitte versuchen Sie es noch einmal.',
  },
};
