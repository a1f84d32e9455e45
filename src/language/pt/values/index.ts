import { readersFrom } from '../../values/builder/index.js';
import { dates, durations, times } from './calendar.js';
import { codes } from './codes.js';
import { numbers } from './numbers.js';

export const readers = readersFrom({
  lang: 'pt',
  the: 'o|a|no|na',
  of: 'de|do|da',
  and: 'e',
  counted:
    'pessoas|pessoa|adultos|adulto|crianças|hóspedes|passageiros|bilhetes|ingressos|passagens|quartos|malas|andar|por cento',
  everyday: {
    'um|uma': 0.5,
    'meio|meia|segundo|quarto|cento': 0.6,
    'segunda|quarta|quinta|sexta': 0.65,
    'natal|a natal|carnaval|a segunda|a quarta|a quinta|a sexta|um segundo': 0.6,
    // A "quarto" is a room as well.
    'um quarto|três quartos': 0.85,
    'dois quartos|quatro quartos|cinco quartos|seis quartos': 0.4,
  },
  notAfter: { menos: 'ao|pelo|ou', tarde: 'mais|muito|boa', cento: 'por' },
  numbers,
  codes,
  durations,
  times,
  dates,
});
