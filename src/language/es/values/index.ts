import { readersFrom } from '../../values/builder/index.js';
import { dates, durations, times } from './calendar.js';
import { codes } from './codes.js';
import { numbers } from './numbers.js';

export const readers = readersFrom({
  lang: 'es',
  the: 'el|la',
  of: 'de|del',
  and: 'y',
  counted:
    'personas|persona|adultos|adulto|niños|niñas|huéspedes|pasajeros|entradas|billetes|boletos|habitaciones|maletas|piso|planta|por ciento',
  everyday: {
    'un|una': 0.5,
    'medio|media|segunda|segundo|un segundo|cuarto|dos cuartos|ciento': 0.6,
    'navidad|pascua|reyes': 0.7,
  },
  notAfter: {
    menos: 'al|lo|o',
    tarde: 'más|muy|demasiado',
    mañana: 'la|esta|cada|pasado',
    'ciento|cien': 'por',
    domingo: 'santo',
  },
  numbers,
  codes,
  durations,
  times,
  dates,
});
