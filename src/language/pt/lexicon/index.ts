import { withAttributeWords } from '../../attribute-words.js';
import type { Lexicon } from '../../lexicon.js';
import { builtIns } from './built-ins.js';
import { everyday, plain } from './common-words.js';
import { commands, grammar } from './grammar.js';
import { colors, regions } from './names.js';
import { purposes } from './purposes.js';
import { roles } from './roles.js';
import { synonyms } from './synonyms.js';
import { isOrdinary, stem } from './word-forms.js';

const units: Lexicon['units'] = {
  second: 'segundos,seg',
  minute: 'minutos,min',
  hour: 'horas',
  day: 'dias',
  night: 'noites,diárias',
  week: 'semanas',
  month: 'meses',
  year: 'anos',
};

export const lexicon: Lexicon = {
  ...withAttributeWords(purposes, roles),
  syntax: { headFirst: true, numberLast: true, twoFamilyNames: true, dateLetters: 'dma' },
  units,
  colors,
  stem,
  isOrdinary,
  plain,
  everyday,
  grammar,
  synonyms,
  regions,
  commands,
  builtIns,
};
