/** Spain's provinces and Mexico's states, by their codes in ISO 3166-2, and Spain's communities of several provinces. */
export const regions = `C A Coruña,VI Álava,AB Albacete,A Alicante,AL Almería,O Asturias,AV Ávila,BA Badajoz,PM Baleares,PM Islas Baleares,B Barcelona,BU Burgos,CC Cáceres,CA Cádiz,S Cantabria,
CS Castellón,CE Ceuta,CR Ciudad Real,CO Córdoba,CU Cuenca,GI Girona,GR Granada,GU Guadalajara,SS Guipúzcoa,SS Gipuzkoa,H Huelva,HU Huesca,J Jaén,LO La Rioja,GC Las Palmas,LE León,L Lleida,LU Lugo,
M Madrid,MA Málaga,ML Melilla,MU Murcia,NA Navarra,OR Ourense,P Palencia,PO Pontevedra,SA Salamanca,TF Santa Cruz de Tenerife,SG Segovia,SE Sevilla,SO Soria,T Tarragona,TE Teruel,TO Toledo,
V Valencia,VA Valladolid,BI Vizcaya,BI Bizkaia,ZA Zamora,Z Zaragoza,AN Andalucía,AR Aragón,CN Canarias,CL Castilla y León,CM Castilla-La Mancha,CT Cataluña,VC Comunidad Valenciana,EX Extremadura,GA Galicia,PV País Vasco,
AGU Aguascalientes,BCN Baja California,BCS Baja California Sur,CAM Campeche,CHP Chiapas,CHH Chihuahua,CMX Ciudad de México,COA Coahuila,COL Colima,DUR Durango,MEX Estado de México,GUA Guanajuato,
GRO Guerrero,HID Hidalgo,JAL Jalisco,MIC Michoacán,MOR Morelos,NAY Nayarit,NLE Nuevo León,OAX Oaxaca,PUE Puebla,QUE Querétaro,ROO Quintana Roo,SLP San Luis Potosí,SIN Sinaloa,SON Sonora,
TAB Tabasco,TAM Tamaulipas,TLA Tlaxcala,VER Veracruz,YUC Yucatán,ZAC Zacatecas`;

export const cities = `madrid,barcelona,valencia,sevilla,zaragoza,málaga,murcia,palma,palma de mallorca,mallorca,menorca,ibiza,tenerife,lanzarote,gran canaria,las palmas,las palmas de gran canaria,
santa cruz de tenerife,alicante,bilbao,córdoba,valladolid,vigo,gijón,vitoria,a coruña,la coruña,elche,granada,oviedo,badalona,cartagena,jerez,jerez de la frontera,sabadell,terrassa,móstoles,getafe,
alcalá de henares,pamplona,almería,san sebastián,santander,burgos,castellón,albacete,logroño,badajoz,salamanca,huelva,marbella,lleida,tarragona,león,cádiz,jaén,ourense,girona,lugo,cáceres,
santiago de compostela,toledo,segovia,ávila,cuenca,pontevedra,palencia,zamora,huesca,soria,teruel,ciudad real,benidorm,
ciudad de méxico,cdmx,guadalajara,monterrey,puebla,tijuana,ciudad juárez,zapopan,mérida,querétaro,cancún,toluca,san luis potosí,aguascalientes,hermosillo,saltillo,mexicali,culiacán,chihuahua,
acapulco,morelia,veracruz,xalapa,oaxaca,cuernavaca,torreón,durango,tampico,mazatlán,villahermosa,tuxtla gutiérrez,pachuca,guanajuato,zacatecas,campeche,puerto vallarta,los cabos,playa del carmen,tulum,
buenos aires,rosario,mendoza,la plata,mar del plata,bariloche,bogotá,medellín,cali,barranquilla,lima,cusco,arequipa,santiago,santiago de chile,valparaíso,viña del mar,caracas,maracaibo,quito,guayaquil,
la paz,santa cruz,cochabamba,asunción,montevideo,la habana,santo domingo,punta cana,san juan,san josé,san salvador,managua,tegucigalpa,ciudad de guatemala,ciudad de panamá,
nueva york,los ángeles,miami,chicago,houston,dallas,orlando,las vegas,san francisco,san diego,san antonio,washington,boston,toronto,montreal,vancouver,londres,parís,roma,milán,venecia,florencia,nápoles,
lisboa,oporto,berlín,múnich,fráncfort,ámsterdam,bruselas,ginebra,zúrich,viena,praga,budapest,varsovia,atenas,dublín,edimburgo,estocolmo,copenhague,oslo,moscú,estambul,el cairo,marrakech,dubái,
tokio,pekín,shanghái,seúl,bangkok,nueva delhi,sídney,são paulo,río de janeiro`;

export const givenNames = `josé,juan,antonio,manuel,francisco,luis,carlos,javier,david,daniel,miguel,jesús,pedro,alejandro,rafael,ángel,pablo,fernando,sergio,jorge,alberto,álvaro,diego,adrián,raúl,
enrique,ramón,iván,rubén,óscar,andrés,joaquín,vicente,eduardo,víctor,roberto,mario,jaime,ricardo,ignacio,marcos,marco,hugo,mateo,lucas,leo,gabriel,emilio,julio,santiago,sebastián,nicolás,
tomás,gonzalo,guillermo,arturo,héctor,felipe,rodrigo,gerardo,armando,salvador,domingo,césar,alfonso,ernesto,emiliano,paco,pepe,nacho,jordi,iker,
maría,carmen,ana,isabel,laura,cristina,marta,lucía,elena,sara,paula,raquel,pilar,dolores,teresa,rosa,mercedes,beatriz,silvia,julia,patricia,irene,andrea,rocío,mónica,alba,sonia,sandra,marina,susana,
natalia,claudia,carla,sofía,inés,eva,alicia,nuria,daniela,valeria,valentina,camila,ximena,jimena,guadalupe,lupita,fernanda,gabriela,alejandra,adriana,verónica,leticia,mariana,carolina,lorena,
margarita,luz,paz,sol,mar,blanca,clara,gloria,victoria,esperanza,soledad,consuelo,paloma,estrella,flor,abril,nieves,belén,lola,amparo,rosario`;

/** Only those that are everyday words too. */
export const familyNames = `blanco,rubio,moreno,delgado,bravo,bueno,calvo,cruz,flores,torres,reyes,rey,ríos,campos,fuentes,ramos,luna,león,romero,castillo,vega,sierra,iglesias,santos,
guerra,guerrero,paz,rojas,rojo,mesa,calle,casas,casado,puente,plaza,prado,salas,costa,soler,paredes,parra,pastor,caballero,izquierdo,leal,rico,marco,palacios,nieto,valle,cuevas,rosas,lago,meza,mena`;

export const cuisines = `española,mexicana,italiana,china,japonesa,india,tailandesa,francesa,griega,peruana,argentina,colombiana,venezolana,cubana,coreana,árabe,libanesa,turca,americana,
mediterránea,asiática,vasca,gallega,yucateca,oaxaqueña,casera,vegetariana,vegana,italiano,mexicano,chino,japonés,sushi,pizza,pasta,hamburguesas,mariscos,marisco,pescado,parrilla,tapas,tacos,paella,ramen`;

export const genres = `pop,rock,jazz,blues,clásica,hip hop,rap,trap,reggae,reguetón,reggaetón,metal,punk,indie,electrónica,flamenco,salsa,bachata,cumbia,merengue,tango,bolero,ranchera,mariachi,norteña,ópera,
acción,aventura,aventuras,comedia,drama,terror,miedo,suspense,suspenso,thriller,romántica,romance,fantasía,ciencia ficción,documental,animación,dibujos animados,misterio,policíaca,infantil,musical`;

export const colors = `000000 negro,000000 negra,ffffff blanco,ffffff blanca,ff0000 rojo,ff0000 roja,008000 verde,0000ff azul,ffff00 amarillo,ffa500 naranja,ffa500 anaranjado,800080 morado,800080 púrpura,
ffc0cb rosa,ffc0cb rosado,a52a2a marrón,a52a2a café,808080 gris,000080 azul marino,87ceeb celeste,ffd700 dorado,c0c0c0 plateado,f5f5dc beige,f5f5dc beis,40e0d0 turquesa,ee82ee violeta,800000 granate,ff00ff fucsia`;
