import type { DictationWords } from '../dictation/words.js';

export const dictation: DictationWords = {
  marks: [
    { said: 'ponto final', text: '.', kind: 'stop', noun: { before: 'do da' } },
    {
      said: 'ponto',
      text: '.',
      kind: 'stop',
      noun: {
        after: 'em de bom certo primeiro segundo último outro esse este nesse neste desse deste que qual cada bater',
        before: 'de do da dos das forte fraco alto principal positivo negativo turístico importante',
      },
    },
    { said: 'vírgula', text: ',', kind: 'stop' },
    { said: 'ponto de interrogação, interrogação', text: '?', kind: 'stop' },
    { said: 'ponto de exclamação, exclamação', text: '!', kind: 'stop' },
    {
      said: 'dois pontos',
      text: ':',
      kind: 'stop',
      noun: {
        after: 'há tenho tem temos são de por em estes esses ganhou perdeu marcou',
        before: 'de importantes principais percentuais',
      },
    },
    { said: 'ponto e vírgula, ponto-e-vírgula', text: ';', kind: 'stop' },
    { said: 'reticências', text: '…', kind: 'stop' },
    { said: 'travessão', text: '–', kind: 'spaced' },
    { said: 'hífen', text: '-', kind: 'link' },
    { said: 'apóstrofo', text: "'", kind: 'link' },
    { said: 'abre aspas, abrir aspas', text: '"', kind: 'open' },
    { said: 'fecha aspas, fechar aspas', text: '"', kind: 'close' },
    {
      said: 'abre parênteses, abrir parênteses, abre parêntese, abre parêntesis, abrir parêntesis',
      text: '(',
      kind: 'open',
    },
    {
      said: 'fecha parênteses, fechar parênteses, fecha parêntese, fecha parêntesis, fechar parêntesis',
      text: ')',
      kind: 'close',
    },
    { said: 'abre colchetes, abrir colchetes', text: '[', kind: 'open' },
    { said: 'fecha colchetes, fechar colchetes', text: ']', kind: 'close' },
    { said: 'arroba', text: '@', kind: 'link' },
    { said: 'ponto com ponto br', text: '.com.br', kind: 'close' },
    { said: 'ponto pt', text: '.pt', kind: 'close' },
    { said: 'ponto org', text: '.org', kind: 'close' },
    { said: 'barra oblíqua', text: '/', kind: 'link' },
    { said: 'underline, underscore', text: '_', kind: 'link' },
    { said: 'sinal de porcentagem, sinal de percentagem', text: '%', kind: 'close' },
    { said: 'cifrão', text: '$', kind: 'open' },
    { said: 'cerquilha, hashtag', text: '#', kind: 'open' },
    { said: 'sinal de mais', text: '+', kind: 'spaced' },
    { said: 'sinal de igual', text: '=', kind: 'spaced' },
    { said: 'nova linha, mudar de linha', text: '\n', kind: 'break', noun: { before: 'de do da' } },
    { said: 'novo parágrafo', text: '\n\n', kind: 'break', noun: {} },
  ],
  literal: 'literal',
  articles: 'o a os as um uma uns umas do da dos das no na num numa ao pelo pela meu minha seu sua nosso nossa',
  demonstratives: 'este esta esse essa aquele aquela cada qualquer outro outra',
  lettered: 'plano opção vitamina tipo classe bloco fila portão letra série',
  continuations: 'fica ficava era foi será',
  restarts: 'eu ele ela nós você eles elas novo nada repente qualquer facto fato resto manhã',
  functionWords: `o a os as um uma uns umas este esta esse essa isto isso aquele aquela algum alguma cada todo toda todos todas tudo não
    meu minha meus minhas seu sua seus suas nosso nossa eu tu ele ela nós você vocês eles elas me te se lhe quem qual que quando onde como
    é sou somos era foi está estou estão tem tenho temos há vai vou pode posso quero e ou mas nem então porque pois embora também
    de do da dos das em no na nos nas ao aos à às por pelo pela para pra com sem sobre entre até desde antes depois
    só muito mais menos já ainda agora talvez aqui`,
  capitalized: '',
  abbreviations: 'sr sra srta dr dra prof profa eng av exmo exma pág aprox tel',
};
