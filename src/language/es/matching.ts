import type { MatchingWords } from '../matching.js';

export const matching: MatchingWords = {
  openers:
    'disculpa,disculpe,perdona,perdone,te importaría,le importaría,hazme el favor de,primero,me encantaría,queremos,necesitamos,tengo que,hay que',
  courtesies: 'por favor,porfa,porfavor,gracias,muchas gracias,mil gracias',
  closers: 'para mí,ahora,ahora mismo,ahorita,ya,también,si puedes,si es posible,si se puede,vale,ok,eh',
  connectors:
    'y,e,luego,y luego,después,y después,también,y también,además,y además,a continuación,por último,y por último',
  small: 'el la los las lo un una unos unas mi mis tu su me nos eh em es son de del a al para este esta ese esa que',
  links: 'el la los las un una mi a al de del en con por para desde hasta sobre como llamado llamada',
  negators: 'no nunca jamás sin ni tampoco excepto salvo',
  prohibitions: 'no,nunca,jamás,no quiero,no hace falta,no hay que,ni se te ocurra',
  doubts:
    'no sé,no lo sé,no estoy seguro,no estoy segura,ni idea,no me acuerdo,no recuerdo,quizá,quizás,tal vez,a lo mejor,puede ser',
  extents: 'todo toda todos todas cada solo solamente',
  opposites: `encender apagar,enciende apaga,prender apagar,prende apaga,abrir cerrar,abre cierra,subir bajar,sube baja,arriba abajo,mostrar ocultar,muestra oculta,iniciar detener,inicia detén,
empezar terminar,empieza termina,entrar salir,entrada salida,siguiente anterior,primero último,primera última,izquierda derecha,más menos,añadir quitar,añade quita,agregar quitar,agrega quita,
añadir eliminar,añade elimina,agregar eliminar,agrega elimina,guardar borrar,guarda borra,comprar vender,compra vende,aceptar rechazar,acepta rechaza,aprobar rechazar,aprueba rechaza,permitir bloquear,
sí no,con sin,atrás adelante,antes después,alto bajo,mayor menor,aumentar reducir,aumenta reduce,máximo mínimo,maximizar minimizar,reproducir pausar,norte sur,hombre mujer,nuevo viejo,
deshacer rehacer,rápido lento,acercar alejar,acerca aleja,verdadero falso,confirmar cancelar,confirma cancela,ida vuelta`,
  polarPrefixes: 'des de dis in im ex anti contra sub sobre pre pos post re a as hiper hipo',
  numbers: `cero uno dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince dieciséis diecisiete dieciocho diecinueve veinte veintiuno veintidós veintitrés veinticuatro
veinticinco veintiséis veintisiete veintiocho veintinueve treinta cuarenta cincuenta sesenta setenta ochenta noventa cien ciento doscientos trescientos cuatrocientos quinientos seiscientos setecientos
ochocientos novecientos mil millón millones primer primero primera segundo segunda tercer tercero tercera cuarto cuarta quinto quinta sexto sexta séptimo séptima octavo octava noveno novena décimo décima`,
  numberLinks: 'y coma punto',
  titles: 'sr sra srta dr dra don doña lic ing prof',
  spellings:
    'sr señor,sra señora,srta señorita,dr doctor,dra doctora,lic licenciado,ing ingeniero,prof profesor,av avda avenida,sta santa,y &,más +,arroba @,ok okay,vs versus,méxico méjico',
  countries:
    'US eeuu,US ee uu,US los estados unidos,US estados unidos de américa,GB inglaterra,GB gran bretaña,GB escocia,GB gales,NL holanda,KR corea,CZ república checa,MX méjico,AE emiratos,CI costa de marfil',
  languages: 'es castellano,zh mandarín,eu vasco,nl holandés,ca valenciano',
  colors: 'cian,magenta,añil,lima,oliva,crema,marfil,caqui,burdeos,guinda,coral,lavanda,lila,salmón,mostaza',
  shades: 'claro,oscuro,pálido,brillante',
};
