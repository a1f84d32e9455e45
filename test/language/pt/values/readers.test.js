import { readers } from '../../../../src/language/pt/values/index.ts';
import { inScales, testsOf } from '../../values/reading.js';

const { reads, finds, roundTrips } = testsOf(readers, 'pt-BR');

const SMALL =
  `zero um dois três quatro cinco seis sete oito nove dez onze doze treze catorze quinze dezesseis dezessete dezoito
  dezenove`.split(/\s+/);
const TENS = 'vinte trinta quarenta cinquenta sessenta setenta oitenta noventa'.split(' ');
const HUNDREDS = 'cento duzentos trezentos quatrocentos quinhentos seiscentos setecentos oitocentos novecentos'.split(
  ' ',
);

function say(amount) {
  const small = (n) => SMALL[n] ?? TENS[Math.floor(n / 10) - 2] + (n % 10 ? ` e ${SMALL[n % 10]}` : '');
  const scaled = (count, size) => {
    if (size === 100) return HUNDREDS[count - 1];
    if (count === 1) return size === 1000 ? 'mil' : 'um milhão';
    return `${say(count)} ${size === 1000 ? 'mil' : 'milhões'}`;
  };
  return amount === 100 ? 'cem' : inScales(amount, [1e6, 1000, 100], scaled, small, ' e ');
}

describe('Portuguese values', () => {
  roundTrips(say);
  reads('number', {
    'sete biliões': 7e9,
    'quatro milhões e meio': 4.5e6,
    'sete vinte avos': 0.35,
    'duzentos e três quartos': 200.75,
    'nove vírgula zero oito': 9.08,
    'décima oitava': '18.',
    'R$ 2.400,50': '2400.5 BRL',
    'doze reais e dez centavos': '12.1 BRL',
    'cem cem': undefined,
  });
  reads('date', {
    'dia catorze de agosto de noventa e seis': '1996-08-14',
    'onze do sete': '2026-07-11',
    'na quinta da semana que vem': '2026-03-12',
    'sábado retrasado': '2026-02-21',
    'daqui a dez dias': '2026-03-14',
    'há três meses': '2025-12-04',
    'a segunda terça-feira de abril': '2026-04-14',
    'dia dos namorados': '2026-06-12',
    'trinta e um de abril': undefined,
  });
  reads('dateRange', { 'dia 6 ao dia 11 de julho': '2026-07-06 2026-07-11' });
  reads('time', {
    'às seis e vinte': '06:20?',
    'dez pras nove da noite': '20:50',
    'meio-dia e vinte': '12:20',
    '21h15': '21:15',
    'de madrugada às quatro': '04:00',
    'vinte e seis horas': undefined,
  });
  reads('duration', { 'duas horas e meia': '2.5 hour', 'cinco diárias': '5 night' });
  reads('phone', { 'onze nove meia meia quatro dois setenta zero oito': '11966427008' });
  reads('postcode', { '04538-133': '04538-133', 'vinte e dois zero quarenta zero dois zero': '22040-020' });
  reads('email', { 'joão underline lima arroba loja ponto com ponto br': 'joao_lima@loja.com.br' });
  reads('spelling', { 'eme a cê cedilha a com til': 'maçã' });
  finds('email', { 'o meu é rui arroba loja ponto pt': ['rui arroba loja ponto pt'] });
  finds('number', { 'um hotel com dois quartos': ['dois'] });
  finds('time', { 'de 3 a 9 de maio': [] });

  const european = testsOf(readers, 'pt-PT');
  european.reads('number', { 'sete biliões': 7e12, 'dezasseis mil milhões': 16e9 });
  european.reads('postcode', { 'mil e duzentos traço cento e noventa': '1200-190' });
  european.reads('date', { 'dia dos namorados': '2027-02-14' });
});
