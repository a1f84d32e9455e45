import type { Labels } from '../labels.js';
import { firstWords } from './first-words.js';

export const labels: Labels = {
  ...firstWords,

  stopListening: 'Parar de ouvir',
  interrupt: 'Interromper e falar',

  panel: 'Assistente de voz',
  listening: 'Pode falar…',
  thinking: 'Um momento…',
  speaking: 'Resposta em curso…',
  scoped: 'Este formulário',
  undo: 'Desfazer',

  modes: { dictation: 'Ditado', commands: 'Só comandos' },
  asleep: (wakePhrase) => `Diga primeiro “${wakePhrase}”`,
  paused: {
    silence: 'Como não ouvi nada, desliguei o microfone. Toque nele para continuar.',
    tap: 'Toque no microfone para continuar.',
  },

  conversation: 'Conversa',
  welcome: 'Diga ou escreva o que quer preencher, ou para onde quer ir.',
  speakNow: 'Já pode falar.',
  youSaid: 'O que disse:',
  filled: 'Campos',
  notFilled: 'Sem alteração',
  suggestions: 'Experimente dizer',
  options: 'Diga ou toque',
  more: (count) => `e mais ${count}`,
  waysOut: ['passar', 'voltar', 'repetir', 'parar', 'cancelar'],
  help: 'O que pode dizer',
  closeHelp: 'Fechar a ajuda',
  dismissNotice: 'Fechar o aviso',

  privacy: {
    title: 'Privacidade',
    share: 'Dar aos agentes acesso ao texto da página',
    note: 'Se este site usar um agente de IA, ele pode ler a página e o texto selecionado. Sem esta opção, ainda posso responder com base na página.',
    show: 'O que um agente receberia',
  },
  agentAsks: (question) => `Outro assistente precisa da sua resposta. ${question}`,
  confirmAddress: (address) => `Quer abrir ${address}? Esta página não tem nenhum link para lá. Diga sim ou não.`,

  language: 'Idioma',
  textBox: 'Escreva um pedido',
  send: 'Enviar',
};
