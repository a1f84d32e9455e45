import type { Operating } from '../operating.js';
import { dictation } from './dictation.js';

/** A label as it stands inside a sentence: "nome completo", but "CEP". */
const inSentence = (name: string): string =>
  name
    .replace(/^((digite|informe|insira|introduza|indique)\s+)?([oa]\s+)?((seu|sua|teu|tua)\s+)?/i, '')
    .replace(/(?<!\p{L})\p{Lu}(?=[\p{Ll}-])/gu, (letter) => letter.toLowerCase());

// No article stands before a label, since its gender is not known.
function ask(name: string, kind: Parameters<Operating['ask']>[1]): string {
  if (name.endsWith('?')) return name;
  if (kind === 'toggle') return `${name.replace(/\.$/, '')}: sim ou não?`;
  const noun = inSentence(name);
  if (
    /^(de|para|até|quando|onde|como|qual|quant[oa]s?|escolha|selecione)( |$)/.test(noun) ||
    noun.split(' ').length > 5
  )
    return `${name}?`;
  if (kind === 'own' || kind === 'value') return `O que devo colocar em ${noun}?`;
  return `${name}: ${kind === 'choices' ? 'quais são as opções que quer' : 'qual é a sua escolha'}?`;
}

export const operating: Operating = {
  dictation,

  clicked: (name) => (name ? `Cliquei em ${name}.` : 'Cliquei.'),
  confirmClick: (name) => `Confirma o clique${name && ` em “${name}”`}? Diga sim ou não.`,
  confirmSubmit: (button) => `Confirma o envio do formulário${button && ` com “${button}”`}? Diga sim ou não.`,
  submitted: 'Enviado.',
  noForm: 'Não encontro nenhum formulário aqui.',
  nothingNamed: (name) => `Não encontro nada com o nome “${name}”. Experimente “mostrar números”.`,
  whichNumber: (count) => `Há ${count}. Qual é o número?`,
  numbersShown: 'Diga um número para clicar.',
  noSuchNumber: (number) => `Nada tem o número ${number}.`,
  nothingToClick: 'Não há nada à vista para clicar.',
  problem: (field, message) => `${field}: ${message.replace(/(?<![.!?])$/, '.')}`,
  moreProblems: (count) => `Mais ${count} ${count > 1 ? 'campos precisam' : 'campo precisa'} de atenção.`,
  someField: 'Um campo',

  undone: 'Desfeito.',
  redone: 'Refeito.',
  partlyUndone: 'Deixei uma parte como está: mudou desde então, ou está fora do meu alcance.',
  nothingToUndo: 'Não há nada para desfazer.',
  nothingToRedo: 'Não há nada para refazer.',
  stoppedListening: 'Parei de ouvir.',
  modes: {
    dictation: 'Pode ditar. Diga “parar ditado” para terminar.',
    commands: 'Só comandos. Diga “modo normal” para sair.',
    mixed: 'De volta ao modo normal.',
  },
  noEditor: 'Vá primeiro para um campo de texto.',
  notFound: (text) => `Não encontro “${text}” nesse campo.`,
  nothingToDelete: 'Não há nada para apagar.',
  selected: (text) => `Selecionei “${text}”.`,

  ask,
  optionsAre: (options) => `Pode dizer ${options}.`,
  andMore: (count) => `mais ${count}`,
  noOptions: 'Aqui não há uma lista de opções.',
  skip: 'Passar',
  submit: 'Enviar',
  guideStopped: 'Parei. O que já foi preenchido continua lá.',
  guideDone: 'É tudo.',
  missing: (fields) => `Ainda falta preencher: ${fields}.`,
  onlyOptional: (fields) => `Não falta nada obrigatório. Ainda em branco: ${fields}.`,
  nothingMissing: 'Não falta nada.',
  nothingFilled: 'Ainda não há nada preenchido.',
  next: 'Continuar',
  toGoOn: 'Diga “continuar” para seguir em frente.',
  toSubmit: 'Diga “enviar” quando quiser.',

  help: {
    reply: 'Veja o que pode dizer nesta página.',
    fill: 'Preencher',
    goTo: 'Navegar e clicar',
    site: 'Neste site',
    sayClick: (name) => `Clicar em ${name}`,
    sections: {
      form: {
        title: 'Formulários',
        sentences: ['Ajude-me a preencher', 'Próximo campo', 'O que falta', 'Ler o formulário', 'Desfazer', 'Enviar'],
      },
      page: { title: 'Percorrer a página', sentences: ['Mostrar números', 'Descer', 'Descer até …', 'Voltar'] },
      text: {
        title: 'Escrever',
        sentences: ['Iniciar ditado', 'Desfazer isso', 'Substituir … por …', 'Apagar a última palavra', 'Selecionar …'],
      },
      reading: { title: 'Ler e perguntar', sentences: ['Ler esta página', 'O que é …', 'Como posso …'] },
      listening: { title: 'Microfone', sentences: ['Repetir', 'Modo de comandos', 'Parar de ouvir'] },
    },
  },
};
