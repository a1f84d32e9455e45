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
  second: 'Sekunden,Sek',
  minute: 'Minuten,Min',
  hour: 'Stunden,Std',
  day: 'Tage',
  night: 'Nächte,Übernachtungen',
  week: 'Wochen',
  month: 'Monate',
  year: 'Jahre',
};

export const lexicon: Lexicon = {
  ...withAttributeWords(purposes, roles),
  syntax: { compounds: true, capitalNouns: true, numberLast: true, dateLetters: 'tmj' },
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
