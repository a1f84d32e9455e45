import type { Role, RoleWords } from '../../lexicon.js';
import { pairings } from './pairings.js';

/** With the verb last, "am 3. hin und am 9. zurück" has the word for the way out just before the day of return. */
const afterSettingOut = pairings(
  'hin,hinfahren,hinfliegen,losfahren,anreisen,ankommen,einchecken,abholen',
  'und am,und um,und in',
);

export const roles: Record<Role, RoleWords> = {
  start: {
    labels:
      'Beginn,Start,von,ab,vom,Anfang,seit,erster Tag,Startdatum,Startort,Startzeit,Startbahnhof,Abflughafen,Abflugort,Abfahrtsort,woher',
    cues: 'Start,Beginn,beginnt,Anfang,anfangen',
    prepositions: 'von,vom,ab,aus,zwischen,seit',
  },
  end: {
    labels:
      'Ende,bis,nach,Ziel,letzter Tag,Enddatum,Endzeit,Zielort,Reiseziel,Zielbahnhof,Zielflughafen,Ankunftsort,wohin',
    cues: 'Ende,endet,Ziel',
    prepositions: `nach,bis,bis zum,bis zur,bis nach,bis am,zum,zur,Richtung,${afterSettingOut}`,
    postpositions:
      'wieder zurück,zurückfahren,zurückfliegen,zurückkommen,abreisen,wieder abreisen,wieder ab,auschecken,zurückgeben,abgeben,zurückbringen',
  },
  depart: {
    labels:
      'Hinfahrt,Hinflug,Hinreise,Abfahrt,Abflug,Abflugdatum,Abfahrtsdatum,Abfahrtszeit,Abflugzeit,Hinflugdatum,Hinreisedatum',
    postpositions: 'hin,los',
    cues: 'hin,Hinfahrt,Hinflug,Hinreise,Abfahrt,Abflug,abfahren,abfliegen,losfahren,hinfliegen,hinfahren,starten',
  },
  arrive: { labels: 'Ankunft,Ankunftszeit,Ankunftsdatum', cues: 'Ankunft,ankommen,landen' },
  return: {
    labels: 'Rückfahrt,Rückflug,Rückreise,Rückkehr,zurück,retour,Rückflugdatum,Rückreisedatum',
    postpositions: 'zurück,retour',
    cues: 'zurück,retour,Rückfahrt,Rückflug,Rückreise,Rückkehr,zurückfliegen,zurückfahren,zurückkommen',
  },
  checkIn: {
    labels: 'Anreise,Anreisedatum,Anreisetag',
    postpositions: 'an,ein',
    cues: 'Anreise,anreisen,Ankunft,ankommen,einchecken,Check-in,kommen',
  },
  checkOut: {
    labels: 'Abreise,Abreisedatum,Abreisetag',
    postpositions: 'ab,wieder ab,aus',
    cues: 'Abreise,abreisen,auschecken,Check-out,Abfahrt',
  },
  pickUp: {
    labels: 'Abholung,Abholort,Abholdatum,Abholzeit,Abholstation,Anmietung,Mietbeginn',
    cues: 'Abholung,abholen,holen,Anmietung',
  },
  dropOff: {
    labels: 'Rückgabe,Rückgabeort,Rückgabedatum,Rückgabezeit,Rückgabestation,Abgabe,Mietende',
    cues: 'Rückgabe,Abgabe,zurück',
  },
  least: {
    labels: 'mindestens,Minimum,min,minimal,Mindestpreis,Mindestbetrag',
    cues: 'Minimum,minimal,Untergrenze',
    prepositions: 'mindestens,wenigstens,über,mehr als,nicht unter,nicht weniger als',
  },
  most: {
    labels: 'höchstens,Maximum,max,maximal,bis zu,Budget,Höchstpreis,Höchstbetrag',
    cues: 'Maximum,Obergrenze,Budget',
    prepositions: 'höchstens,maximal,unter,weniger als,nicht mehr als,nicht über,bis zu,billiger als,günstiger als',
  },
  sender: { labels: 'Absender,Auftraggeber,Zahler', cues: 'von,vom,mein,Absender' },
  receiver: { labels: 'Empfänger,Empfängerin,Begünstigter,Zahlungsempfänger', cues: 'an,auf,Empfänger' },
  billing: {
    labels: 'Rechnung,Rechnungsadresse,Rechnungsanschrift,Rechnungsdaten,Rechnungsempfänger',
    cues: 'Rechnung,Rechnungsadresse,Rechnungsanschrift',
  },
  shipping: {
    labels: 'Lieferung,Lieferadresse,Lieferanschrift,Versand,Versandadresse,Zustellung,Zustelladresse',
    cues: 'Lieferung,Lieferadresse,Lieferanschrift,Versand,Versandadresse,liefern,liefere,geliefert,Paket,Ware',
  },
  repeat: {
    labels: 'wiederholen,Wiederholung,bestätigen,Bestätigung,erneut,nochmal,noch einmal',
    cues: 'wiederholen,Wiederholung,bestätigen,Bestätigung,nochmal',
  },
  other: {
    labels:
      'weitere,andere,alternativ,zusätzlich,zweite,Notfall,Notfallkontakt,Partner,Ehepartner,Begleitperson,früher,bisherig,Geburtsname,Geburtsort,Fax,Telefax',
  },
  past: {
    labels:
      'ausgestellt,Ausstellungsdatum,Kaufdatum,Bestelldatum,Rechnungsdatum,Unfall,Vorfall,Schaden,Schadentag,Schadensdatum,Erstzulassung,gekauft,bestellt,letzter Besuch',
  },
};
