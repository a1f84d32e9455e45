import type { Thesaurus } from '../thesaurus.js';

// A verb's forms do not share a stem, so those that ask for something stand beside its infinitive.
const alike = `comprar compra compro adquirir pedir pide encargar,pagar paga pago abonar,costar cuesta precio coste costo tarifa,dinero plata efectivo fondos saldo,gastar gasto gastado
sueldo salario nómina ingresos,factura recibo comprobante,deber debo deuda,préstamo crédito hipoteca,reembolso devolución devolver devuelve reembolsar,descuento cupón oferta promoción rebaja,barato económico
añadir añade añádeme agregar agrega agrégame poner pon ponme meter mete incluir incluye,quitar quita eliminar elimina borrar borra sacar saca vaciar vacía,cancelar cancela cancele anular anula
cambiar cambia cambie modificar modifica editar edita actualizar actualiza ajustar ajusta,reemplazar reemplaza sustituir sustituye,restablecer restablece reiniciar reinicia restaurar
iniciar inicia empezar empieza comenzar comienza activar activa encender enciende prender prende,detener detén parar pausar pausa apagar apaga desactivar desactiva,continuar continúa seguir sigue reanudar
terminar termina acabar finalizar completar,crear crea hacer haz generar genera,nuevo nueva,recibir recibe obtener conseguir,enviar envía envíame mandar manda mándame transferir transfiere
buscar busca búscame encontrar encuentra localizar rastrear seguimiento,perder perdí perdido extraviado,robar robo robado robaron fraude,guardar guarda conservar,mostrar muestra muéstrame enseñar enseña enséñame ver
abrir abre,cerrar cierra,ocultar oculta esconder esconde,decir di dime contar cuéntame,repetir repite,explicar explica explícame significa,recordar recuerda recuérdame recordatorio,recomendar recomienda sugerir sugiere consejo
ayuda ayudar ayúdame soporte asistencia,comprobar comprueba revisar revisa verificar checar checa consultar consulta,avisar avisa avísame notificar aviso alerta,reservar reserva resérvame apartar agendar agenda
registrar registrarme inscribir inscribirme apuntarme,aceptar acepta aprobar aprueba permitir permite,rechazar rechaza denegar,bloquear bloquea congelar suspender,desbloquear desbloquea,conectar conecta vincular,desconectar desconecta
arreglar arregla reparar repara,roto dañado estropeado averiado descompuesto,problema error fallo falla incidencia,elegir elige escoger escoge seleccionar selecciona,ordenar ordena clasificar,filtrar filtra filtro
subir sube aumentar aumenta incrementar,bajar baja reducir reduce disminuir disminuye,rápido deprisa veloz,lento despacio,silenciar silencia silencio,grande enorme,pequeño chico,máximo límite tope,mínimo
siguiente próximo,anterior último previo reciente,ahora actual ahorita,quedar queda restante,cerca cercano,cuánto cantidad total,cuándo fecha,dónde ubicación dirección,llegar llega llegada,salir sale salida,caducar caduca vencer vence
hola buenas saludos,adiós chao hasta-luego,trabajo empleo chamba,empresa compañía negocio,reunión junta cita,tarea pendiente,vacaciones días-libres,documento archivo fichero,nota apunte,escribir escribe anotar anota apunta
llamar llama llamada,teléfono móvil celular,contraseña clave pin,ajustes configuración preferencias,foto imagen fotografía,canción música,película peli vídeo,reproducir reproduce escuchar oír,descargar descarga,imprimir imprime
coche carro auto vehículo,gasolina combustible nafta,ruta camino trayecto,viaje viajar,vuelo avión volar,equipaje maleta,hotel alojamiento hospedaje,alquilar alquiler rentar renta,billete boleto pasaje entrada
casa hogar piso departamento,luz lámpara foco,ordenador computadora,carrito cesta canasta,comer comida,cocinar preparar,envío entrega paquete,pedido orden,médico doctor,medicina medicamento pastilla,niño hijo,reseña opinión valoración`;

const related = `uno dos tres cuatro cinco seis siete ocho nueve diez once doce quince veinte treinta cien mil 0,lunes martes miércoles jueves viernes sábado domingo hoy mañana ayer
enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre,segundo minuto hora,día semana mes año,tarde noche mediodía madrugada
mamá madre papá padre hermana hermano esposa esposo marido hijo hija amigo familia,rojo azul verde amarillo negro blanco rosa morado color,perro gato mascota animal,camisa camiseta pantalón vestido zapatos abrigo ropa
español inglés francés alemán italiano portugués chino idioma traducir,españa méxico argentina colombia chile perú francia país,madrid barcelona monterrey bogotá lima ciudad,euro peso dólar libra moneda
metro kilómetro gramo kilo litro,clima lluvia nieve sol viento pronóstico,desayuno almuerzo cena postre,leche huevos queso azúcar pan arroz pollo carne pescado pizza ensalada,café agua zumo jugo cerveza vino bebida
cocina dormitorio baño salón sala,autobús tren taxi,banco cuenta ahorro,tarjeta débito visa`;

export const thesaurus: Thesaurus = {
  alike,
  related,
  opposites: `abrir cerrar,iniciar detener,añadir quitar,mostrar ocultar,subir bajar,conectar desconectar,aceptar rechazar,bloquear desbloquear,siguiente anterior,rápido lento,grande pequeño,
máximo mínimo,comprar vender,reservar cancelar,llegar salir,arriba abajo`,
  light:
    'el la los las lo un una por favor puedes puede podrías puedo yo me mi mis te se a al de del para que es son está este esta eso quiero quisiera necesito gustaría saber eh em',
  openings: `cuál es el,qué es,cómo puedo,me puedes decir,cuántos hay en,dónde está el,quién es el,necesito saber,hay un,cuánto cuesta un,cuándo es el,muéstrame un,quiero,me ayudas con mi,por qué,ir a,abre el,
me llamo,mi nombre es,mi apellido es,mi teléfono es 0,mi correo es arroba punto com,mi dirección es calle 0,cambia la ciudad a,el código postal es 0,rellena el campo con,en empresa pon`,
  inquiries:
    'se ha,se han,ya se,has,ha,fue,está mi,por qué,quién,cuándo fue,cuándo se,qué pasa si,qué pasaría,y si,debo,debería',
  questions: 'qué,dónde,cuándo,cuál,cuáles,cuánto,cuánta,cuántos,cuántas,cómo está,cómo va,hay,dime,muéstrame,consulta',
  appeals:
    'no puedo,no consigo,no logro,no encuentro,no funciona,no me deja,o no,no sé,no recuerdo,no me acuerdo,que no se me olvide,ni idea',
};
