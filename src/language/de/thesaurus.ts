import type { Thesaurus } from '../thesaurus.js';

const alike = `kaufen bestellen Bestellung einkaufen erwerben,zahlen bezahlen Zahlung begleichen,Preis kosten kostet Gebühr Tarif teuer,Geld Guthaben Kontostand Saldo
Gehalt Lohn Einkommen verdienen,Rechnung Beleg Quittung,Kredit Darlehen leihen,erstatten Erstattung Rückerstattung Geld-zurück,Rabatt Gutschein Aktion Nachlass
billig günstig preiswert,hinzufügen füge hinzu ergänzen aufnehmen,entfernen löschen streichen weg raus,stornieren Storno absagen abbrechen kündigen Kündigung widerrufen
ändern Änderung bearbeiten anpassen aktualisieren wechseln,ersetzen Ersatz tauschen umtauschen austauschen,zurücksetzen wiederherstellen Werkseinstellung
starten beginnen anfangen aktivieren einschalten anmachen,stoppen stopp anhalten beenden aufhören deaktivieren ausschalten ausmachen,weiter fortsetzen fortfahren
erstellen anlegen erzeugen,bekommen erhalten kriegen,senden schicken verschicken weiterleiten,überweisen Überweisung transferieren,finden suchen orten verfolgen
verloren verlieren verlegt vermissen verschwunden,gestohlen geklaut Diebstahl Betrug,speichern sichern merken aufbewahren,zeigen anzeigen ansehen anschauen sehen einblenden
sagen nennen erzählen,sprechen reden Stimme,wiederholen nochmal erneut,erklären beschreiben bedeutet Bedeutung,erinnern Erinnerung vergessen
empfehlen Empfehlung vorschlagen Vorschlag Tipp,helfen hilf Hilfe Unterstützung Support,prüfen überprüfen kontrollieren checken,benachrichtigen informieren Bescheid
buchen Buchung reservieren Reservierung,anmelden registrieren einschreiben beantragen Antrag,erlauben zulassen genehmigen annehmen akzeptieren,ablehnen abgelehnt verweigern
sperren gesperrt blockieren einfrieren,verbinden koppeln verknüpfen,reparieren Reparatur Wartung,kaputt defekt beschädigt,Problem Fehler Störung,wählen auswählen aussuchen
erhöhen steigern anheben höher,senken verringern reduzieren niedriger,schnell schneller rasch,langsam langsamer,laut lauter Lautstärke,leise leiser stumm
groß größer riesig,klein kleiner winzig,gut toll super beste,schlecht furchtbar schlimm,nächste kommende folgende,letzte vorherige vorige,jetzt aktuell derzeit momentan gerade
nah Nähe Umgebung,wie-viel wie-viele wieviel Anzahl Menge,wie-lange Dauer dauert,wann Uhrzeit Datum Zeitpunkt,wo Standort Adresse,warum wieso weshalb Grund
Status Stand Fortschritt,ankommen Ankunft eintreffen,abfahren Abfahrt Abflug,brauchen benötigen nötig,frei verfügbar erhältlich,benutzen nutzen verwenden
ja jawohl klar genau richtig stimmt okay,nein nee nö falsch,hallo hi hey moin servus grüezi guten-Tag,tschüss ciao Wiedersehen bis-bald,danke Dank bedanken
Name heißen heißt,Witz lustig lachen,Arbeit Job Beruf,Chef Vorgesetzter,Firma Unternehmen Betrieb,Termin Besprechung Meeting Treffen,Kalender Terminplan,Aufgabe erledigen To-do
Urlaub Ferien,Dokument Datei Unterlagen,Notiz Vermerk notieren aufschreiben,Nachricht SMS Mitteilung,anrufen Anruf ruf telefonieren,Handy Telefon Smartphone Natel
Passwort Kennwort PIN,Einstellungen Optionen,Bild Foto Aufnahme,Lied Song Musik Playlist,Film Video,spielen abspielen hören,Auto Wagen Fahrzeug Pkw,Benzin Sprit Diesel tanken
Route Weg Wegbeschreibung navigieren,Verkehr Stau,Reise Fahrt Ausflug verreisen,Flug fliegen Flugzeug,Gepäck Koffer Tasche,Hotel Unterkunft Zimmer übernachten,mieten ausleihen
Haus Wohnung Zuhause daheim,Licht Lampe Beleuchtung,Temperatur Heizung Thermostat Grad,warm heiß,kalt kühl,putzen reinigen waschen sauber,Essen Gericht Mahlzeit Speise
kochen backen braten zubereiten,Restaurant Lokal Gaststätte,Lieferung liefern Versand Sendung Paket Päckchen,zurückschicken zurücksenden zurückgeben Rücksendung Retoure Rückgabe
Arzt Ärztin Doktor,Medikament Arznei Tablette,krank Krankheit,Schmerz weh,Kind Nachwuchs,Bewertung Rezension Sterne,Ergebnis Resultat Befund,Verlauf Historie Protokoll,rechnen berechnen ausrechnen`;

const related = `eins zwei drei vier fünf sechs sieben acht neun zehn elf zwölf zwanzig dreißig vierzig fünfzig hundert tausend 0
Montag Dienstag Mittwoch Donnerstag Freitag Samstag Sonntag heute morgen übermorgen gestern Wochenende
Januar Februar März April Mai Juni Juli August September Oktober November Dezember,Sekunde Minute Stunde,Tag Woche Monat Jahr,Vormittag Mittag Nachmittag Abend Nacht
Mutter Mama Vater Papa Schwester Bruder Frau Mann Sohn Tochter Freund Freundin Oma Opa Familie,rot blau grün gelb schwarz weiß rosa lila Farbe
Hund Katze Vogel Haustier Tier,Hemd Hose Kleid Schuhe Jacke Mantel Kleidung,Deutsch Englisch Französisch Spanisch Italienisch Türkisch Sprache übersetzen
Deutschland Österreich Schweiz Frankreich Italien Spanien Polen England USA Land,Berlin Hamburg München Köln Wien Zürich Paris London Stadt,Euro Franken Dollar Pfund Währung
Meter Kilometer Gramm Kilo Liter Esslöffel Teelöffel,Wetter Regen Schnee Sonne Wind Gewitter Vorhersage,Frühstück Mittagessen Abendessen Nachtisch
Milch Eier Butter Käse Zucker Mehl Salz Brot Reis Nudeln Fleisch Fisch Pizza Suppe Salat Kuchen Apfel Kartoffel Tomate,Kaffee Tee Saft Wasser Bier Wein Getränk
Küche Schlafzimmer Wohnzimmer Bad Garage,Bus Zug Bahn Tram Taxi,Bank Konto Girokonto Sparkonto,Karte Kreditkarte Girocard,Steuer Versicherung Rente,Strom Gas Internet`;

export const thesaurus: Thesaurus = {
  alike,
  related,
  opposites: `an aus,ein aus,auf zu,hoch runter,öffnen schließen,starten stoppen,hinzufügen entfernen,zeigen ausblenden,erhöhen senken,verbinden trennen,erlauben ablehnen
sperren entsperren,anmelden abmelden,abonnieren abbestellen,nächste letzte,schnell langsam,laut leise,groß klein,kaufen verkaufen,buchen stornieren`,
  light: `der die das den dem des ein eine einen einem bitte mal doch denn kann kannst können könntest würde würdest du sie ich mir mich mein meine meinen zu ist sind bin
s es von für möchte will gern gerne brauche wissen sag lass äh ähm hm`,
  openings: `was ist der,wie kann ich,kannst du mir sagen,wie viele gibt es in,wo ist die,wer ist der,wie geht das am besten,ich muss wissen,gibt es ein,
was kostet ein,wann ist das,zeig mir ein,ich möchte gern,kannst du mir helfen mit,warum ist das,prüfe mein,geh zu,öffne die,
ich heiße,mein Name ist,der Vorname ist,der Nachname ist,meine Telefonnummer ist 0,meine E-Mail ist at Punkt de,meine Adresse ist Straße 0,setze den Ort auf,
die Postleitzahl ist 0,trag in das Feld ein`,
  inquiries:
    'habe ich,hab ich,hast du,haben sie,hat,wurde mein,wurde meine,wurde die,wurde der,war,ist mein,ist meine,ist der,ist die,warum,wieso,wer,wann wurde,wann habe ich,was passiert,was wäre wenn,soll ich,sollte ich',
  questions:
    'was,wo,wann,welche,welcher,welches,ist,sind,wie viel,wie viele,wie lange,wie ist,prüfe,zeig,zeige,sag mir',
  appeals:
    'kann nicht,ich kann,finde nicht,ich finde,geht nicht,funktioniert nicht,klappt nicht,oder nicht,weiß nicht,nicht sicher,nicht vergessen,keine Ahnung',
};
