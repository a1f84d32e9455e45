import type { Operating } from '../operating.js';
import { dictation } from './dictation.js';
import { asQuestion } from './prompts.js';

/** A label as it stands inside a sentence: "código postal", but "DNI". */
const inSentence = (name: string): string =>
  name
    .replace(/^((introduce|introduzca|ingresa|ingrese|escribe|escriba)\s+)?(tu|su|mi)s?\s+/i, '')
    .replace(/^\p{Lu}(?=\p{Ll})/u, (letter) => letter.toLowerCase());

function ask(name: string, kind: Parameters<Operating['ask']>[1]): string {
  if (name.endsWith('?')) return asQuestion(name);
  if (kind === 'toggle') return `${name.replace(/\.$/, '')}: ¿sí o no?`;
  const noun = inSentence(name);
  if (
    /^(desde|hasta|cuándo|dónde|cómo|qué|cuál|quién|elige|elija|selecciona|seleccione)(\s|$)/.test(noun) ||
    noun.split(' ').length > 5
  )
    return asQuestion(name);
  if (kind === 'own') return /^(apellidos|nombres)\b/.test(noun) ? `¿Cuáles son tus ${noun}?` : `¿Cuál es tu ${noun}?`;
  return kind === 'value' ? `¿Qué pongo en ${noun}?` : `¿Qué eliges en ${noun}?`;
}

export const operating: Operating = {
  dictation,

  clicked: (name) => (name ? `Hice clic en ${name}.` : 'Hice clic.'),
  confirmClick: (name) => `¿Hago clic${name && ` en “${name}”`}? Di sí o no.`,
  confirmSubmit: (button) => `¿Envío el formulario${button && ` con “${button}”`}? Di sí o no.`,
  submitted: 'Enviado.',
  noForm: 'No veo ningún formulario aquí.',
  nothingNamed: (name) => `No veo nada que se llame “${name}”. Prueba con “mostrar números”.`,
  whichNumber: (count) => `Hay ${count}. ¿Qué número?`,
  numbersShown: 'Di un número para hacer clic.',
  noSuchNumber: (number) => `Nada tiene el número ${number}.`,
  nothingToClick: 'No hay nada a la vista en lo que hacer clic.',
  problem: (field, message) => `${field}: ${message.replace(/(?<![.!?])$/, '.')}`,
  moreProblems: (count) => `Hay que revisar ${count} ${count > 1 ? 'campos' : 'campo'} más.`,
  someField: 'Un campo',

  undone: 'Deshecho.',
  redone: 'Rehecho.',
  partlyUndone: 'Dejé una parte como está: cambió después o no puedo llegar a ella.',
  nothingToUndo: 'No hay nada que deshacer.',
  nothingToRedo: 'No hay nada que rehacer.',
  stoppedListening: 'Dejé de escuchar.',
  modes: {
    dictation: 'Dictando. Di “terminar dictado” para acabar.',
    commands: 'Solo comandos. Di “modo normal” para salir.',
    mixed: 'De vuelta al modo normal.',
  },
  noEditor: 'Ve primero a un campo de texto.',
  notFound: (text) => `No encuentro “${text}” ahí.`,
  nothingToDelete: 'No hay nada que borrar.',
  selected: (text) => `Seleccioné “${text}”.`,

  ask,
  optionsAre: (options) => `Puedes decir ${options}.`,
  andMore: (count) => `${count} más`,
  noOptions: 'Aquí no hay ninguna lista de la que elegir.',
  skip: 'Omitir',
  submit: 'Enviar',
  guideStopped: 'Lo dejamos aquí. Lo que completaste sigue ahí.',
  guideDone: 'Eso es todo.',
  missing: (fields) => `Falta completar: ${fields}.`,
  onlyOptional: (fields) => `No falta nada obligatorio. Sin completar: ${fields}.`,
  nothingMissing: 'No falta nada.',
  nothingFilled: 'Todavía no hay nada completado.',
  next: 'Siguiente',
  toGoOn: 'Di “siguiente” para continuar.',
  toSubmit: 'Di “enviar” cuando quieras.',

  help: {
    reply: 'Esto es lo que puedes decir en esta página.',
    fill: 'Completar',
    goTo: 'Ir y hacer clic',
    site: 'En este sitio',
    sayClick: (name) => `Haz clic en ${name}`,
    sections: {
      form: {
        title: 'Formularios',
        sentences: [
          'Ayúdame a completar el formulario',
          'Siguiente campo',
          '¿Qué falta?',
          'Lee mis respuestas',
          'Deshacer',
          'Enviar',
        ],
      },
      page: { title: 'Moverse', sentences: ['Mostrar números', 'Baja', 'Baja hasta …', 'Vuelve atrás'] },
      text: {
        title: 'Escribir',
        sentences: ['Iniciar dictado', 'Deshaz eso', 'Reemplaza … por …', 'Borra la última palabra', 'Selecciona …'],
      },
      reading: { title: 'Leer y preguntar', sentences: ['Lee esta página', '¿Qué es …?', '¿Cómo puedo …?'] },
      listening: { title: 'Escucha', sentences: ['Repetir', 'Modo comandos', 'Deja de escuchar'] },
    },
  },
};
