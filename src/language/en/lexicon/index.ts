import type { Lexicon } from '../../lexicon.js';
import { builtIns } from './built-ins.js';
import { everyday, plain } from './common-words.js';
import { commands, grammar } from './grammar.js';
import { colors, regions } from './names.js';
import { purposes } from './purposes.js';
import { roles } from './roles.js';
import { isOrdinary, stem } from './word-forms.js';
import { synonyms } from './synonyms.js';

const units: Lexicon['units'] = {
  second: 'seconds,secs',
  minute: 'minutes,mins',
  hour: 'hours,hrs',
  day: 'days',
  night: 'nights',
  week: 'weeks',
  month: 'months',
  year: 'years',
};

export const lexicon: Lexicon = {
  units,
  colors,
  stem,
  isOrdinary,
  plain,
  everyday,
  grammar,
  purposes,
  roles,
  synonyms,
  regions,
  commands,
  builtIns,
};
