import type { Prompts } from '../prompts.js';

// The wording suits both Brazil and Portugal: it has no "tu" or "você", and no "-ndo" or "a" for an action under way.
export const prompts: Prompts = {
  filledOne: (field, value) => `${field}: ${value}.`,
  filled: (fields) => `Preenchi ${fields}.`,
  filledMany: (count) => `Preenchi ${count} campos.`,
  cleared: (fields) => `Limpei ${fields}.`,
  ticked: (field) => `Marquei ${field}.`,
  unticked: (field) => `Desmarquei ${field}.`,
  yes: 'Sim',
  no: 'Não',
  empty: 'Vazio',
  goingTo: (destination) => `Vou abrir ${destination}.`,
  goingBack: 'Vou voltar.',
  goingForward: 'Vou avançar.',
  done: 'Feito.',
  cancel: 'Cancelar',
  cancelled: 'Cancelado.',
  waiting: 'Um momento.',
  failed: 'Não funcionou.',

  which: (choices) => `${choices}?`,
  whichOf: (choices, field) => `${field}: ${choices}?`,
  whatValue: (field) => `O que devo colocar em ${field}?`,
  withdrawn: 'Isso já não está disponível. Nada foi feito.',
  whichValue: (slot) => `Qual ${slot}?`,
  noSuchField: (field) => `Não encontro aqui nenhum campo para ${field}.`,
  noSuchOption: (field, options) => `${field} pode ser ${options}.`,
  confirm: (what) => `${what.replace(/[.?]$/, '')}? Diga sim ou não.`,
  notUnderstood: (suggestion) => `Desculpe, não entendi.${suggestion ? ` Experimente “${suggestion}”.` : ''}`,
  tooLong: (limit) => `O texto é longo demais. Use menos de ${limit} caracteres.`,
  tooMany: 'Já há muitos pedidos à espera. Tente novamente daqui a pouco.',
  secretRefused:
    'Por segurança, não aceito senhas, números de cartão nem dados privados por voz. Escreva no próprio campo, por favor.',
  agent: {
    down: 'Não consigo falar com o assistente do site neste momento.',
    slow: 'O assistente do site não respondeu a tempo.',
    stopped: 'Eram passos demais, por isso parei.',
  },

  // "É" would not agree with a plural: "Adultos".
  sayField: (field, example) => `${field}${/^\S+[aeo]s( |$)/.test(field) ? ':' : ' é'} ${example}`,
  sayTick: (field) => `Marcar ${field}`,
  sayGoTo: (destination) => `Ir para ${destination}`,

  audioGoesTo: {
    device: 'A sua voz é reconhecida neste dispositivo. O áudio não sai dele.',
    'browser-service': 'O navegador pode enviar o áudio ao serviço de voz do fabricante, para ser convertido em texto.',
    site: 'O áudio é enviado ao serviço de voz escolhido por este site, para ser convertido em texto.',
  },
};
