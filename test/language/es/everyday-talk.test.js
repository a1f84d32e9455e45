import { describeEverydayTalk } from '../everyday-talk.js';

describeEverydayTalk('es-ES', {
  page: {
    first: 'Nombre',
    last: 'Apellidos',
    city: 'Ciudad',
    send: 'Enviar',
    prices: 'Precios',
    heading: 'Envíos',
    fact: 'El envío tarda tres días laborables.',
  },
  fills: ['el nombre es Ana', 'la ciudad es Madrid'],
  guide: 'ayúdame a rellenar el formulario',
  remarks: [
    'el nombre es incorrecto',
    'el nombre está equivocado',
    'el nombre es erróneo',
    'el nombre es correcto',
    'quiero hablar con un agente',
  ],
  changes: ['cambiar el nombre', 'quiero modificar el nombre', 'corrige la ciudad'],
  clears: ['borra el nombre'],
  thinking: ['espera', 'espere', 'a ver', 'veamos', 'un momento', 'déjame pensar'],
  skips: ['no tengo'],
  refusals: ['no, espera', 'por supuesto que no', 'ni hablar'],
  questions: ['cuánto tarda el envío', 'cuánto tiempo tarda la entrega', 'cuál es el plazo de entrega'],
  visits: ['quiero ver los precios'],
  readBacks: ['léeme lo que llevo'],
  redos: ['vuelve a hacerlo'],
});
