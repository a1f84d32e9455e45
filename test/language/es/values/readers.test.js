import { readers } from '../../../../src/language/es/values/index.ts';
import { inScales, testsOf } from '../../values/reading.js';

const { reads, finds, roundTrips } = testsOf(readers, 'es-ES');

const SMALL =
  `cero uno dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince dieciséis diecisiete
  dieciocho diecinueve veinte veintiuno veintidós veintitrés veinticuatro veinticinco veintiséis veintisiete veintiocho
  veintinueve`.split(/\s+/);
const TENS = 'treinta cuarenta cincuenta sesenta setenta ochenta noventa'.split(' ');
const HUNDREDS =
  'ciento doscientos trescientos cuatrocientos quinientos seiscientos setecientos ochocientos novecientos'.split(' ');

function say(amount) {
  const small = (n) => SMALL[n] ?? TENS[Math.floor(n / 10) - 3] + (n % 10 ? ` y ${SMALL[n % 10]}` : '');
  const scaled = (count, size) => {
    if (size === 100) return HUNDREDS[count - 1];
    if (count === 1) return size === 1000 ? 'mil' : 'un millón';
    return `${say(count).replace(/uno$/, 'un')} ${size === 1000 ? 'mil' : 'millones'}`;
  };
  return amount === 100 ? 'cien' : inScales(amount, [1e6, 1000, 100], scaled, small);
}

describe('Spanish values', () => {
  roundTrips(say);
  reads('number', {
    'cuatro mil millones': 4e9,
    'seis billones': 6e12,
    'millón y medio': 1.5e6,
    'docena y media': 18,
    'siete octavos': 0.875,
    'nueve veinteavos': 0.45,
    'ocho coma cero cuatro': 8.04,
    'dos coma cinco mil': 2500,
    'menos cuarenta y dos': -42,
    decimocuarta: '14.',
    'trigésimo segundo': '32.',
    '7.ª': '7.',
    'quince por ciento': '15%',
    'nueve euros con noventa': '9.9 EUR',
    'un millón de dólares': '1000000 USD',
    '6.250': 6250,
    '6,25': 6.25,
    'mil mil': undefined,
    'treinta y cuarenta': undefined,
  });
  reads('date', {
    'el catorce de agosto del noventa y seis': '1996-08-14',
    '1.º de junio': '2026-06-01',
    '6 ago. 2031': '2031-08-06',
    '06/08/2031': '2031-08-06',
    'once del siete de dos mil treinta': '2030-07-11',
    'el sábado que viene': '2026-03-07',
    'el jueves de la semana que viene': '2026-03-12',
    'hace tres semanas': '2026-02-11',
    'dentro de cinco días hábiles': '2026-03-11',
    'el último lunes de mayo': '2026-05-25',
    'fin de mes': '2026-03-31',
    'el próximo día 2': '2026-04-02',
    'jueves santo de 2027': '2027-03-25',
    'treinta de febrero': undefined,
  });
  reads('dateRange', { '6 al 11 de julio': '2026-07-06 2026-07-11', 'este fin de semana': '2026-03-07 2026-03-08' });
  reads('time', {
    'las seis y veinte': '06:20?',
    'las diez menos cinco de la noche': '21:55',
    'veinte para las cuatro': '03:40?',
    'las doce y cuarto de la mañana': '12:15',
    'por la tarde a las cinco en punto': '17:00',
    'dentro de media hora': '10:30',
    'las veinte de la mañana': undefined,
  });
  reads('duration', { 'hora y media': '1.5 hour', 'un cuarto de hora': '0.25 hour', 'cuatro noches': '4 night' });
  reads('phone', { 'más treinta y cuatro seiscientos once cuarenta doble cero veintidós': '+34611400022' });
  reads('postcode', { 'cero ocho cero veintiuno': '08021', 'cuarenta y seis mil dos': '46002' });
  reads('email', { 'jota ele guion bajo peña ochenta arroba correo punto es': 'jl_pena80@correo.es' });
  reads('url', { 'uve doble uve doble uve doble punto tienda punto mx barra ayuda': 'www.tienda.mx/ayuda' });
  reads('spelling', {
    'eme u eñe o zeta': 'muñoz',
    'be de Burgos a con tilde ese': 'bás',
    'ele mayúscula u zeta': 'Luz',
  });
  finds('date', { 'mañana por la mañana': ['mañana'], 'soy Julio y voy al mar': [] });
  finds('time', { 'el 4 a las 8': ['las 8'], 'una mesa para dos esta noche': [], 'quiero las dos entradas': [] });
  finds('number', { 'una sala para al menos seis': ['seis'] });

  const mexican = testsOf(readers, 'es-MX');
  mexican.reads('number', { '6,250': 6250, 6.25: 6.25, 'ochenta pesos': '80 MXN' });
  mexican.reads('date', { 'el día de las madres': '2026-05-10' });
});
