import type { BuiltIn } from '../../lexicon.js';

// A command is said to "tú", to "usted" or as an infinitive.
const click = `((haz|haga|hacer|da|dale|dar) (clic|click)|clic|click|clica|pulsa|pulse|pulsar|presiona|presione|presionar|pincha|oprime|aprieta|toca|dale) [en|sobre|a|al]`;
const go = '(ir|ve|vete|vaya|vamos|pasa|pasar|salta|llévame)';
const back = '(vuelve|vuelva|volver|regresa|regrese|regresar)';
const move = `(${go}|desplaza|desplázate|desplazar|desplazarse|muévete|mueve)`;
const down = '(baja|baje|bajar)';
const up = '(sube|suba|subir)';
const little = '[la página|la pantalla] [un poco|un poquito] [más]';
const ofPage = '[de (la|esta) página|del todo]';
const form = '[el|este|mi] formulario';
const fill = '(rellenar|llenar|completar)';
const show = '(muestra|muéstrame|muestre|mostrar|enseña|enséñame|ver)';
const read = '(lee|léeme|lea|léame|leer|leerme)';
const aloud = '[en voz alta]';
const erase = '(borra|borre|borrar|elimina|elimine|eliminar|quita|quitar)';
const start = '(inicia|iniciar|empieza|empezar|comienza|comenzar|activa|activar)';
const end = '(para|parar|detén|detener|termina|terminar|finaliza|finalizar|desactiva|desactivar)';
const quit = '(deja|deje|dejar|para|parar) de';
const choose = '(selecciona|seleccione|seleccionar|elige|elija|elegir|escoge)';
const next = '(siguiente|próximo|próxima)';
const words = '[la palabra|las palabras]';
const section = '(sección|apartado|parte)';

export const builtIns: Record<BuiltIn, string> = {
  stopListening: `${quit} (escuchar|escucharme)|no escuches más|(apaga|apague|apagar|desactiva|desactivar|cierra) [el] (micrófono|micro)|stop listening`,
  back: `[${go}|${back}] [hacia|para] atrás|${back}|(retrocede|retroceder) [una página]`,
  forward: `${go} [hacia|para] adelante|hacia adelante|(avanza|avanzar) una página`,
  nextPage: `[${go} a] [la] (${next} página|página siguiente)`,
  previousPage: `[(${go}|${back}) a] [la] (página anterior|anterior página)`,
  nextStep: `[${go} al|el] (siguiente [paso]|paso siguiente|próximo paso)|continúa|continúe|continuar|sigue|seguir|avanza|avanzar`,
  previousStep: `[(${go}|${back}) al|el] [paso] anterior|(retrocede|${back}) un paso|un paso atrás`,
  nextField: `[${go} al|el] (${next} campo|campo siguiente)|tabulador|tabular`,
  previousField: `[(${go}|${back}) al|el] (campo anterior|anterior campo)|(retrocede|${back}) un campo`,
  focus: `(${go}|${back}) (al campo|a la casilla) [de|del] [la] {name}|(enfoca|enfocar|(pon|poner) el (cursor|foco) en) [el|la] [campo [de|del]] {name}`,
  scrollDown: `${down} ${little}|[${move} ${little}] [hacia|para|más] abajo|sigue bajando`,
  scrollUp: `${up} ${little}|[${move} ${little}] [hacia|para|más] arriba|sigue subiendo`,
  scrollLeft: `${move} (a|hacia) la izquierda`,
  scrollRight: `${move} (a|hacia) la derecha`,
  scrollTop: `(${move}|${up}|${back}) (al|hasta el) principio ${ofPage}|[${move}|${back}] (al|hasta el) (inicio|principio) de la página|${up} (al inicio|del todo|hasta arriba)|[${move}|${up}] (arriba del todo|hasta arriba)`,
  scrollBottom: `(${move}|${down}) (al|hasta el) (final|fondo|pie) ${ofPage}|[al] final de la página|${down} del todo|[${move}|${down}] (abajo del todo|hasta abajo)`,
  scrollTo: `((desplázate|desplaza|desplazar|desplazarse) (a|al|hasta)|(${down}|${up}) hasta) [el|la|los|las] [${section} [de]] {name}`,
  showNumbers: `[${show}] [los] números`,
  hideNumbers: '(oculta|oculte|ocultar|esconde|esconder|quita|quitar) [los] números',
  clickNumber: `${click} [el] [número] {number}`,
  number: `[${choose}|abre|abrir] [el] [número] {number}`,
  click: `${click} {name}`,
  choose: `(${choose}|despliega|desplegar|expande|expandir|contrae|activa|activar) {name}`,
  submit: `(envía|envíe|enviar|manda|mande|mandar) [${form}]|envíalo|envíelo|enviarlo|mándalo|${click} (enviar|intro|enter)`,
  undo: '(deshaz|deshaga|deshacer|deshace) [eso|esto|lo último|el [último] cambio]|deshazlo|deshacerlo|tacha eso|undo',
  redo: '(rehaz|rehaga|rehacer) [eso|esto|lo último|el [último] cambio]|rehazlo|(vuelve|vuelva|volver) a hacerlo|(hazlo|hágalo) (otra vez|de nuevo)',
  help: `ayuda|ayúdame|ayúdeme|qué (puedo|debo) decir [aquí]|qué (puedo|puedes|sabes) hacer [aquí]|${show} (la ayuda|los comandos)`,
  guide: `(ayúdame|ayúdeme|ayudarme) (a ${fill} [${form}|esto]|a (rellenarlo|llenarlo|completarlo)|con ${form})|(guíame|guíeme|guiarme) [(por|en|con) ${form}|paso a paso]|(${fill}|rellena|llena|completa) ${form} [conmigo]`,
  missing: `qué [campos|datos|más] [me] (falta|faltan|queda|quedan) [por ${fill}]|[me] (falta|queda) algo [más|por ${fill}]`,
  readBack: `${read} (${form}|mis (respuestas|datos)|lo que (he (puesto|escrito|rellenado|llenado)|puse|escribí|(llevo|tengo) [puesto|escrito] [hasta ahora]))|(repasa|repasar) (${form}|mis (respuestas|datos))|qué (he puesto|puse|he escrito|escribí)`,
  options: `[cuáles son|dime|${show}|${read}] [las|mis] opciones|qué opciones (hay|tengo)`,
  repeat:
    '(repite|repita|repetir) [eso|la pregunta]|repítelo|repítemelo|repetirlo|dilo (otra vez|de nuevo)|qué (has dicho|dijiste|dijo)|cómo dices',
  skip: `(omitir|omite|omita|saltar|salta|sáltate) [este|esta|esto|eso] [campo|pregunta]|sáltalo|sáltatelo|omítelo|[la|el] siguiente [campo|pregunta]|paso|(déjalo|dejarlo|dejar) (en blanco|vacío)`,
  guideBack: `[${go}|${back}] atrás|${back}|[${back} (a la|al)] [campo|pregunta] anterior`,
  guideStop: `${end} [la guía]|${quit} (preguntar|preguntarme|guiarme)|cancela|cancelar|salir|basta|déjalo|olvídalo|eso es todo|ya terminé|he terminado`,
  stop: `para|parar|detente|detener|alto|basta|${quit} hablar|(cancela|cancelar) [eso]|déjalo|olvídalo|cállate|silencio`,
  startDictation: `${start} [el] [modo [de]] dictado|${start} a dictar|[(cambia|cambiar|pasa) (a|al)] modo [de] dictado|dictado|dictar`,
  commandMode: `[${start} [el]|(cambia|cambiar|pasa) (a|al)] modo [de] (comando|comandos|órdenes)|solo (comandos|órdenes)`,
  mixedMode: `(${end} [el]|(sal|salir|fin) (de|del)) ([modo [de]] dictado|modo [de] (comando|comandos))|(${quit}|${end} de) dictar|[(${back}|cambia|cambiar) (a|al)] modo normal`,
  readPage: `${read} [toda|todo] (esta|la|este|el) (página|artículo|noticia) ${aloud}|(${read} esto|léelo|léemelo) ${aloud}|${read} en voz alta|${start} a leer`,
  readSection: `${read} (esta|este) ${section} ${aloud}|${read} (la|el) ${section} [de|del|sobre] {name}`,
  readPause: '(pausa|pausar) [la lectura]',
  readResume: '(reanuda|reanudar) [la lectura]|(sigue|seguir|continúa|continuar) leyendo',
  readStop: `${quit} leer|${end} la lectura`,
  search: '(busca|buscar|busque|búscame) [en (el|este) sitio|en (la|esta) (web|página)] {name}',
  aboutPage: `(cuál es|cuáles son|qué es|qué son) {name}|(quién|por qué) {name}|cuánto (cuesta|cuestan|vale|valen|tarda|dura|pesa) [{name}]|(cuándo|a qué hora|hasta qué hora) (abren|abrís|abre|cierran|cerráis|cierra) [{name}]|dónde (están|estáis|queda) [{name}]|(hacen|hacéis) envíos [{name}]|(aceptan|aceptáis|ofrecen|venden|vendéis) {name}|(está|están|estáis) (disponible|en stock|abierto|abiertos|cerrado|cerrados) [{name}]`,
  question: `(qué|cuándo|dónde|adónde|quién|quiénes|cuál|cuáles|cuánto|cuánta|cuántos|cuántas|cómo (se|es|está|son|puedo|hago|funciona)|(por|para|a|de|en|con) qué|de (dónde|quién)|dime|dígame|explica|explícame) {name}`,
  maybeQuestion:
    '(puedo|podemos|se puede|se pueden|debo|hay|tiene|tienen|tenéis|incluye|está|están|es posible|cómo) {name}',
  deleteWords: `${erase} ([la] (última palabra|palabra anterior)|[las] (últimas {number}|{number} últimas) palabras)`,
  deleteSentence: `${erase} [la] (última (frase|oración)|(frase|oración) anterior)`,
  deleteParagraph: `${erase} [el|la] (último párrafo|última línea|(párrafo|línea) anterior)`,
  deleteSelection: `${erase} (eso|esto|[la] selección|lo seleccionado)`,
  deleteText: `${erase} ${words} {old}`,
  select: `(selecciona|seleccione|seleccionar) ${words} {old}`,
  replace: `(reemplaza|reemplace|reemplazar|sustituye|sustituya|sustituir) ${words} {old} (por|con) {new}|(cambia|cambie|cambiar|corrige|corregir) (${words} {old} (por|a)|{name} de {old} a) {new}`,
};
