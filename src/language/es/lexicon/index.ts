import type { Lexicon } from '../../lexicon.js';
import { withAttributeWords } from '../../attribute-words.js';
import { builtIns } from './built-ins.js';
import { everyday, plain } from './common-words.js';
import { commands, grammar } from './grammar.js';
import { colors, regions } from './names.js';
import { purposes } from './purposes.js';
import { roles } from './roles.js';
import { isOrdinary, stem } from './word-forms.js';
import { synonyms } from './synonyms.js';

const units: Lexicon['units'] = {
  second: 'segundos,seg',
  minute: 'minutos,min',
  hour: 'horas,hrs',
  day: 'días',
  night: 'noches',
  week: 'semanas',
  month: 'meses',
  year: 'años',
};

export const lexicon: Lexicon = {
  units,
  colors,
  stem,
  isOrdinary,
  plain,
  everyday,
  grammar,
  syntax: { headFirst: true, numberLast: true, postcodeFirst: true, twoFamilyNames: true, dateLetters: 'dma' },
  ...withAttributeWords(purposes, roles),
  synonyms,
  regions,
  commands,
  builtIns,
};
