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
  second: 'secondes,sec',
  minute: 'minutes,min',
  hour: 'heures',
  day: 'jours,journées',
  night: 'nuits,nuitées',
  week: 'semaines',
  month: 'mois',
  year: 'années,ans',
};

export const lexicon: Lexicon = {
  units,
  colors,
  stem,
  isOrdinary,
  plain,
  everyday,
  grammar,
  syntax: { headFirst: true, dateLetters: 'jma' },
  ...withAttributeWords(purposes, roles),
  synonyms,
  regions,
  commands,
  builtIns,
};
