import type { Purpose, PurposeWords } from '../../lexicon.js';
import { cities, cuisines, familyNames, genres, givenNames } from './names.js';

const naming = 'llamado,titulado,que se llama,se llama,se titula';
const living = 'vivo en,vivimos en,resido en,residente en,estoy en,estamos en,ubicado en,radico en';
const near = 'en,cerca de,por,alrededor de,visitar,para';
const townParts =
  'san,santa,santo,puerto,villa,ciudad,nueva,nuevo,valle,playa,río,mar,real,sierra,torre,norte,sur,frontera';
const venueParts = `hotel,hostal,parador,posada,teatro,cine,restaurante,café,bar,taberna,mesón,asador,cantina,casa,plaza,centro,estadio,auditorio,arena,sala,club,museo,
clínica,hospital,colegio,escuela,universidad,biblioteca,mercado,palacio,jardín,parque`;

export const purposes: Record<Purpose, PurposeWords> = {
  fullName: {
    names: 'nombre,nombre completo,nombre y apellidos',
    labels:
      '?nombre,apellidos y nombre,nombre de contacto,nombre del cliente,nombre del pasajero,nombre del huésped,nombre del paciente,nombre del solicitante,nombre de la reserva,persona de contacto,cómo te llamas',
    leads: 'me llamo,mi nombre es,soy,yo soy,llámame,me dicen,a nombre de,le habla,te habla,de parte de',
    known: givenNames,
    example: 'Ana García',
  },
  givenName: {
    names: 'nombre de pila,primer nombre,nombre propio',
    labels: 'nombre s',
    hints: 'me llamo,soy',
    known: givenNames,
    example: 'Ana',
  },
  middleName: { names: 'segundo nombre', known: givenNames },
  familyName: { names: 'apellidos', leads: 'me apellido', known: familyNames, example: 'García' },
  honorific: {
    names: 'tratamiento',
    labels: 'título de cortesía',
    known: 'sr,sra,srta,señor,señora,señorita,don,doña,dr,dra,doctor,doctora,lic,licenciado,licenciada,ing,prof',
  },
  cardName: {
    names: 'titular de la tarjeta,nombre en la tarjeta,nombre de la tarjeta,nombre del titular,titular',
    labels: 'tarjetahabiente,nombre como aparece,nombre que aparece,titular de la cuenta',
  },
  gender: { names: 'sexo,género', leads: 'soy' },
  recipient: {
    names: 'destinatario,beneficiario,receptor',
    labels: 'nombre del destinatario,nombre del beneficiario,enviar a,pagar a,?contacto,?amigo',
    leads:
      'paga a,pagar a,págale a,envía a,enviar a,envíale a,envíaselo a,mándale a,transfiere a,comparte con,compartir con',
    hints: 'a,para,con',
    known: givenNames,
  },
  provider: {
    names:
      'médico,doctor,doctora,dentista,especialista,terapeuta,psicólogo,peluquero,estilista,profesional,profesor,entrenador,asesor,veterinario',
    leads: 'cita con,consulta con,sesión con,turno con,hora con',
    hints: 'con,ver a',
    parts: 'dr,dra,clínica,dental,peluquería,estudio',
    known: givenNames,
  },
  artist: {
    names: 'artista,cantante,banda,intérprete,músico,autor,autora,escritor,compositor',
    leads: 'cantada por,escrito por,canción de,música de,algo de,disco de,libro de',
    hints: 'de,escuchar a,me gusta',
    known: givenNames,
  },
  director: { names: 'director,directora,cineasta', leads: 'dirigida por', hints: 'de', known: givenNames },
  actor: {
    names: 'actor,actriz,reparto,protagonista',
    leads: 'protagonizada por,en la que sale,donde sale,actúa',
    hints: 'con',
    known: givenNames,
  },
  otherName: { names: '', leads: naming },
  company: {
    names: 'empresa,nombre de la empresa,compañía,organización,razón social,negocio,institución',
    labels:
      'nombre de empresa,nombre de la compañía,nombre de la organización,nombre del negocio,nombre comercial,entidad,empleador',
    leads: 'trabajo en,trabajo para,en nombre de,represento a',
    parts: 'sa,sl,cv,grupo,industrias,sistemas,soluciones,servicios,asociados,hermanos,consultores,construcciones',
    example: 'Grupo Almansa',
  },
  jobTitle: {
    names: 'cargo,puesto,puesto de trabajo,profesión,ocupación,oficio',
    leads: 'trabajo de,trabajo como,me dedico a',
  },
  username: {
    names: 'usuario,nombre de usuario,apodo,alias,nick',
    labels: '?usuario,id de usuario,nombre para mostrar',
  },
  code: {
    names: `código,código promocional,código de descuento,código de promoción,cupón,cupón de descuento,referencia,número de referencia,número de pedido,localizador,folio,
número de reserva,código de reserva,número de seguimiento,número de guía,número de vuelo,número de socio,número de factura,número de serie,matrícula,placa`,
    labels: '?código,tarjeta regalo,captcha,dni,nif,nie,cif,rfc,curp,rut,cuit,?id',
  },
  email: {
    names:
      'correo electrónico,correo,email,e-mail,mail,dirección de correo,dirección de correo electrónico,dirección de email,correo-e',
    leads: 'escríbeme a,escríbanme a,escribidme a,escribirme a,contáctame en',
    example: 'ana arroba ejemplo punto com',
  },
  // Ahead of the telephone, since a label that is only "Número" is a house's.
  houseNumber: {
    names: 'número exterior,número de casa,número de la casa,número de la calle,número de portal',
    labels: '?número,?nº,?núm,núm ext,no ext,no exterior,núm exterior,número ext',
  },
  phone: {
    names: `teléfono,número de teléfono,número telefónico,móvil,número de móvil,teléfono móvil,celular,número de celular,número celular,teléfono celular,cel,
número de contacto,teléfono de contacto,whatsapp,número`,
    labels: '?número de,?número del,?nº de,?núm de,tel,tlf,tfno,telf',
    leads:
      'llámame al,llámeme al,llámenme al,llamadme al,llamarme al,llamar al,márcame al,márqueme al,contáctame al,localizarme en',
    example: '612 345 678',
  },
  dialCode: {
    names: 'prefijo,código de país,prefijo telefónico,lada,indicativo,extensión',
    labels: 'código del país,clave lada,prefijo del país',
  },
  url: {
    names: 'sitio web,página web,web,url,dirección web,enlace',
    labels: '?sitio,dominio',
    example: 'ejemplo punto com',
  },
  street: {
    names: 'dirección,domicilio,calle y número,dirección postal,calle,nombre de la calle',
    labels: '?dirección,dirección 1,dirección línea 1,línea 1,nombre de la vía,línea de dirección 1',
    leads:
      'vivo en,vivimos en,resido en,envíalo a,envíamelo a,envíenlo a,enviar a,enviarlo a,mándalo a,mándamelo a,entregar en,entrégalo en',
    example: 'Calle Mayor 12',
  },
  unit: {
    names: 'piso,piso y puerta,apartamento,departamento,depto,número interior,interior',
    labels:
      'dirección 2,dirección línea 2,línea 2,línea de dirección 2,apto,dpto,núm int,no int,no interior,complemento,?puerta,?escalera,?planta,?edificio',
  },
  city: {
    names: 'ciudad,localidad,población,municipio,pueblo,alcaldía,delegación,comuna',
    labels: 'colonia,barrio',
    leads: `${living},soy de,somos de,ciudad de`,
    hints: `${near},a,de,desde`,
    known: cities,
    parts: townParts,
    example: 'Valencia',
  },
  region: {
    names: 'provincia,estado,región,comunidad autónoma,entidad federativa',
    labels: '?comunidad',
    leads: `${living},provincia de,estado de`,
    hints: 'en,de',
  },
  postcode: { names: 'código postal,cp,c p', labels: 'cód postal,postal', example: '28013' },
  country: {
    names: 'país,país de residencia',
    leads: `${living},soy de,somos de`,
    hints: 'en,de,desde,a',
    known: 'eeuu,ee uu,inglaterra,escocia,gales,gran bretaña,holanda,méjico',
  },
  place: {
    names: 'lugar,ubicación,destino,origen,estación,aeropuerto',
    labels: '?dónde,?adónde,?desde,?hasta,?hacia,?recogida,?devolución,?salida,?llegada,?parada,?lugar',
    leads: living,
    hints: near,
    known: cities,
    parts: `${townParts},${venueParts},aeropuerto,internacional,estación,terminal`,
    example: 'Valencia',
  },
  venue: {
    names: 'local,hotel,restaurante,teatro,cine,recinto,alojamiento,tienda,sucursal,colegio,escuela,clínica,gimnasio',
    leads: naming,
    hints: 'en,reservar,visitar',
    parts: venueParts,
  },
  song: {
    names: 'canción,pista',
    leads: `${naming},reproduce,reproducir,escuchar,oír,toca`,
    hints: 'pon,ponme,quiero',
  },
  album: { names: 'álbum,disco', leads: naming, hints: 'de,del' },
  film: { names: 'película,peli,filme', labels: '?serie', leads: `${naming},ver,alquilar,rentar`, hints: 'para,de' },
  event: {
    names: 'evento,nombre del evento',
    labels: '?concierto,?partido,?espectáculo',
    leads: `${naming},entradas para,boletos para,asistir a`,
    hints: 'ver,para',
    parts: 'vs,contra,festival,gira,copa,campeonato,feria',
  },
  title: {
    names: 'título,asunto,tema,etiqueta',
    labels: '?título,?resumen,tarea,recordatorio',
    leads: `${naming},llámalo,llámala,titúlalo,guárdalo como,recuérdame,recuérdame que`,
  },
  genre: {
    names: 'género musical',
    // "Estado civil" is a category, and no state of a country.
    labels: '?categoría,?estilo,?deporte,género literario,estado civil,estado del pedido',
    leads: 'película de,peli de,música,novela de',
    hints: 'algo de,me gusta,prefiero,de',
    known: genres,
  },
  cuisine: {
    names: 'tipo de comida,tipo de cocina,cocina,gastronomía',
    labels: '?comida',
    leads: 'comida,restaurante',
    hints: 'comer,cenar,me apetece,se me antoja,algo de,quiero',
    known: cuisines,
  },
  birthDate: {
    names: 'fecha de nacimiento,nacimiento,cumpleaños',
    labels: 'fecha nacimiento,fecha de nac,f nacimiento,fecha de cumpleaños',
    leads: 'nací,nací en,nacido,nació,cumplo años',
    example: '3 de mayo de 1990',
  },
  date: {
    names: 'fecha',
    labels: '?cuándo,plazo,?check in,?check out',
    hints: 'el,para,el día',
    example: 'el próximo viernes',
  },
  day: { names: 'día', labels: 'dd' },
  month: { names: 'mes', labels: 'mm' },
  year: { names: 'año', labels: 'aaaa,aa', hints: 'en,de,del,desde' },
  time: {
    names: 'hora,horario',
    labels: '?franja',
    hints: 'a,sobre,hacia,para,antes de,después de',
    example: 'a las nueve y media',
  },
  hour: { names: '', labels: 'hh' },
  minute: { names: 'minuto', labels: '?mm' },
  duration: {
    names: 'duración,noches,estancia,estadía',
    labels: 'número de días,número de semanas,número de horas,cuántos días,cuánto tiempo',
    hints: 'durante,por,para',
  },
  party: {
    names:
      'personas,comensales,huéspedes,pasajeros,viajeros,invitados,asistentes,participantes,boletos,billetes,plazas,asientos',
    labels: 'pax,ocupantes,visitantes,número de entradas,cantidad de personas',
    leads: 'somos,seremos,seríamos,vamos,vamos a ser,mesa para,reserva para,grupo de,familia de',
    hints: 'para',
    trails: 'adultos,entradas,lugares,amigos',
    example: '2',
  },
  adults: {
    names: 'adultos',
    leads: 'somos,seremos',
    hints: 'para',
    trails: 'personas,huéspedes,pasajeros,mayores',
    example: '2',
  },
  children: { names: 'niños,niñas,menores,hijos', trails: 'hijas,peques,chicos' },
  infants: { names: 'bebés,infantes' },
  quantity: {
    names: 'cantidad,unidades',
    labels: 'cant,uds,?cuántos',
    hints: 'quiero,necesito,comprar,dame,ponme,añade,agrega',
    trails: 'piezas,artículos,copias,ejemplares,de esos,de estos',
    example: '2',
  },
  rating: {
    names: 'valoración,puntuación,calificación,estrellas',
    leads: 'le doy,le pongo',
    trails: 'sobre cinco,sobre diez,o más',
  },
  age: { names: 'edad', labels: 'cuántos años', hints: 'tengo,tiene', trails: 'años,años de edad', example: '34' },
  amount: {
    names: 'importe,monto,precio,presupuesto,coste,costo,total,donación,donativo,sueldo,salario,ingresos,depósito',
    labels: '?propina,?cuota,?alquiler,?renta,$,€',
    hints: 'enviar,envía,transferir,transfiere,pagar,paga,donar,gastar,de',
    example: '50',
  },
  message: {
    names: 'mensaje,comentario,observaciones,nota,descripción,instrucciones,indicaciones,peticiones especiales,reseña',
    labels: '?consulta,?pregunta,?detalles,?opinión,sugerencias,biografía,cuéntanos,podemos ayudarte,podemos ayudarle',
    leads: 'diles que,dile que,dígales que,avísales que',
    example: 'llámenme por la tarde',
  },
  search: {
    names: 'búsqueda,buscador,buscar,palabra clave',
    labels: 'qué buscas,qué estás buscando,?busca',
    leads: 'busca,búscame',
  },
  newsletter: {
    names:
      'boletín,newsletter,boletín de noticias,boletín informativo,novedades,suscribirme,suscríbeme,publicidad,promociones,comunicaciones comerciales,correos promocionales',
    labels: 'suscripción,suscríbete,suscribirse,?noticias,?ofertas',
  },
  terms: {
    names:
      'términos,condiciones,términos y condiciones,condiciones de uso,política de privacidad,aviso de privacidad,aviso legal',
    labels: '?acepto,?aceptar,?consentimiento,privacidad',
  },
};
