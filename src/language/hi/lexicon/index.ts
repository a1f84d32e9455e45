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
  second: 'सेकंड,seconds',
  minute: 'मिनट,minutes',
  hour: 'घंटे,hours',
  day: 'दिन,days',
  night: 'रातें,nights',
  week: 'हफ़्ते,सप्ताह,weeks',
  month: 'महीने,माह,months',
  year: 'साल,वर्ष,years',
};

export const lexicon: Lexicon = {
  units,
  colors,
  stem,
  isOrdinary,
  plain,
  everyday,
  grammar,
  ...withAttributeWords(purposes, roles),
  synonyms,
  regions,
  commands,
  builtIns,
};
