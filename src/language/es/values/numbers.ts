import { inflected, series } from '../../values/builder/frames.js';
import type { NumberWords } from '../../values/builder/words.js';

const ORDINALS = {
  ...series(`primer segund tercer cuart quint sext séptim|sétim octav noven décim undécim duodécim`, 1),
  decimoctav: 18,
  ...series('vigésim trigésim cuadragésim quincuagésim sexagésim septuagésim octogésim nonagésim', 20, 10),
  ...series(
    `centésim ducentésim tricentésim cuadringentésim quingentésim sexcentésim septingentésim octingentésim
     noningentésim milésim`,
    100,
    100,
  ),
  millonésim: 1e6,
  milmillonésim: 1e9,
  billonésim: 1e12,
};
const DENOMINATORS = Object.fromEntries(Object.entries(ORDINALS).filter(([, value]) => value > 3));

export const numbers: NumberWords = {
  cardinals: {
    ...series(
      `cero uno|un|una dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince
       dieciséis|diez-y-seis diecisiete|diez-y-siete dieciocho|diez-y-ocho diecinueve|diez-y-nueve
       veinte|veinti|venti veintiuno|veintiún|veintiuna veintidós veintitrés veinticuatro veinticinco veintiséis veintisiete
       veintiocho veintinueve`,
      0,
    ),
    ...series('treinta cuarenta cincuenta sesenta setenta ochenta noventa cien|ciento', 30, 10),
    ...inflected(
      series(
        'doscient|docient trescient|trecient cuatrocient quinient seiscient setecient ochocient novecient',
        200,
        100,
      ),
      'os|as',
    ),
  },
  scales: {
    'docena|docenas|dz': 12,
    'decena|decenas': 10,
    'cientos|cientas|centenar|centenares|centena|centenas': 100,
    'mil|millar|millares': 1e3,
    'millón|millones': 1e6,
    'millardo|millardos': 1e9,
    'billón|billones': 1e12,
    'trillón|trillones': 1e18,
  },
  ordinals: { ...inflected(ORDINALS, 'o|a'), primer: 1, tercer: 3 },
  // "Onceavo" is widely said for "undécimo".
  ordinalEnding: 'avo|ava',
  writtenEnding: 'o|a|er|ro|ra|ero|era|do|da|to|ta|mo|ma|vo|va|no|na|°|avo|ava',
  parts: {
    'medio|medios|media|medias': 2,
    'tercio|tercios|tercera parte|terceras partes': 3,
    ...inflected(DENOMINATORS, 'os|as|a parte|as partes'),
    cuarto: 4,
  },
  partEnding: 'avo|avos|ava|avas',
  fractions: { 'un par|un par de': 2, 'medio|media|mitad|la mitad': 0.5 },
  point: 'coma|punto',
  weakPoint: 'con',
  over: 'sobre|entre|partido por|dividido por|dividido entre|de cada',
  minus: 'menos|negativo',
  plus: 'más',
  percent: 'por ciento|por cien|porciento',
  currencies: {
    'euro|euros': 'EUR',
    'dólar|dólares': '$',
    'peso|pesos': 'peso',
    'pesos mexicanos': 'MXN',
    'libras esterlinas': 'GBP',
    soles: 'PEN',
    quetzales: 'GTQ',
    yenes: 'JPY',
    'bolívares|pavos|francos|colones': '',
  },
  cents: 'céntimo|céntimos|centavo|centavos',
};
