export const plain = `el la los las lo un una uno unos unas al del este esta esto estos estas ese esa eso esos esas aquel aquella
algún alguno alguna algunos algunas cada todo toda todos todas ambos ambas ningún ninguno ninguna otro otra otros otras mismo misma cualquier cualquiera tal
yo me mi mis mío mía tú te ti tus vos usted ustedes ella ellos ellas le les se su sus suyo nos nosotros nosotras nuestro nuestra nuestros nuestras os vosotros vuestro vuestra
conmigo contigo alguien algo nada nadie aquí acá ahí allí allá
soy eres es somos sois son ser sea sean será serán seremos sería serían seríamos era eran fue fueron sido estoy estás estamos están estar esté estaba estaré
he has ha hemos han hay había habrá haya haber tengo tienes tiene tenemos tenéis tienen tener tenga tengan tenía puedo puedes puede podemos podéis pueden poder podría podrías podríamos pueda debe debo debería
y e o u ni pero sino si que porque pues aunque mientras como cuando donde entonces luego además también tampoco así
a ante bajo con contra de desde durante en entre hacia hasta mediante para por según sin sobre tras cerca antes después dentro
cuál cuáles quién quiénes cuánto cuánta cuántos cuántas adónde
no ya vale ok okay claro bueno buena buenas bien gracias favor porfa porfavor hola oye oiga mira adiós eh em ehm mm mmm ah oh ay uy perdón perdona perdone disculpa disculpe venga dale órale
solo solamente muy mucho mucha muchos muchas poco más menos tan tanto bastante casi quizá quizás realmente exactamente preferiblemente mejor peor
ahora ahorita aún todavía siempre nunca jamás pronto igual
quiero quieres quiere queremos quieren quería queríamos querría quisiera quisiéramos necesito necesita necesitamos necesitaría gusta gustan gustaría encanta encantaría prefiero preferimos preferiría deseo
creo pienso supongo digo decir dice di dime sabes saber voy vas va vamos van ir ve ver hago hace haz hacer haga dame deme dar deja déjame
pon ponme ponle ponlo ponga póngame poner usa use usar escribe escriba escribir cambia cambie cambiar cámbialo elige elija elijo elegir escoge selecciona seleccione seleccionar
rellena rellene rellenar llena llenar introduce introduzca ingresa ingrese añade añadir agrega agregar busco busca buscar buscando buscamos reservar muestra muéstrame ayuda espera
perfecto genial estupendo excelente listo correcto incorrecto mal vacío posible importante disponible diferente difícil fácil raro obligatorio obligatoria opcional incorrecta correcta precioso preciosa cosa cosas parece
modifica modifique modificar corrige corrija corregir actualiza actualice actualizar edita editar
equivocado equivocada erróneo errónea falso falsa válido válida inválido inválida vacía error
espere esperá espérame espérate aguarda veamos momento momentito hmm`;

/** Their regular forms are common words too. A root that changes is given as one more verb: "piensar". */
export const verbs = `abrir acabar aceptar acercar acompañar acordar acuerdar activar actualizar adjuntar admitir agradecer agregar aguantar ahorrar alojar alquilar
andar anotar anular añadir apagar aparcar aparecer apetecer aplicar aprender apretar apuntar arreglar asistir atender aumentar autorizar avisar ayudar bailar bajar bastar beber borrar buscar busquar
caer calcular callar cambiar caminar cancelar cansar cantar cargar casar celebrar cenar cerrar cierrar cobrar cocinar coger colocar comentar comenzar comienzar comer compartir completar comprar
comprender comprobar confirmar conocer conozcar conducir conseguir consultar contactar contar contestar continuar contratar convenir copiar corregir correr cortar costar cuestar crear crecer creer
cruzar cubrir cuidar cumplir deber decidir dejar depender desactivar desayunar descansar descargar desear desmarcar devolver devuelver dictar disfrutar doler dueler donar dormir duermir dudar durar
echar editar elegir eliminar empezar empiezar encantar encargar encender encontrar encuentrar enseñar entender entiender entrar entregar enviar equivocar escoger escribir escuchar esperar estacionar estudiar
evitar existir explicar facturar fallar faltar firmar fumar funcionar ganar gastar guardar gustar hablar hacer hagar hospedar imaginar importar imprimir incluir incluyer indicar informar ingresar iniciar inscribir
intentar interesar invitar jugar juegar lavar leer levantar limpiar llamar llegar lleguar llenar llevar llorar llover lluever mandar manejar mantener marcar marchar mejorar meter mirar modificar molestar
mostrar muestrar mover muever mudar nacer nadar necesitar ocupar ocurrir odiar ofrecer olvidar opinar ordenar organizar pagar parar parecer participar partir pasar pasear pedir pidir pensar piensar perder pierder
permitir pesar pintar planear platicar poner pongar practicar preferir prefierir preguntar preocupar preparar presentar prestar probar pruebar programar pronunciar publicar pulsar quedar quejar quitar realizar recibir reclamar
recoger recojar recomendar recordar recuerdar regalar registrar regresar rellenar rentar reparar repetir repitir reservar residir resolver responder resultar retirar reunir revisar romper saber sacar salir salgar saltar saludar
seguir siguir seleccionar sentar sentir sientir servir sirvir significar solicitar sonar suenar subir suceder sufrir suponer suscribir tardar temer terminar tirar tocar tomar trabajar traer traigar transferir tratar
usar utilizar valer vender venir viener viajar visitar vivir volar vuelar volver vuelver votar`;

export const everyday = `abajo abierto abogado abrazo abrigo abril abuela abuelo acceso accidente aceite activo actor actriz actual acuerdo adelante adicional adulto aeropuerto afuera agencia agenda agente agosto agua
aire ajo alarma álbum alcohol alegre alemán alergia alérgico alfombra algodón alimento almacén almuerzo alojamiento alquiler alrededor alta alto altura alumno amable amarillo ambiente amiga amigo amor ancho
animal aniversario año anoche anterior antiguo anual anuncio aparato aparte apartamento apellido apenas aplicación aproximado árbol archivo área armario arquitecto arriba arroba arroz arte artículo artista ascensor
asiento asunto atrás auto autobús automático autor ave avenida avión aviso ayer azúcar azul baja banco banda baño bar barato barco barrio base básico basura batería bebé bebida beso biblioteca bici bicicleta
bienvenido billete blanca blanco blog boca boda boleto bolsa bolso bonito borde bosque botella botón brazo breve broma buen caballo cabeza cable cadena café caja cajero calidad caliente calle calma calor cama
cámara camarero cambio camino camión camisa camiseta campo canal canción cansado cantidad capital cara cargo cariño carne caro carpeta carrera carretera carrito carro carta cartera casa casado casilla caso categoría
causa celular cena céntimo centavo central centro cerdo cerrado cerveza cesta chaqueta chica chico chido chiste chocolate cielo ciencia cierto cifra cine cita ciudad civil clase clave clic cliente clima clínica club coche cocina
código cola colega colegio colonia color coma comedor comentario comercial comida cómodo compañero compañía completo compra computadora común concierto consejo consulta contacto contenido contento contrario
contraseña contrato control copa copia corazón correo corto costa coste costo crédito cuaderno cuadro cuarto cuchara cuello cuenta cuento cuerpo cuidado culpa cultura cumpleaños cuota cupón curso dato débito dedo
defecto delante demasiado dentista departamento deporte derecha derecho desayuno descuento despacio destino detalle detrás día diario diciembre diente dieta difícil digital dinero dios dirección directo director disco diseño
distancia distinto divertido doble doctor doctora documento dólar dolor domicilio domingo dormitorio ducha dueño dulce duro económico edad edificio efectivo ejemplo ejercicio eléctrico electrónico email emergencia
empleado empleo empresa encima enero enfermero enfermo enlace enorme ensalada entero entrada entrega entrevista envío época equipaje equipo error escalera escuela espacio espalda español especial espejo esposa esposo
esquina estación estado estancia estilo estrella estudiante estudio euro evento exacto examen éxito experiencia exterior extra extranjero extraño fábrica fácil factura falda falso falta familia familiar famoso farmacia fatal
favorito febrero fecha feliz femenino feo fiebre fiesta fijo fila fin final firma físico flor fondo forma formulario foto francés frase frente fresco frío fruta fuego fuente fuera fuerte fuerza fútbol futuro gafas garaje garantía
gas gasolina gasto gato general género gente gerente gimnasio gobierno golpe gordo gracia grado gran grande gratis gratuito grave gris grupo guapo guay guerra guía guion guitarra gusto habitación hambre hamburguesa hecho helado
hermana hermano hermoso hielo hija hijo historia hogar hoja hombre hora horario horno horrible hospital hotel hoy huésped huevo humano humor ida idea ideal idioma iglesia imagen importe impuesto incluso increíble
individual infantil información informe ingeniero inglés inicio inmediato instante inteligente interés interesante interior internacional internet inútil invierno invitado isla izquierda jabón jamón jardín jefa jefe joven juego jueves
jugo juguete julio junio junto justo kilo kilómetro lado lago lámpara lápiz largo lástima leche lejos lengua lento letra ley libre libro límite limón limpio lindo línea lista litro llamada llave llegada lleno lluvia local loco lugar lujo luna lunes luz
madera madre madrugada maestro maíz mala maleta malo mamá mañana manera mano manzana mapa máquina mar maravilloso marca marido marrón martes marzo mascota masculino materno material máximo mayo mayor
media mediano medianoche medicina médico medida medio mediodía memoria menor mensaje mensual mente mentira menú mercado mes mesa método metro miedo miembro miércoles mínimo minuto mitad mochila moda modelo moderno modo momento
moneda montaña monto motivo moto motor móvil mueble muerte mujer mundo museo música nacimiento nacional naranja nariz natural navidad necesario negocio negra negro nervioso nevera nieto nieve niña niño nivel noche nombre normal norte
nota noticia novedad novia noviembre novio nube nueva nuevo número obra octubre ocupado oeste oferta oficial oficina ojalá ojo online opción orden ordenador oreja origen original oro oscuro otoño paciente padre página pago país pájaro
palabra pan pantalla pantalón papá papel paquete par parada pared pareja parque parte particular partido pasado pasajero pasaje pasaporte paseo pasillo paso pasta pastel patata paterno patio paz pecho pedido peli película peligro pelo pelota
pena pendiente pequeño perfil periódico permiso perro persona personal pescado peso pez pie piedra piel pierna pieza piscina piso pista pizza plan planta plástico plata plato playa plaza plazo población pobre policía política pollo popular
portal portátil postal postre práctica precio precioso pregunta premio prensa presente presidente presupuesto primavera prima primo principal principio prisa privado problema proceso producto profesor profesora profesional programa propio provincia
próximo proyecto prueba público pueblo puente puerta puerto puesto punto queja querido queso radio rápido raro rato razón real receta recibo recién recogida recuerdo red referencia regalo regla regreso regular reloj reserva respuesta restaurante resto
resultado retraso reunión revista rey rico riesgo río risa roja rojo ropa rosa roto rubio rueda ruido ruta sábado sabor sal sala salida salón salsa salud saludo sangre sano seco sector sed seguro semana semanal sencillo señal señor señora señorita sentido
septiembre serie serio servicio sexo siguiente silencio silla simple sistema sitio social socio sofá sol soltero sombra sonido sopa sorpresa suave sucio sueldo suelo sueño suerte suficiente súper supermercado sur talla taller tamaño tarde tarea tarifa tarjeta
tarta taxi taza teatro techo teclado técnico tele teléfono tema temperatura temporada temprano término terraza terrible texto tía tiempo tienda tierra tío típico tipo título toalla tomate tonto torre total trabajo tráfico traje tranquilo transporte tren triste
turista turno último único unidad universidad urgente uso usuario útil vacaciones valor varios vaso vecina vecino vegano vegetariano vehículo velocidad venta ventana ventanilla verano verdad verde verdura vestido vez vía viaje viajero vida vídeo viejo
viento viernes vino visita vista vivienda voz vuelo vuelta web wifi zapato zona zumo
cero dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince dieciséis diecisiete dieciocho diecinueve veinte veintiuno veintidós veintitrés veinticuatro veinticinco veintiséis veintisiete veintiocho veintinueve
treinta cuarenta cincuenta sesenta setenta ochenta noventa cien ciento doscientos trescientos cuatrocientos quinientos seiscientos setecientos ochocientos novecientos mil millón primer primero segundo tercer tercero quinto sexto séptimo octavo noveno décimo
fui fuiste fuimos iba íbamos iré iremos irá estuve estuvo estuvimos estaban tuve tuvo tendré tendrá tendría hice hizo haré hará haría dije dijo dijiste dicho diga diría vi vio veo visto vemos doy da dan dio dado sabía supe pude pudo puse puso
vine vengo ven vendrá saldré saldrá nací viví salí comí perdí recibí pedí olvidé oí oigo leí leo lee escrito hubo quise mando`;
