import type { Role, RoleWords } from '../../lexicon.js';

const leave = 'sair,saio,sai,saímos,saindo,saída,partir,parto,partimos,partindo,partida';
const arrive = 'chegar,chego,chega,chegamos,chegando,chegada';
const begin = 'início,começar,começo,começa,começando,iniciar';
const finish = 'fim,terminar,termina,terminando,término,acabar,acaba';
const comeBack = 'volta,voltar,volto,voltamos,voltando,regresso,regressar,regressamos,retorno,retornar,retornando';

export const roles: Record<Role, RoleWords> = {
  start: {
    labels: 'início,de,origem,inicial,desde,a partir de,primeiro dia,de onde',
    cues: `${begin},origem`,
    prepositions: 'de,do,da,desde,entre,a partir de,a partir do,a partir da,do dia',
  },
  end: {
    labels: 'fim,para,até,destino,final,término,último dia,para onde',
    // "Para" leads to a destination, but also to the first day of a booking, so by itself it is only a cue.
    cues: `${finish},destino,para,pra,pro`,
    prepositions: `até,até ao,até dia,até o dia,até ao dia,ao dia,destino a,rumo a,ir para,ir pra,ir pro,vou para,vou pra,vou pro,vamos para,vamos pra,
indo para,viajar para,viajar pra,voar para,voar pra,visitar`,
  },
  depart: {
    labels: 'ida,partida,saída,embarque',
    cues: `${leave},${begin},ida,ir,vou,vamos,indo,embarque,embarcar,embarco`,
  },
  arrive: { labels: 'chegada,desembarque', cues: `${arrive},desembarque,entrada` },
  return: { labels: 'volta,regresso,retorno', cues: comeBack },
  checkIn: {
    labels: 'entrada,check-in,checkin',
    cues: `${arrive},${begin},check in,checkin,entrada,entrar,entro,entramos,entrando`,
  },
  checkOut: { labels: 'check-out,checkout', cues: `${leave},${finish},check out,checkout,embora` },
  pickUp: {
    labels: 'retirada,levantamento,recolha,coleta',
    cues: `${begin},retirada,retirar,retiro,pegar,pego,buscar,levantar,levanto,levantamento,recolha`,
  },
  dropOff: { labels: 'devolução', cues: `${finish},devolução,devolver,devolvo,devolvendo,entregar,entrego` },
  least: {
    labels: 'mínimo,mínima,mín,pelo menos',
    cues: 'mínimo,mínima',
    prepositions: 'pelo menos,no mínimo,acima de,mais de,mais que,superior a,não menos de',
  },
  most: {
    labels: 'máximo,máxima,máx,orçamento',
    cues: 'máximo,máxima,orçamento',
    prepositions: 'no máximo,até,abaixo de,menos de,menos que,inferior a,não mais de,não mais que',
  },
  sender: { labels: 'remetente,pagador,ordenante', cues: 'da,do,minha,meu,usando' },
  receiver: {
    labels: 'destinatário,beneficiário,favorecido,recebedor',
    cues: 'para,pra,pro,dele,dela,destinatário,beneficiário',
  },
  billing: {
    labels: 'cobrança,faturação,facturação,faturamento,fatura',
    cues: 'cobrança,faturação,faturamento,fatura,faturar,cobrar',
  },
  shipping: { labels: 'entrega,envio,expedição', cues: 'entrega,entregar,entregue,envio,enviar,envie,mandar,mande' },
  repeat: {
    labels: 'confirmação,confirmar,confirme,repetir,repita,redigite,novamente',
    cues: 'confirmação,confirmar,confirme,confirma,repetir,repita,repete',
  },
  other: {
    labels:
      'outro,outra,alternativo,secundário,adicional,emergência,cônjuge,responsável,amigo,mãe,pai,anterior,antigo,solteira,fax,recado,social',
  },
  past: {
    labels: 'emissão,expedição,incidente,acidente,ocorrência,sinistro,compra,admissão,conclusão,última visita,óbito',
  },
};
