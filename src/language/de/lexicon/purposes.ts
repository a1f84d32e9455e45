import type { Purpose, PurposeWords } from '../../lexicon.js';
import { cities, cuisines, familyNames, genres, givenNames } from './names.js';

const introductions = `ich heiße,heiße,heiße ich,ich bin,ich bin der,ich bin die,hier ist,hier spricht,nenn mich,man nennt mich,auf den Namen,auf Namen,unter dem Namen`;
const naming = 'namens,mit dem Namen,mit dem Titel,genannt';
const living = 'wohne in,wohne jetzt in,wohne ich in,lebe in,wohnhaft in,ich bin in,sitzen in';
const comingFrom = 'komme aus,bin aus,sind aus,stamme aus';
const near = 'in,bei,nahe,Nähe von,rund um,für';
const townParts = 'Bad,Sankt,St,Neu,Alt,Groß,Klein,Ober,Unter,Main,Rhein,Oder,Donau,Neckar,See,Breisgau,San,New';
const venueParts = `Hotel,Pension,Gasthof,Gasthaus,Hof,Hostel,Theater,Kino,Restaurant,Café,Bistro,Bar,Stube,Haus,Zentrum,Center,Stadion,Arena,Halle,Club,Museum,
Salon,Klinik,Praxis,Schule,Universität,Schloss,Garten,Park`;

export const purposes: Record<Purpose, PurposeWords> = {
  fullName: {
    names: 'Name,vollständiger Name,voller Name,ganzer Name,Vor- und Nachname,Vor- und Zuname',
    labels: `?Name,Ihr Name,dein Name,Vorname und Nachname,Vorname Nachname,Vorname und Name,Name und Vorname,Name Vorname,Ansprechpartner,Ansprechperson,Kontaktperson,Kundenname,
Name des Gastes,Name des Patienten,Name des Reisenden`,
    leads: introductions,
    tails: 'ist mein Name,mein Name',
    known: givenNames,
    example: 'Anna Schmidt',
  },
  givenName: { names: 'Vorname,Rufname', known: givenNames, example: 'Anna' },
  middleName: { names: 'zweiter Vorname,Zweitname,weitere Vornamen', known: givenNames },
  familyName: { names: 'Nachname,Familienname,Zuname', known: familyNames, example: 'Schmidt' },
  honorific: {
    names: 'Anrede',
    labels: 'akademischer Titel,akademischer Grad',
    known: 'Herr,Herrn,Frau,Dr,Doktor,Prof,Professor,Professorin,Mag,Magister',
  },
  cardName: {
    names: 'Karteninhaber,Karteninhaberin,Name auf der Karte,Kontoinhaber,Kontoinhaberin',
    labels: 'Name des Karteninhabers,Name des Kontoinhabers',
  },
  gender: { names: 'Geschlecht', leads: 'ich bin' },
  recipient: {
    names: 'Empfänger,Empfängerin,Zahlungsempfänger,Begünstigter',
    labels: 'senden an,teilen mit,?Kontakt',
    leads: 'schick an,sende an,überweise an,zahle an,teile mit',
    hints: 'an,mit,für,von,schick,sende,überweise',
    known: givenNames,
  },
  provider: {
    names:
      'Arzt,Ärztin,Zahnarzt,Zahnärztin,Behandler,Therapeut,Therapeutin,Friseur,Friseurin,Berater,Beraterin,Trainer,Lehrer,Mitarbeiter',
    leads: 'Termin bei,Termin mit',
    hints: 'bei,mit,zu',
    parts: 'Dr,med,Praxis,Salon,Klinik,Studio',
    known: givenNames,
  },
  artist: {
    names: 'Künstler,Künstlerin,Interpret,Sänger,Sängerin,Band,Autor,Autorin,Komponist',
    leads: 'gesungen von,geschrieben von,etwas von,was von',
    hints: 'von,mag,höre',
    known: givenNames,
  },
  director: { names: 'Regie,Regisseur,Regisseurin', leads: 'Regie von,gedreht von', hints: 'von', known: givenNames },
  actor: {
    names: 'Schauspieler,Schauspielerin,Darsteller,Besetzung',
    leads: 'gespielt von',
    hints: 'mit',
    trails: 'in der Hauptrolle,mitspielt',
    known: givenNames,
  },
  otherName: { names: '', leads: `${naming},heißt` },
  company: {
    names: 'Firma,Firmenname,Unternehmen,Unternehmensname,Organisation,Arbeitgeber,Institution,Verein',
    labels: 'Name der Firma,Name des Unternehmens,?Betrieb,?Einrichtung',
    leads: 'arbeite bei,arbeite für,angestellt bei,beschäftigt bei,im Auftrag von',
    parts: 'GmbH,AG,KG,OHG,UG,GbR,SE,Co,Gruppe,Werke,Bank,Partner,Söhne',
    example: 'Nordwind',
  },
  jobTitle: { names: 'Beruf,Berufsbezeichnung,Position,Funktion,Tätigkeit,Jobtitel', leads: 'arbeite als,tätig als' },
  username: {
    names: 'Benutzername,Nutzername,Username,Anmeldename,Spitzname,Anzeigename,Benutzerkennung,Login',
    labels: '?Benutzer,?Nutzer',
  },
  code: {
    names: `Code,Gutscheincode,Gutschein,Rabattcode,Aktionscode,Promocode,Bestellnummer,Buchungsnummer,Buchungscode,Kundennummer,Auftragsnummer,Rechnungsnummer,
Sendungsnummer,Flugnummer,Mitgliedsnummer,Vertragsnummer,Seriennummer,Artikelnummer,Aktenzeichen,Kennzeichen,Referenz`,
    labels: '?Code,Captcha,USt-IdNr,USt-ID,UID,?ID',
  },
  email: {
    names: 'E-Mail,Email,E-Mail-Adresse,Emailadresse,E-Mailadresse,Mailadresse,Mail-Adresse,Mail',
    leads: 'erreichbar unter,erreichen mich unter,erreichst mich unter,schreib mir an,schreiben Sie mir an',
    example: 'anna@example.com',
  },
  phone: {
    names:
      'Telefonnummer,Telefon,Handynummer,Handy,Mobilnummer,Mobiltelefon,Mobilfunknummer,Rufnummer,Rückrufnummer,Festnetznummer,Festnetz,Natel,Natelnummer,Nummer',
    labels: '?Nummer,Tel,Tel Nr,Telefonnr,Mobil,WhatsApp',
    leads: 'erreichbar unter,erreichen mich unter,erreichst mich unter,erreicht mich unter,mich unter,Rückruf unter',
    tails: 'erreichbar,zu erreichen,anrufen',
    example: '030 23125 123',
  },
  dialCode: { names: 'Ländervorwahl,Landesvorwahl,Vorwahl,Durchwahl' },
  url: {
    names: 'Webseite,Website,Homepage,Internetseite,Internetadresse,Webadresse,URL,Link',
    labels: '?Web,Domain',
    example: 'example.com',
  },
  street: {
    names: 'Adresse,Straße,Anschrift,Straße und Hausnummer,Straßenname,Postanschrift,Wohnadresse,Adresszeile 1',
    labels:
      '?Adresse,?Anschrift,Str,Straße Hausnummer,Straße Nr,Straße und Nr,Straße und Nummer,Straße Hausnr,Straße Haus Nr,Adresse 1',
    leads:
      'wohne,wohne in der,wohne im,wohne am,wohne auf der,wohne an der,wohnhaft,liefern an,liefere an,Lieferung an,Rechnung an,Rechnung geht an,Rechnung bitte an,Rechnung soll an,geht an',
    example: 'Lindenstraße 12',
  },
  houseNumber: { names: 'Hausnummer,Haus Nr,Hausnr', labels: '?Nr,Hnr', example: '12' },
  unit: {
    names: 'Adresszusatz,Zusatz,Wohnung,Wohnungsnummer,Etage,Stockwerk,Stiege,Türnummer,Adresszeile 2',
    labels: 'Adresse 2,Anschriftenzusatz,c/o,?Gebäude,?Tür,?Top',
  },
  city: {
    names: 'Ort,Stadt,Wohnort,Gemeinde,Ortschaft,Ortsname',
    labels: 'Geburtsort,?Stadtteil,?Ortsteil',
    leads: `${living},${comingFrom}`,
    hints: `${near},aus,nach,von`,
    known: cities,
    parts: townParts,
    example: 'Hamburg',
  },
  region: { names: 'Bundesland,Kanton,Region,Provinz,Bundesstaat', leads: living, hints: 'in,aus' },
  postcode: { names: 'Postleitzahl,PLZ,P L Z', example: '20095' },
  country: {
    names: 'Land,Staat',
    labels: 'Lieferland,Wohnsitzland,Herkunftsland,Land Region',
    leads: `${living},${comingFrom}`,
    hints: 'in,aus,nach',
    known: 'USA,Amerika,England,Schottland,Großbritannien,Holland',
  },
  place: {
    names: 'Standort,Reiseziel,Ziel,Zielort,Startort,Bahnhof,Flughafen,Haltestelle',
    labels: `?wo,wohin,woher,?von,?nach,?Start,Abflughafen,Abflugort,Abfahrtsort,Ankunftsort,Zielflughafen,Startbahnhof,Zielbahnhof,Abholort,Rückgabeort,Abholstation,Rückgabestation,
?Abholung,?Rückgabe`,
    leads: living,
    hints: `${near},am,auf`,
    known: cities,
    parts: `${townParts},${venueParts},Flughafen,Hauptbahnhof,Hbf,Bahnhof,Platz,Mitte,Nord,Süd,Ost,West`,
    example: 'Hamburg',
  },
  venue: {
    names: 'Veranstaltungsort,Hotel,Restaurant,Theater,Kino,Unterkunft,Filiale,Praxis,Salon,Studio,Schule',
    leads: `${naming},im,beim`,
    hints: 'ins,zum,bei,buche,reserviere',
    parts: venueParts,
  },
  song: {
    names: 'Lied,Song,Musikstück,Track',
    leads: `${naming},spiel,spiel mir`,
    trails: 'von',
    tails: 'hören,abspielen,spielen',
  },
  album: { names: 'Album,Platte', leads: naming, hints: 'aus,vom' },
  film: {
    names: 'Film,Filmtitel',
    labels: 'Serie',
    leads: naming,
    hints: 'für,in',
    tails: 'sehen,schauen,ansehen,anschauen,gucken',
  },
  event: {
    names: 'Veranstaltung,Event',
    labels: '?Konzert,?Spiel',
    leads: `${naming},Karten für,Tickets für`,
    hints: 'für,zu,zum',
    trails: 'Konzert,Spiel',
    parts: 'gegen,Festival,Tour,live,Pokal,Messe',
  },
  title: {
    names: 'Betreff,Titel,Thema,Überschrift,Bezeichnung',
    labels: '?Titel,Aufgabe,Erinnerung',
    leads: `${naming},nenn es,es geht um,betrifft,bezüglich,erinnere mich an`,
  },
  genre: {
    names: 'Genre,Musikrichtung',
    labels: '?Kategorie,?Stil,?Sportart',
    hints: 'mag,etwas,gern,liebsten',
    trails: 'Musik,Film,Buch,Roman,Konzert',
    known: genres,
  },
  cuisine: {
    names: 'Küche',
    labels: '?Essen',
    hints: 'Lust auf,mag,etwas,gern',
    trails: 'essen,Restaurant,Küche,Lokal',
    known: cuisines,
  },
  birthDate: {
    names: 'Geburtsdatum,Geburtstag',
    labels: 'geboren,geboren am,Geb Datum,geb am',
    leads: 'geboren,geboren am,geboren bin ich am,geboren wurde ich am',
    tails: 'geboren,Geburtstag',
    example: '3. Mai 1990',
  },
  date: {
    names: 'Datum,Termin',
    labels: `?wann,Frist,Wunschtermin,Wunschdatum,Reisedatum,Lieferdatum,Liefertermin,Startdatum,Enddatum,Anreisedatum,Abreisedatum,Anreisetag,Abreisetag,
?Anreise,?Abreise,?Hinfahrt,?Rückfahrt,?Hinflug,?Rückflug,?Hinreise,?Rückreise`,
    hints: 'am,für,zum',
    example: 'nächsten Freitag',
  },
  day: { names: 'Tag', labels: 'TT' },
  month: { names: 'Monat', labels: 'MM' },
  year: { names: 'Jahr', labels: 'JJJJ,JJ,Baujahr,Geburtsjahr,Jahrgang', hints: 'seit,von,aus,Jahrgang' },
  time: { names: 'Uhrzeit,Zeit', labels: 'Wunschzeit,?Zeitfenster', hints: 'um,gegen,ab,vor', example: '9:30 Uhr' },
  hour: { names: 'Stunde', labels: 'hh,Std' },
  minute: { names: 'Minute', labels: '?mm' },
  duration: {
    names: 'Dauer,Aufenthaltsdauer,Reisedauer,Nächte,Übernachtungen,Laufzeit',
    labels: 'Anzahl Tage,Anzahl der Tage,wie lange',
    hints: 'für,bleiben',
  },
  party: {
    names:
      'Personen,Gäste,Reisende,Passagiere,Fahrgäste,Teilnehmer,Teilnehmende,Tickets,Plätze,Personenzahl,Personenanzahl,Gruppengröße',
    labels: 'Pers,Besucher,Gästezahl,Teilnehmerzahl',
    leads: 'Tisch für,Platz für,Reservierung für,wir sind,sind wir,wir kommen zu,wir sind zu',
    hints: 'für,zu',
    trails: 'Leute,Erwachsene,Karten,Mann,Freunde',
    example: '2',
  },
  adults: {
    names: 'Erwachsene',
    labels: 'Erw',
    hints: 'für',
    trails: 'Personen,Leute,Gäste,Reisende,Tickets',
    example: '2',
  },
  children: { names: 'Kinder,Kids', labels: 'Minderjährige' },
  infants: { names: 'Kleinkinder,Babys,Säuglinge' },
  quantity: {
    names: 'Menge,Anzahl,Stückzahl',
    labels: '?Anzahl,?wie viele,Stk,?Stück',
    hints: 'möchte,brauche,nehme,bestelle,kaufe',
    trails: 'Stück,davon,mal,Exemplare,Packungen',
    example: '2',
  },
  rating: {
    names: 'Bewertung,Sterne,Note,Punkte',
    leads: 'ich gebe,ich vergebe,bewerte mit',
    trails: 'oder besser,oder mehr',
  },
  age: { names: 'Alter', labels: 'wie alt', leads: 'ich bin,bin', trails: 'Jahre alt,Jahre,jährig', example: '34' },
  amount: {
    names: 'Betrag,Preis,Budget,Summe,Kosten,Spende,Spendenbetrag,Gehalt,Gehaltsvorstellung,Einkommen,Miete,Anzahlung',
    labels: 'wie viel,Höchstpreis,Mindestpreis,Kaufpreis,?Gebühr,?Trinkgeld,€,EUR,CHF',
    hints: 'überweise,zahle,spende,sende,schicke',
    trails: 'spenden,überweisen,zahlen,ausgeben',
    example: '50 Euro',
  },
  message: {
    names:
      'Nachricht,Mitteilung,Kommentar,Bemerkung,Anmerkung,Notiz,Hinweis,Beschreibung,Feedback,Anliegen,Sonderwünsche,besondere Wünsche,Verwendungszweck',
    labels: 'Anfrage,Lieferhinweis,Rezension,Anschreiben,Freitext,?Frage,?Text,?Details,wie können wir helfen',
    leads: 'sag ihnen,richte ihnen aus',
    example: 'bitte rufen Sie mich zurück',
  },
  search: {
    names: 'Suchbegriff,Suchfeld,Stichwort,Suchwort',
    labels: 'Suche,durchsuchen,?finden',
    leads: 'suche nach',
  },
  newsletter: {
    names: 'Newsletter,Werbung,Werbemails,Rundbrief,Infobrief,Verteiler',
    labels: 'Neuigkeiten,News,?Angebote,?abonnieren,Marketing',
  },
  terms: {
    names: `AGB,AGBs,A G B,Geschäftsbedingungen,allgemeine Geschäftsbedingungen,Nutzungsbedingungen,Teilnahmebedingungen,Bedingungen,ich stimme zu`,
    labels: '?akzeptiere,?einverstanden,?Einwilligung,?Zustimmung',
  },
};
