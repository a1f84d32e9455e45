import { inflected, series } from '../../values/builder/frames.js';
import { regionOf } from '../../values/builder/regions.js';
import type { NumberWords } from '../../values/builder/words.js';
import { rule, words } from '../../values/grammar.js';

const ORDINALS = {
  ...series('primeir segund terceir quart quint sext sétim oitav non décim undécim duodécim', 1),
  ...series('vigésim trigésim quadragésim quinquagésim sexagésim septuagésim|setuagésim octogésim nonagésim', 20, 10),
  ...series(
    `centésim ducentésim trecentésim|tricentésim quadringentésim quingentésim sexcentésim|seiscentésim
     septingentésim|setingentésim octingentésim noningentésim|nongentésim milésim`,
    100,
    100,
  ),
  milionésim: 1e6,
  bilionésim: 1e9,
};
const DENOMINATORS = Object.fromEntries(Object.entries(ORDINALS).filter(([, value]) => value > 3));

export const numbers: NumberWords = {
  cardinals: {
    ...series(
      `zero um|uma|hum dois|duas três quatro cinco seis sete oito nove dez onze doze treze catorze|quatorze quinze
       dezesseis|dezasseis dezessete|dezassete dezoito dezenove|dezanove`,
      0,
    ),
    ...series('vinte trinta quarenta cinquenta|cincoenta sessenta setenta oitenta noventa cem|cento', 20, 10),
    ...inflected(series('duzent trezent quatrocent quinhent seiscent setecent oitocent novecent', 200, 100), 'os|as'),
  },
  scales: {
    'dezena|dezenas': 10,
    'dúzia|dúzias|dz': 12,
    'centena|centenas|centos': 100,
    'mil|milhar|milhares': 1e3,
    ...inflected({ milh: 1e6, bilh: 1e9, trilh: 1e12, 'quatrilh|quadrilh': 1e15, quintilh: 1e18 }, 'ão|ões'),
  },
  more: {
    // Brazil counts in the short scale, and the other countries in the long.
    scale: rule`${words({ 'bilião|biliões': 2, 'trilião|triliões': 3 })}`((step, { lang }) =>
      regionOf(lang) === 'BR' ? 1000 ** (step + 1) : 1e6 ** step,
    ),
  },
  ordinals: inflected(ORDINALS, 'o|a'),
  writtenEnding: 'o|a|°',
  parts: { 'meio|meios': 2, 'terço|terços': 3, ...inflected(DENOMINATORS, 'os|a parte|as partes'), quarto: 4 },
  partEnding: 'avo|avos',
  fractions: { 'meio|meia|metade': 0.5 },
  point: 'vírgula|ponto',
  weakPoint: 'com',
  over: 'sobre|dividido por|em cada',
  minus: 'menos|negativo',
  plus: 'mais',
  percent: 'por cento|porcento',
  currencies: {
    'real|reais': 'BRL',
    'euro|euros': 'EUR',
    'dólar|dólares': '$',
    'libras esterlinas': 'GBP',
    kwanzas: 'AOA',
    meticais: 'MZN',
    'conto|contos|pesos|francos': '',
  },
  cents: 'centavo|centavos|cêntimo|cêntimos',
};
