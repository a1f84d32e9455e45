import type { Role, RoleWords } from '../../lexicon.js';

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
    prepositions: 'nach,bis,bis zum,bis zur,bis nach,bis am,zum,zur,Richtung',
  },
  depart: {
    labels:
      'Hinfahrt,Hinflug,Hinreise,Abfahrt,Abflug,Abflugdatum,Abfahrtsdatum,Abfahrtszeit,Abflugzeit,Hinflugdatum,Hinreisedatum',
    cues: 'hin,Hinfahrt,Hinflug,Hinreise,Abfahrt,Abflug,abfahren,abfliegen,losfahren,hinfliegen,hinfahren,starten',
  },
  arrive: { labels: 'Ankunft,Ankunftszeit,Ankunftsdatum', cues: 'Ankunft,ankommen,landen' },
  return: {
    labels: 'Rückfahrt,Rückflug,Rückreise,Rückkehr,zurück,retour,Rückflugdatum,Rückreisedatum',
    cues: 'zurück,retour,Rückfahrt,Rückflug,Rückreise,Rückkehr,zurückfliegen,zurückfahren,zurückkommen',
    postpositions: 'zurück,wieder zurück,retour,zurückfliegen,zurückfahren,zurückkommen',
  },
  checkIn: {
    labels: 'Anreise,Anreisedatum,Anreisetag',
    cues: 'Anreise,Ankunft,ankommen,einchecken,Check-in,kommen',
    postpositions: 'anreisen,ankommen,einchecken',
  },
  checkOut: {
    labels: 'Abreise,Abreisedatum,Abreisetag',
    cues: 'Abreise,auschecken,Check-out,Abfahrt',
    postpositions: 'abreisen,wieder abreisen,auschecken,wieder ab',
  },
  pickUp: {
    labels: 'Abholung,Abholort,Abholdatum,Abholzeit,Abholstation,Anmietung,Mietbeginn',
    cues: 'Abholung,holen,Anmietung',
    postpositions: 'abholen',
  },
  dropOff: {
    labels: 'Rückgabe,Rückgabeort,Rückgabedatum,Rückgabezeit,Rückgabestation,Abgabe,Mietende',
    cues: 'Rückgabe,Abgabe,zurück',
    postpositions: 'zurückgeben,abgeben,zurückbringen',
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
