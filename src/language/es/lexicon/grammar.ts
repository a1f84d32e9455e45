import type { CommandWords, Lexicon, PhraseList } from '../../lexicon.js';

/** Each phrase of the first list, followed by each of the second. */
const each = (heads: PhraseList, tails: PhraseList): PhraseList =>
  heads
    .split(',')
    .flatMap((head) => tails.split(',').map((tail) => `${head} ${tail}`))
    .join();

const wanting = `quiero,queremos,quería,queríamos,querría,quisiera,quisiéramos,necesito,necesitamos,necesitaría,me gustaría,nos gustaría,
prefiero,preferimos,preferiría,deseo,me interesa,me apetece,me encantaría`;
const asking = 'puedes,puede,podrías,podría,podés,me puedes,me puede,me podrías,me podría,puedo,podemos';
const putting =
  'pon,ponme,ponle,poné,ponga,póngame,poner,escribe,escriba,escribir,introduce,introduzca,ingresa,ingrese,anota,usa,use';
const changing =
  'cambia,cambie,cambiar,cámbiame,modifica,modifique,modificar,actualiza,actualice,actualizar,corrige,corrija,corregir,reemplaza,sustituye,edita,mueve';
const filling = 'rellena,rellene,rellenar,llena,llene,llenar,completa,completar';
const choosing = 'elige,elija,elijo,elegir,escoge,escojo,selecciona,seleccione,seleccionar';
/** A "no" before these denies them. Before a command to "tú" it is an answer: "no, marca". */
const refusing = `acepto,aceptamos,aceptar,autorizo,estoy de acuerdo con,marque,marques,marcar,active,actives,activar,añada,añadas,añadir,agregue,agregues,agregar,
incluyas,incluir,seleccione,seleccionar,${each('quiero,deseo', 'aceptar,marcar,activar,añadir,agregar,incluir')}`;
const hesitations = 'eh,em,ehm,mm,mmm,pues,o sea';
const please = 'por favor,porfa,porfavor';
const articles = 'el,la,los,las';

export const grammar: Lexicon['grammar'] = {
  links: `es,son,será,serán,sería,serían,sea,que sea,va a ser,debe ser,debería ser,tiene que ser,es el,es la,es de,a,al,por,de,con,como,en,para,
${putting},${choosing},dice,que diga,diciendo,diciendo que,se llama,se escribe,igual a,${hesitations},${please},ahora,en realidad,quiero,quisiera,prefiero`,
  weakLinks: `a,al,por,de,con,como,en,para,ahora,${please},quiero,quisiera,prefiero`,
  setters: `${putting},${changing},${filling},marca,establece,deja`,
  spelled: 'se escribe,que se escribe,escrito,deletreado,se deletrea,lo deletreo,te lo deletreo,o sea,es decir',
  linksBack: `como,como mi,como el,como la,es mi,es el,es la,es nuestro,es nuestra,son mis,son los,será mi,sería mi,ese es mi,esa es mi,
de,en,en el,en la,en los,en mi,en el campo,en el campo de,para,para el,para la,va en,va en el`,
  pointers: `mi,mis,nuestro,nuestra,su,sus,${articles},en,de,como,para,con,y,un,una,campo,${putting},${changing},${filling}`,
  controls: 'campo,casilla,cuadro,recuadro,desplegable,opción,interruptor,botón',
  articles,
  subjects: 'yo,tú,usted,nosotros,nosotras,me,te,se,nos,le',
  determiners: `${articles},un,una,unos,unas,mi,mis,tu,tus,su,sus,nuestro,nuestra,este,esta,ese,esa,algún,alguna,
el campo,el campo de,el campo del,la casilla,la casilla de,la opción,la opción de,el botón,el botón de,la página de,la sección de,campo de,botón de,casilla de,página de,sección de,enlace de,el enlace de`,
  glue: `y,e,o,u,pero,luego,después,entonces,también,además,que,${articles},lo,un,una,unos,unas,mi,mis,su,sus,nuestro,nuestra,a,al,de,del,en,con,por,para,
desde,hasta,hacia,como,sobre,cerca de,${putting},cambia,rellena,${choosing},${hesitations},ah,vale,ok,bueno,${please},ahora,quizá,quizás,me`,
  fillers: `${hesitations},ah,oh,ay,bueno,vale,venga,ok,okay,bien,muy bien,a ver,oye,oiga,mira,hola,buenas,buenos días,buenas tardes,buenas noches,${please},
ahora,ahorita,y,luego,después,entonces,también,sí,claro,perfecto,dale,órale,gracias,en realidad,${asking},quiero,quisiera,quería,necesito,me gustaría,
quiero que,necesito que,vamos a,voy a,déjame`,
  carriers: `es,son,será,sería,serían,que sea,que sean,mejor,${putting},ponlo en,cámbialo a,cámbialo por,cámbiala a,cámbiala por,${choosing},qué tal,
quiero,quisiera,necesito,prefiero,me gustaría,me quedo con,digamos,diría que,creo que,supongo que,quizá,quizás,tal vez,a lo mejor,la respuesta es,no`,
  closers: `${please},gracias,muchas gracias,mil gracias,para mí,ahora,ahorita,ya,entonces,también,mejor,creo,supongo,si puedes,si puede ser,si se puede,si es posible,
vale,ok,está bien,estaría bien,me va bien,me viene bien,me parece bien,me sirve,sería perfecto,y ya,y ya está,y listo,eso es todo,nada más,aquí,ahí`,
  requests: `${wanting},${each('no', wanting)},no soy,no tengo,no acepto,${asking},${please},soy,somos,seremos,estoy,estamos,tengo,tenemos,me llamo,vivo,vivimos,trabajo en,nací,voy a,vamos a,creo que,busco,buscamos,busca,búscame,
ayúdame,dame,deme,muéstrame,resérvame,reservar,hay,tienen,tenéis,es posible,estaba pensando,estaba buscando,que sea,que tenga,que tengan,tiene que,debe,gracias,acepto`,
  wishes: `${wanting},${asking},${please},${putting},${changing},${choosing},me gusta,busco,buscamos,busca,búscame,buscar,buscando,reserva,reservar,resérvame,ayúdame,dame,deme,muéstrame,
tienen,tenéis,añade,agrega,envía,envíalo,envíamelo,manda,mándalo,me llamo,vivo,vivimos,soy,somos,seremos,voy a,vamos a,que sea,que tenga`,
  narration: `fui,fue,fuimos,fueron,era,eran,estaba,estaban,estuve,estuvo,estuvimos,tenía,tuve,tuvo,había,hubo,hizo,hice,dijo,dijeron,contó,vi,vio,vimos,compré,compró,
costaba,costó,dormí,comí,comimos,vivía,solía,ayer,anoche,anteayer,al parecer,ella,ellos`,
  // "Qué" and "cómo" fold into "que" and "como", so they ask only with the word that follows.
  inquiries: `qué es,qué son,qué hora,qué día,qué tiempo,qué pasa,qué significa,qué opinas,a qué hora,por qué,para qué,cuál,cuáles,quién,quiénes,cuándo,dónde,adónde,
cuánto,cuánta,cuántos,cuántas,cómo se,cómo es,cómo está,cómo estás,cómo puedo,cómo funciona,sabes,sabe,sabías,dime si,saber si,es verdad que,conoces,has estado,te gusta`,
  asides: `${each('mi', 'hermana,hermano,madre,mamá,padre,papá,tío,tía,vecino,vecina,primo,prima,abuela,abuelo,cuñado,suegra')},
buenos días,buenas tardes,buenas noches,soy nuevo,soy nueva,soy yo,hasta luego,hasta mañana,hasta pronto,hasta el,nos vemos,hablamos,estuve en,estuvimos en,fui a,fuimos a,yo vivía,solía,déjame pensar,déjame ver,déjame mirar,por cierto,antes que nada,
me dijo,dijo que,que tengas,que tenga buen,qué bonito,qué buen,qué calor,qué frío,hace calor,hace frío,hace mucho,dame un segundo,dame un minuto,dame un momento,dame cinco minutos,espera un,un segundo,un momento,un momentito,un minuto,
feliz cumpleaños,me pregunto,me acuerdo,se me olvidó,no estoy seguro,no estoy segura,no sé,no lo sé`,
  infinitives: 'voy a,vamos a,va a,vas a,van a,tengo que,tenemos que,hay que,acabo de,ayúdame a,empezar a,ganas de',
  corrections: `no perdón,no perdona,no perdone,perdón,perdona,perdone,disculpa,disculpe,no espera,espera no,espera,no no,digo,no digo,quiero decir,quise decir,quería decir,
mejor dicho,no mejor,o mejor,bueno no,más bien,en realidad,me equivoqué,me he equivocado,corrijo,rectifico,uy,pensándolo bien`,
  change: changing,
  clear: `borra,borrá,borre,borrar,bórrame,bórralo,bórrala,elimina,elimine,eliminar,elimínalo,quita,quite,quitar,quítame,quítalo,vacía,vacíe,vaciar,limpia,limpie,limpiar,suprime,
deja en blanco,dejar en blanco,deja vacío`,
  itself: 'eso,esto,lo,este campo,ese campo,el campo,campo,esta casilla',
  objects: 'me,nos',
  tick: `marca,marcá,marque,marcar,márcame,activa,active,activar,habilita,${choosing},añade,añada,añadir,agrega,agregue,agregar,incluye,incluir,acepto,acepta,aceptar,aceptamos,
autorizo,de acuerdo con,sí a,sí al,apúntame a,apúntame al`,
  untick: `desmarca,desmarque,desmarcar,desactiva,desactive,desactivar,deshabilita,deselecciona,deseleccionar,destilda,dame de baja,darme de baja,date de baja,
${each('no', refusing)}`,
  negators: `no,no voy a,no hay que,no hace falta,sin,ni,nunca,jamás,tampoco,nada de,ningún,ninguno,ninguna,excepto,salvo,menos el,menos la,todo menos,quita,quite,quitar,quítale,quítame,elimina,borra,rechazo,olvida,cancela,
en vez de,en vez del,en lugar de,en lugar del,paso de,paso del,odio,alérgico a,alérgica a`,
  exclusions:
    'no,no es,y no,en vez de,en vez del,en lugar de,en lugar del,excepto,salvo,que no sea,no me llamo,no me apellido,no soy,no somos,no vivo,no vivimos,no trabajo,no nací,no voy,no quiero',
  concessions:
    'no me importa,no me importaría,no me molesta,no hay problema,sin problema,no olvides,no te olvides,no se te olvide,por qué no,cómo no,no solo',
  contrasts:
    'pero,sino,solo,solamente,aunque,en cambio,con,y sí,y añade,y agrega,y marca,y también,y además,y quiero,y mi,y un,y una,prefiero,mejor',
  dismissals: `no,no gracias,desactivado,desactivada,desmarcado,desmarcada,sin marcar,no hace falta,no es necesario,no es necesaria,no me interesa,no lo quiero,no la quiero,no lo necesito,tampoco`,
  yes: `sí,vale,claro,claro que sí,por supuesto,desde luego,correcto,exacto,eso es,así es,ok,okay,de acuerdo,estoy de acuerdo,está bien,dale,órale,adelante,hazlo,
confirmo,confirmar,confirma,acepto,afirmativo,márcalo,márcala,sí quiero`,
  no: `no,nop,qué va,para nada,claro que no,mejor no,ahora no,todavía no,aún no,nunca,negativo,falso,no quiero,no acepto,no lo hagas,no lo envíes,desmárcalo,desmárcala,
ninguno,ninguna,nada,no tengo,no aplica,no procede,por supuesto que no,desde luego que no,de ninguna manera,ni hablar,en absoluto,creo que no`,
  and: 'y,e,&,luego,y luego,después,y después,también,y también,además,y además',
  or: 'o,u,/',
  all: 'ambos,ambas,los dos,las dos,todo,todos,todas',
  only: 'solo,solamente,únicamente,nada más',
  single: 'un,una,un solo,una sola',
  joiners: 'de,del,la,las,los,el,y,&,da,di,van,von,vs,contra',
  particles: 'de,del,la,las,los,san,santa,da,dos,di,van,von,mac,mc',
  plainNames: 'bueno,mira,mas,mia',
  secondNames: `maría,josé,carlos,luis,antonio,manuel,miguel,ángel,pablo,javier,ignacio,francisco,fernando,alberto,eduardo,enrique,andrés,david,jesús,ramón,pedro,diego,felipe,sebastián,alejandro,daniel,
isabel,carmen,teresa,luisa,elena,fernanda,guadalupe,sofía,paula,laura,belén,pilar,dolores,victoria,cristina,eugenia,lucía,inés,alejandra,gabriela,patricia,carolina,camila`,
  labelFiller: `número,núm,nº,tipo,introduce,introduzca,ingresa,ingrese,escribe,escriba,indica,indique,selecciona,seleccione,elige,elija,obligatorio,requerido,opcional,campo,valor,
permitido,permitidas,admite,admiten,incluido,incluida,incluye,incluir,preferido,preferida,deseado,deseada,nombre,código,información,datos,detalles,recibir,leído`,
  examples: 'ej,ejemplo,por ejemplo,p ej',
  spokenMarks:
    'coma,punto,punto y coma,dos puntos,signo de interrogación,signo de exclamación,nueva línea,nuevo párrafo',
  streetTypes: '',
  weakStreetTypes: '',
  streetOpeners: `calle,avenida,avda,av,paseo,plaza,pza,camino,carretera,ctra,ronda,travesía,glorieta,rambla,pasaje,callejón,bulevar,boulevard,blvd,calzada,privada,cerrada,
circuito,prolongación,andador,carrera,diagonal,transversal,jirón,gran vía,vía,urbanización,carrer,rúa`,
  houseWords: 'número,núm,nº,#,número exterior',
  compass: 'norte,sur,oeste,oriente,poniente',
  evening: 'esta noche,noche,tarde,cena,cenar',
};

const going = `ir,ve,vete,vaya,vamos,anda,andá,voy,llévame,lléveme,llevarme,navega,navegar,vuelve,volver,regresa,regresar,pasa,salta,entra,entrar,accede,acceder`;

export const commands: CommandWords = {
  goTo: `${each(going, 'a,al')},entra en,entrar en,abre,abrí,abra,abrir,ábreme,muestra,muéstrame,muéstreme,mostrar,enséñame,ver,visita,visitar`,
  pages: 'página,sección,enlace,pantalla,pestaña,botón,menú,campo,ventana',
  proceed: `envía,envíalo,envíala,envíelo,enviar,envía el formulario,mándalo,púlsalo,bórralo,elimínalo,paga,estoy seguro,estoy segura,seguro,continúa,continuar,sigue,procede`,
  cancel:
    'cancela,cancelar,cancele,cancélalo,olvídalo,déjalo,da igual,no importa,para,parar,ninguno,ninguna,ninguno de los dos,ninguna de las dos',
};
