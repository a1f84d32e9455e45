import type { Role, RoleWords } from '../../lexicon.js';

export const roles: Record<Role, RoleWords> = {
  start: {
    labels: 'start,from,origin,begin,source,first day,since',
    cues: 'start,begin,commence,origin',
    prepositions: 'from,between,since,out of,leave,depart,start,begin,start at,start in',
  },
  end: {
    labels: 'end,to,until,destination,finish,last day,through',
    cues: 'end,finish,destination',
    prepositions:
      'to,until,till,til,untill,through,thru,up to,into,towards,visit,arrive in,arrive at,reach,bound for,head for,leave for,land in',
  },
  depart: {
    labels: 'departure,depart,outbound,outward,onward,leave',
    cues: 'depart,departure,leave,outbound,outward,onward,fly out,go out,head out,set off,set out,take off,start,begin',
  },
  arrive: { labels: 'arrival,arrive', cues: 'arrive,arrival,get there,get in,land,be there,check in' },
  return: {
    labels: 'return,inbound,coming back,back',
    cues: 'return,back,inbound,home,end',
  },
  checkIn: { labels: 'check-in,checkin', cues: 'check in,checkin,arrive,arrival,get there,start,begin' },
  checkOut: {
    labels: 'check-out date,checkout date,check-out',
    cues: 'check out,checkout,out,leave,depart,departure,end',
  },
  pickUp: { labels: 'pick-up,pickup,collection,collect', cues: 'pick,pickup,collect,get it,start,begin' },
  dropOff: { labels: 'drop-off,dropoff', cues: 'drop,dropoff,return,back,end' },
  least: {
    labels: 'minimum,min,lowest,at least',
    cues: 'minimum,min,lowest',
    prepositions: 'at least,over,above,more than,no less than,not less than,upwards of',
  },
  most: {
    labels: 'maximum,max,highest,at most,up to,budget',
    cues: 'maximum,max,highest,budget',
    prepositions:
      'at most,nothing over,nothing above,nothing more than,not over,under,below,less than,no more than,not more than,up to,cheaper than,within',
  },
  sender: { labels: 'sender,payer', cues: 'from,my,out of,use,with' },
  receiver: {
    labels: 'recipient,receiver,payee,beneficiary',
    cues: 'to,into,their,his,her,recipient,someone,somebody,another',
  },
  billing: { labels: 'billing,bill,invoice', cues: 'bill,invoice' },
  shipping: { labels: 'shipping,ship,delivery,deliver', cues: 'ship,deliver,delivery,send it,post it' },
  repeat: {
    labels: 'confirm,confirmation,repeat,retype,re-type,reenter,re-enter,verify,again',
    cues: 'confirm,repeat,retype,re-enter,verify',
  },
  other: {
    labels:
      'other,alternate,alternative,secondary,additional,emergency,spouse,partner,friend,referrer,guardian,previous,former,maiden,fax,evening',
  },
  past: {
    labels:
      'issue,incident,accident,purchase,order date,hire,graduation,occur,happen,receive,join,last visit,last seen,loss,death,did',
  },
};
