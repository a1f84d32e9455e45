import { describeEverydayTalk } from '../everyday-talk.js';

describeEverydayTalk('pt-BR', {
  page: {
    first: 'Nome',
    last: 'Sobrenome',
    city: 'Cidade',
    send: 'Enviar',
    prices: 'Preços',
    heading: 'Entrega',
    fact: 'A entrega demora três dias úteis.',
  },
  fills: ['o nome é Ana', 'a cidade é Recife'],
  guide: 'me ajuda a preencher o formulário',
  remarks: ['o nome está errado', 'o nome é incorreto', 'o nome está correto', 'a cidade está errada'],
  changes: ['mudar o nome', 'quero alterar o nome', 'corrigir a cidade'],
  clears: ['apagar o nome'],
  thinking: ['espera', 'espere', 'peraí', 'calma', 'um momento', 'deixa eu ver'],
  skips: ['não tenho'],
  refusals: ['não, espera', 'claro que não', 'de forma alguma'],
  questions: ['quanto tempo demora a entrega', 'quanto tempo leva a entrega', 'qual é o prazo de entrega'],
  visits: ['quero ver os preços'],
  readBacks: ['leia o que eu já preenchi'],
  redos: ['faz de novo'],
});
