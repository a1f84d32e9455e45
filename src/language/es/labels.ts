import type { Labels } from '../labels.js';
import { firstWords } from './first-words.js';

export const labels: Labels = {
  ...firstWords,
  stopListening: 'Dejar de escuchar',
  interrupt: 'Interrumpir y hablar',

  panel: 'Asistente de voz',
  listening: 'Escuchando…',
  thinking: 'Procesando…',
  speaking: 'Hablando…',
  scoped: 'Este formulario',
  undo: 'Deshacer',

  modes: { dictation: 'Dictado', commands: 'Solo comandos' },
  asleep: (wakePhrase) => `Di primero “${wakePhrase}”`,
  paused: {
    silence: 'No se oía nada y dejé de escuchar. Toca el micrófono para continuar.',
    tap: 'Toca el micrófono para que siga escuchando.',
  },

  conversation: 'Conversación',
  welcome: 'Di o escribe qué quieres completar o adónde quieres ir.',
  speakNow: 'Ya puedes hablar.',
  youSaid: 'Dijiste:',
  filled: 'Campos',
  notFilled: 'Sin cambios',
  suggestions: 'Prueba a decir',
  options: 'Di o toca',
  more: (count) => `y ${count} más`,
  waysOut: ['omitir', 'atrás', 'repetir', 'parar', 'cancelar', 'olvídalo'],
  help: 'Qué puedes decir',
  closeHelp: 'Cerrar la ayuda',
  dismissNotice: 'Cerrar el aviso',

  privacy: {
    title: 'Privacidad',
    share: 'Compartir el texto de la página con agentes',
    note: 'Si este sitio conecta un agente de IA, este puede leer la página y lo que selecciones. Si lo desactivas, puedo seguir respondiendo a partir de la página.',
    show: 'Lo que recibiría un agente',
  },
  agentAsks: (question) => `Otro asistente necesita tu respuesta. ${question}`,
  confirmAddress: (address) => `¿Abro ${address}? Esta página no enlaza a esa dirección. Di sí o no.`,

  language: 'Idioma',
  textBox: 'Escribe lo que necesitas',
  send: 'Enviar',
};
