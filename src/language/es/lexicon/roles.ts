import type { Role, RoleWords } from '../../lexicon.js';

const leaving = 'salida,salgo,salimos,sale,salir,saliendo,salga';
const arriving = 'llegada,llego,llegamos,llega,llegar,llegando,llegue,llegaré,llegaremos';
const starting = 'inicio,empieza,empiezo,empezar,empezando,comienza,comenzar';
const ending = 'fin,termina,termino,terminar,terminando,acaba,finaliza';

export const roles: Record<Role, RoleWords> = {
  start: {
    labels: 'inicio,origen,desde,comienzo,inicial,primer día',
    cues: `${starting},origen`,
    prepositions: 'de,del,desde,entre,a partir de,a partir del',
  },
  end: {
    labels: 'fin,destino,hasta,final,finalización,término,último día',
    cues: `${ending},destino`,
    prepositions: 'a,al,hasta,hacia,rumbo a,con destino,visitar',
  },
  depart: {
    labels: 'ida,salida,partida',
    cues: `ida,${leaving},me voy,nos vamos,irme,partir,partida,${starting}`,
  },
  // "Entrada" ahead of "Salida" makes the two a stay; "Salida" alone starts a journey.
  arrive: { labels: 'llegada,entrada', cues: `${arriving},aterrizar,entrada,entro,entramos` },
  return: {
    labels: 'vuelta,regreso,retorno',
    cues: 'vuelta,vuelvo,volvemos,volver,volviendo,volveré,regreso,regresamos,regresar,regresando,retorno',
  },
  checkIn: { labels: 'check in', cues: `entrada,entro,entramos,entrar,entrando,check in,${arriving},${starting}` },
  checkOut: { labels: 'check out', cues: `${leaving},check out,me voy,nos vamos,${ending}` },
  pickUp: {
    labels: 'recogida,retiro,recolección',
    cues: `recogida,recoger,recojo,recogerlo,recogemos,recógeme,retiro,retirar,${starting}`,
  },
  dropOff: {
    labels: 'devolución',
    cues: 'devolución,devolver,devuelvo,devolverlo,devolvemos,dejarlo,dejo,entrego,entregarlo',
  },
  least: {
    labels: 'mínimo,mín,al menos',
    cues: 'mínimo',
    prepositions: 'al menos,por lo menos,como mínimo,más de,por encima de,no menos de,a partir de',
  },
  most: {
    labels: 'máximo,máx,presupuesto',
    cues: 'máximo,presupuesto,tope',
    prepositions: 'como mucho,como máximo,a lo sumo,menos de,por debajo de,no más de,hasta,que no pase de',
  },
  sender: { labels: 'remitente,ordenante,pagador', cues: 'desde,de mi,mi' },
  receiver: { labels: 'destinatario,beneficiario,receptor', cues: 'a,para,su,destinatario,beneficiario' },
  billing: { labels: 'facturación,factura,fiscal', cues: 'facturación,factura,facturar,factúralo,fiscal' },
  shipping: {
    labels: 'envío,entrega',
    cues: 'envío,envía,enviar,envíalo,envíamelo,envíenlo,entrega,entregar,manda,mándalo,mándamelo',
  },
  repeat: {
    labels:
      'confirmar,confirma,confirme,confirmación,repetir,repite,repita,verificar,verifica,de nuevo,otra vez,vuelve a',
    cues: 'confirmar,confirma,confirmación,repetir,repite,verifica',
  },
  other: {
    labels:
      'otro,otra,alternativo,secundario,adicional,emergencia,cónyuge,pareja,amigo,tutor,anterior,fax,colonia,barrio',
  },
  past: {
    labels:
      'expedición,emisión,incidente,incidencia,accidente,siniestro,compra,contratación,graduación,ocurrió,última visita,fallecimiento',
  },
};
