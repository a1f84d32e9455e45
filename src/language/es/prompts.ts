import type { Prompts } from '../prompts.js';

/** Words as a question, with both its marks, whichever they came with. */
export const asQuestion = (words: string): string => `${words.includes('¿') ? '' : '¿'}${words.replace(/[.?:]$/, '')}?`;

export const prompts: Prompts = {
  filledOne: (field, value) => `${field}: ${value}.`,
  filled: (fields) => `Completé ${fields}.`,
  filledMany: (count) => `Completé ${count} campos.`,
  cleared: (fields) => `Borré ${fields}.`,
  ticked: (field) => `Marqué ${field}.`,
  unticked: (field) => `Desmarqué ${field}.`,
  yes: 'Sí',
  no: 'No',
  empty: 'Vacío',
  goingTo: (destination) => `Voy a ${destination}.`,
  goingBack: 'Vuelvo atrás.',
  goingForward: 'Voy hacia adelante.',
  done: 'Listo.',
  cancel: 'Cancelar',
  cancelled: 'Cancelado.',
  waiting: 'Un momento.',
  failed: 'No funcionó.',

  which: asQuestion,
  whichOf: (choices, field) => `${field}: ${asQuestion(choices)}`,
  whatValue: (field) => `¿Qué pongo en ${field}?`,
  withdrawn: 'Eso ya no está disponible. No hice nada.',
  whichValue: (slot) => `¿Qué ${slot}?`,
  noSuchField: (field) => `No veo aquí ningún campo para ${field}.`,
  noSuchOption: (field, options) => `${field} puede ser ${options}.`,
  confirm: (what) => `${asQuestion(what)} Di sí o no.`,
  notUnderstood: (suggestion) => `Perdona, no te entendí.${suggestion ? ` Prueba con “${suggestion}”.` : ''}`,
  tooLong: (limit) => `Es demasiado largo. Usa menos de ${limit.toLocaleString('es')} caracteres.`,
  tooMany: 'Ya hay demasiado en espera. Inténtalo de nuevo en un momento.',
  secretRefused:
    'Por seguridad, no acepto por voz contraseñas, números de tarjeta ni datos privados. Escríbelo, por favor.',
  agent: {
    down: 'Ahora no puedo conectar con el asistente del sitio.',
    slow: 'El asistente del sitio está tardando demasiado.',
    stopped: 'Eran demasiados pasos, así que me detuve.',
  },

  // A label's gender and number are unknown, so no article or verb has to agree with it.
  sayField: (field, example) => `En ${field} pon ${example}`,
  sayTick: (field) => `Marca ${field}`,
  sayGoTo: (destination) => `Ir a ${destination}`,

  audioGoesTo: {
    device: 'Tu voz se reconoce en este dispositivo. El audio no sale de él.',
    'browser-service':
      'Tu navegador puede enviar el audio al servicio de voz de su fabricante para convertirlo en texto.',
    site: 'El audio se envía al servicio de voz que eligió este sitio para convertirlo en texto.',
  },
};
