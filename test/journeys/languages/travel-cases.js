import { rows } from '../travel/cases.js';

// Today is Wednesday 4 March 2026.

const stationsOf = (...cities) => cities.map((city) => (typeof city === 'string' ? { city } : city));

/**
 * In `table`, a semicolon parts the sentences of one row, and the last one's request counts. `others` are no searches.
 * `dialogue` has what is said and the reply, while the site asks for each place that is missing.
 */
export const TRIPS = {
  'es-ES': {
    stations: stationsOf('Madrid', 'Sevilla', 'Santiago de Compostela'),
    table: rows(`
de Madrid a Sevilla = Madrid>Sevilla
quiero un tren a Sevilla mañana por la mañana = TRAIN, >Sevilla, 03-05, dep 05:00-12:00
un autobús a Sevilla el viernes por la noche para dos adultos y un niño, y vuelta el domingo = BUS, >Sevilla, round, 03-06, dep 20:00-23:59, back 03-08, 2 ADULT, 1 CHILD
vuelos a Santiago de Compostela desde el aeropuerto de Madrid = FLIGHT, Madrid>Santiago de Compostela
dos billetes de tren de ida y vuelta de Madrid a Alcázar de San Juan = TRAIN, Madrid>Alcázar de San Juan, round, 2 ADULT
Madrid Sevilla pasado mañana a las nueve de la mañana = Madrid>Sevilla, 03-06, dep 08:30-09:30
trenes a Sevilla después de las 6 de la tarde = TRAIN, >Sevilla, dep 18:00-23:59
trenes a Sevilla que lleguen antes de las 11 = TRAIN, >Sevilla, arr 00:00-11:00
de Madrid a Sevilla del 10 al 15 de marzo = Madrid>Sevilla, round, 03-10, back 03-15
quiero ir a Sevilla el 20 de marzo por una semana = >Sevilla, round, 03-20, back 03-27
el vuelo directo más barato a Sevilla por menos de 80 euros = FLIGHT, >Sevilla, ..80EUR, direct, PRICE ASCENDING
de Madrid a Sevilla; mejor el domingo; añade un niño = Madrid>Sevilla, 03-08, 1 ADULT, 1 CHILD
autobuses de Madrid a Sevilla; en tren en vez de autobús; al revés = TRAIN, Sevilla>Madrid
de Madrid a Sevilla; ordena por duración = Madrid>Sevilla, DURATION ASCENDING
de Madrid a Sevilla; entre las 8 y las 10 de la noche = Madrid>Sevilla, dep 20:00-22:00`),
    fields: ['Nombre', 'Ciudad'],
    filling: 'me llamo Ana Ruiz, ciudad Sevilla',
    others: `vivo en Madrid; soy de Sevilla; no quiero ir a Sevilla; ir a vuelos; ve a precios; baja; vuelve atrás; hasta mañana
      ; mi vuelo a Madrid tiene retraso; ¿el tren tiene wifi?; buenas tardes`,
    dialogue: rows(`
necesito un tren = ¿Desde dónde sales?
desde Madrid = ¿Adónde vas?
Sevilla = Esto es lo que he encontrado.`),
  },
  'fr-FR': {
    stations: stationsOf('Paris', 'Lyon', 'Orléans', 'Aix-en-Provence'),
    table: rows(`
de Paris à Lyon = Paris>Lyon
je voudrais un train pour Lyon demain matin = TRAIN, >Lyon, 03-05, dep 05:00-12:00
un bus pour Lyon vendredi soir pour deux adultes et un enfant, retour dimanche = BUS, >Lyon, round, 03-06, dep 17:00-21:00, back 03-08, 2 ADULT, 1 CHILD
vols pour Aix-en-Provence depuis l'aéroport d'Orléans = FLIGHT, Orléans>Aix-en-Provence
deux billets de train aller-retour d'Orléans à Chalon-sur-Saône = TRAIN, Orléans>Chalon-sur-Saône, round, 2 ADULT
Paris Lyon après-demain à 9h = Paris>Lyon, 03-06, dep 08:30-09:30
un train pour Lyon après 18 heures = TRAIN, >Lyon, dep 18:00-23:59
un train pour Lyon qui arrive avant midi = TRAIN, >Lyon, arr 00:00-12:00
de Paris à Lyon du 10 au 15 mars = Paris>Lyon, round, 03-10, back 03-15
je veux aller à Lyon le 20 mars pour une semaine = >Lyon, round, 03-20, back 03-27
le vol direct le moins cher pour Lyon à moins de 80 euros = FLIGHT, >Lyon, ..80EUR, direct, PRICE ASCENDING
de Paris à Lyon; plutôt dimanche; ajoute un enfant = Paris>Lyon, 03-08, 1 ADULT, 1 CHILD
un bus de Paris à Lyon; en train plutôt que le bus; dans l'autre sens = TRAIN, Lyon>Paris
de Paris à Lyon en moins de 3 heures; trier par durée = Paris>Lyon, moins de 3 heures, DURATION ASCENDING
de Paris à Lyon; de 8h à 10h = Paris>Lyon, dep 08:00-10:00`),
    fields: ['Nom', 'Ville'],
    filling: "je m'appelle Anne Roux, ville Lyon",
    others: `j'habite à Paris; je viens de Lyon; je ne veux pas aller à Lyon; va aux vols; aller à l'accueil; descends; retour
      ; à demain; mon vol pour Paris a du retard; est-ce que le train a le wifi ?; bonne soirée`,
    dialogue: rows(`
il me faut un train = D’où partez-vous ?
d'Orléans = Où allez-vous ?
Lyon = Voici ce que j’ai trouvé.`),
  },
  'de-DE': {
    stations: stationsOf('Berlin', 'Köln', 'Frankfurt am Main'),
    table: rows(`
von Berlin nach Köln = Berlin>Köln
ich brauche einen Zug nach Köln morgen früh = TRAIN, >Köln, 03-05, dep 05:00-12:00
ein Bus nach Köln am Freitagabend für zwei Erwachsene und ein Kind und am Sonntag zurück = BUS, >Köln, round, 03-06, dep 17:00-21:00, back 03-08, 2 ADULT, 1 CHILD
ich möchte vom Flughafen Berlin nach Frankfurt am Main fliegen = FLIGHT, Berlin>Frankfurt am Main
zwei Zugtickets hin und zurück von Berlin nach Bad Tölz = TRAIN, Berlin>Bad Tölz, round, 2 ADULT
Berlin Köln übermorgen um 9 Uhr = Berlin>Köln, 03-06, dep 08:30-09:30
Züge nach Köln nach 18 Uhr = TRAIN, >Köln, dep 18:00-23:59
ein Zug nach Köln, der vor 11 Uhr ankommt = TRAIN, >Köln, arr 00:00-11:00
von Berlin nach Köln vom 10. bis 15. März = Berlin>Köln, round, 03-10, back 03-15
ich will am 20. März für eine Woche nach Köln fahren = >Köln, round, 03-20, back 03-27
der günstigste Direktflug nach Köln unter 80 Euro = FLIGHT, >Köln, ..80EUR, direct, PRICE ASCENDING
von Berlin nach Köln; lieber am Sonntag; noch ein Kind = Berlin>Köln, 03-08, 1 ADULT, 1 CHILD
Busse von Berlin nach Köln; Zug statt Bus; andersherum = TRAIN, Köln>Berlin
von Berlin nach Köln; nach Dauer sortieren = Berlin>Köln, DURATION ASCENDING
von Berlin nach Köln morgen, zurück am Montag zwischen 8 und 10 Uhr = Berlin>Köln, round, 03-05, back 03-09, back-dep 08:00-10:00`),
    fields: ['Name', 'Stadt'],
    filling: 'ich heiße Anna Roth, Stadt Köln',
    others: `ich wohne in Berlin; ich komme aus Köln; ich will nicht nach Köln; zu den Flügen; geh zu Preise; nach unten; zurück
      ; bis morgen; mein Flug nach Berlin hat Verspätung; hat der Zug WLAN?; guten Abend`,
    dialogue: rows(`
ich brauche einen Zug = Von wo reisen Sie ab?
ab Berlin = Wohin soll es gehen?
Köln = Das habe ich gefunden.`),
  },
  'pt-BR': {
    stations: stationsOf('Curitiba', 'São Paulo', 'Rio de Janeiro'),
    table: rows(`
de Curitiba para São Paulo = Curitiba>São Paulo
quero um trem pra Curitiba amanhã de manhã = TRAIN, >Curitiba, 03-05, dep 05:00-12:00
um ônibus para Curitiba na sexta à noite para dois adultos e uma criança, voltando no domingo = BUS, >Curitiba, round, 03-06, dep 20:00-23:59, back 03-08, 2 ADULT, 1 CHILD
voos para o Rio de Janeiro saindo do aeroporto de Curitiba = FLIGHT, Curitiba>Rio de Janeiro
duas passagens de ônibus ida e volta de Curitiba para Foz do Iguaçu = BUS, Curitiba>Foz do Iguaçu, round, 2 ADULT
Curitiba São Paulo depois de amanhã às nove da manhã = Curitiba>São Paulo, 03-06, dep 08:30-09:30
comboios para Curitiba depois das 18h = TRAIN, >Curitiba, dep 18:00-23:59
um voo para Curitiba chegando antes do meio-dia = FLIGHT, >Curitiba, arr 00:00-12:00
de Curitiba para São Paulo de 10 a 15 de março = Curitiba>São Paulo, round, 03-10, back 03-15
quero ir para Curitiba dia 20 de março por uma semana = >Curitiba, round, 03-20, back 03-27
o voo direto mais barato para Curitiba por menos de 300 reais = FLIGHT, >Curitiba, ..300BRL, direct, PRICE ASCENDING
de Curitiba para São Paulo; muda para domingo; mais uma criança = Curitiba>São Paulo, 03-08, 1 ADULT, 1 CHILD
ônibus de Curitiba para São Paulo; de avião em vez de ônibus; ao contrário = FLIGHT, São Paulo>Curitiba
de Curitiba para São Paulo para três; ordenar por duração = Curitiba>São Paulo, 3 ADULT, DURATION ASCENDING
de Curitiba para São Paulo; entre 8 e 10 da noite = Curitiba>São Paulo, dep 20:00-22:00`),
    fields: ['Nome', 'Cidade'],
    filling: 'meu nome é Ana Reis, cidade Curitiba',
    others: `moro em Curitiba; sou de São Paulo; não quero ir para Curitiba; ir para voos; vai para preços; rola para baixo; voltar
      ; até amanhã; meu voo para Curitiba está atrasado; o ônibus tem wifi?; boa tarde`,
    dialogue: rows(`
preciso de um voo = De onde vai partir?
de Curitiba = Para onde vai?
São Paulo = Aqui está o que encontrei.`),
  },
  'hi-IN': {
    stations: stationsOf({ city: 'Delhi', names: { hi: ['दिल्ली'] } }, 'Pune', 'Mumbai', 'Goa', 'Patna', 'Jaipur'),
    table: rows(`
दिल्ली से पुणे = Delhi>Pune
मुंबई से गोवा की बस = BUS, Mumbai>Goa
पटना से जयपुर = Patna>Jaipur
मुझे कल सुबह पुणे के लिए ट्रेन चाहिए = TRAIN, >Pune, 03-05, dep 05:00-12:00
शुक्रवार शाम को पुणे की बस दो बड़ों और एक बच्चे के लिए, रविवार को वापसी = BUS, >Pune, round, 03-06, dep 17:00-21:00, back 03-08, 2 ADULT, 1 CHILD
Delhi से Pune की flight दिखा दो = FLIGHT, Delhi>Pune
दिल्ली से होसुर तक आने-जाने की दो टिकट बुक करो = Delhi>होसुर, round, 2 ADULT
दिल्ली से पुणे परसों सुबह नौ बजे = Delhi>Pune, 03-06, dep 08:30-09:30
शाम 6 बजे के बाद पुणे जाने वाली ट्रेनें = TRAIN, >Pune, dep 18:00-23:59
पुणे की ट्रेन जो सुबह 11 बजे से पहले पहुँचे = TRAIN, >Pune, arr 00:00-11:00
दिल्ली से पुणे 10 मार्च से 15 मार्च तक = Delhi>Pune, round, 03-10, back 03-15
मुझे 20 मार्च को एक हफ़्ते के लिए पुणे जाना है = >Pune, round, 03-20, back 03-27
पुणे की सबसे सस्ती सीधी फ़्लाइट 5000 रुपये से कम में = FLIGHT, >Pune, ..5000INR, direct, PRICE ASCENDING
दिल्ली से पुणे; रविवार कर दो; एक बच्चा जोड़ो = Delhi>Pune, 03-08, 1 ADULT, 1 CHILD
दिल्ली से पुणे की बस; बस की जगह ट्रेन; नॉन एसी स्लीपर = TRAIN, Delhi>Pune, non-ac, sleeper
trains from Delhi to Pune; किराए के हिसाब से दिखाओ = TRAIN, Delhi>Pune, PRICE ASCENDING
दिल्ली से पुणे; रात 8 से 10 बजे के बीच = Delhi>Pune, dep 20:00-22:00`),
    fields: ['नाम', 'शहर'],
    filling: 'मेरा नाम आशा राव है, शहर पुणे',
    others: `मैं पुणे में रहती हूँ; मैं दिल्ली से हूँ; मुझे पुणे नहीं जाना; फ़्लाइट्स पर जाओ; नीचे स्क्रॉल करो; वापस जाओ; बस करो
      ; कल मिलते हैं; मेरी ट्रेन लेट है; क्या बस में एसी है?; धन्यवाद`,
    dialogue: rows(`
मुझे ट्रेन चाहिए = कहाँ से जाना है?
दिल्ली से = कहाँ जाना है?
पुणे = ये विकल्प मिले हैं।`),
  },
};
