export const plain = `der die das den dem des ein eine einen einem einer eines dieser diese dieses diesen diesem dies jeder jede jedes jeden jedem alle alles allen beide beides
kein keine keinen keinem keiner keins keines nicht nichts nix nie niemals andere anderen anderer anderes anders selbst selber
ich mich mir mein meine meinen meinem meiner meines wir uns unser unsere unseren unserem unserer du dich dir dein deine deinen deinem deiner ihr euch euer eure
ihre ihren ihrem ihrer ihres ihnen er ihn ihm sein seine seinen seinem seiner sie es s man sich jemand niemand etwas irgendwas irgendwo irgendwie da dort hier
bin bist ist is sind seid war waren wäre wären sei gewesen habe hab hast hat haben habt hatte hätte hätten gehabt werde wirst wird werden wurde würde würden würdest
kann kannst können könnt könnte könnten könntest muss musst müssen müsste soll sollst sollen sollte sollten darf dürfen will willst wollen wollte mag möchte möchten möchtest
und oder aber sondern denn wenn falls dann als weil dass ob obwohl während also auch sowie plus außerdem jedoch doch weder zwar sonst deshalb trotzdem
in im ins an am ans auf aus bei beim mit nach von vom zu zum zur für um bis ab seit über unter vor hinter neben zwischen durch gegen ohne per pro wegen statt anstatt außer
dazu dafür damit davon daran darauf daraus dabei dagegen danach hin her weg raus rein runter hoch zurück hinzu
was wer wen wem wessen wo woher wohin wann warum wieso weshalb wie welche welcher welches welchen welchem wieviel
ja jawohl jo jep nein nee ne nö ok okay klar genau bitte danke dank dankeschön merci hallo hi hey moin servus grüezi tschüss ciao äh ähm öh öhm hm hmm oh ah ach aha na naja nun
tja ups hoppla wow sorry entschuldigung entschuldige verzeihung quatsch mist moment augenblick
nur bloß so sehr ganz ziemlich wirklich echt eher viel viele vielen mehr weniger wenig bisschen vielleicht wahrscheinlich eigentlich übrigens einfach eben halt mal einmal
etwa ungefähr circa ca gern gerne lieber liebsten stattdessen wieder nochmal schon noch erst jetzt gleich gerade bald später immer sofort leider natürlich sicher bestimmt unbedingt
überhaupt gar wohl egal
brauche brauch brauchen benötige benötigen wünsche denke glaube meinte wissen lass lassen gibt gib geben geh gehe geht gehen mach mache macht machen tu tun
nimm nehme nehm nehmen setz setze setzen stell stellen trag trage tragen schreib schreibe schreiben eintragen eingeben einsetzen einfügen angeben verwenden füll fülle ausfüllen
wähl wähle wählen auswählen ändere änder ändern korrigiere korrigieren such suche suchen finde finden zeig zeige zeigen sag sage sagen sagt schau schauen sehen
hilf helfen warte warten buche buchen reserviere reservieren lautet lauten heiße heißt heißen beträgt bekomme bekommen
gut gute guten super prima toll perfekt wunderbar besser schlecht interessant fertig bereit richtig falsch korrekt leer wichtig möglich nötig passt stimmt klingt fehlt
ding sache sachen
bearbeite bearbeiten aktualisiere aktualisieren ersetze ersetzen verbessern berichtigen
verkehrt fehlerhaft inkorrekt gültig ungültig wart momentchen sekunde überlegen nachdenken`;

const nouns = `Abend Abendessen Abfahrt Abflug Abholung Abo Abreise Absatz Abschnitt Abteilung Adresse Ahnung Alter Amt Anfang Anfrage Angabe Angebot Angst Ankunft Anlage
Anliegen Anrede Anreise Anruf Anschluss Anschrift Antrag Antwort Anzahl Anzeige Apfel Apotheke App April Arbeit Arm Art Artikel Arzt Ärztin Aufenthalt Aufgabe Auftrag Auge Ausflug
Ausgang Auskunft Ausland Aussicht Auswahl Ausweis Auto Autobahn Baby Bäcker Bad Bahn Bahnhof Balkon Ball Bank Bau Baum Beispiel Bein Beitrag Benzin Bereich Berg Bericht Beruf Bescheid
Beschwerde Besuch Betrag Betreff Betrieb Bett Bier Bild Bildschirm Blatt Blick Blume Boden Boot Brief Brille Brot Brücke Bruder Buch Buchstabe Büro Bus Butter Button Chef Chefin Code
Computer Dach Dame Datei Daten Datum Dauer Decke Dezember Dienst Dienstag Donnerstag Doppelzimmer Dorf Drucker Durst Dusche Ecke Ei Eile Eingabe Eingang Einkauf Eintrag Eintritt
Einzelzimmer Eis Eltern Empfang Ende Erde Erfolg Ergebnis Erwachsene Essen Etage Euro Fahrer Fahrkarte Fahrplan Fahrrad Fahrt Fahrzeug Fall Familie Farbe Februar Fehler Feier
Feierabend Feiertag Feld Fenster Ferien Fernseher Fest Feuer Film Filter Finger Firma Fisch Flasche Fleisch Flug Flughafen Flugzeug Fluss Form Formular Foto Frage Franken Frau
Freitag Freizeit Freude Freund Freundin Frühling Frühstück Fuß Fußball Garage Garantie Garten Gast Gebäude Gebühr Geburtsdatum Geburtstag Gedanke Gefühl Gegend Gehalt Geld Gemüse
Gepäck Gerät Gericht Geschäft Geschenk Geschichte Geschlecht Gesicht Gespräch Getränk Gewicht Glas Glück Gott Grad Gramm Grenze Größe Grund Gruppe Gruß Gutschein Haar Hafen Häkchen
Haken Hälfte Hals Hand Handy Haus Hausnummer Haustier Heimat Hemd Herbst Herr Herz Hilfe Himmel Hinweis Hobby Hochzeit Höhe Holz Hose Hotel Hund Hunger Idee Impressum Ingenieur Inhalt Insel
Interesse Internet Jacke Jahr Januar Jänner Job Juli Junge Juni Kaffee Kalender Kamera Karte Kartoffel Käse Kasse Kästchen Katze Kauf Keller Kilo Kilometer Kind Kindergarten Kino
Kirche Klasse Kleid Klingel Knopf Koffer Kollege Kollegin Komma Kommentar Kontakt Konto Konzert Kopf Körper Kosten Kraft Krankenhaus Kreditkarte Kreis Küche Kuchen Kühlschrank Kultur
Kunde Kundin Kunst Kurs Laden Lage Lager Lampe Land Länge Laptop Lärm Lastschrift Leben Lehrer Leute Licht Liebe Lied Linie Link Liste Liter Luft Lust Mädchen Mail Mama Mann Mantel
Marke Markt März Maschine Maus Meer Menge Mensch Menü Messer Meter Miete Mikrofon Milch Minute Mitarbeiter Mitglied Mittag Mittagessen Mitte Mittwoch Möbel Modell Monat Montag Morgen
Motor Müll Mund Museum Musik Mutter Nachbar Nachmittag Nachname Nachricht Nacht Nähe Name Nase Natur Netz Newsletter Norden Notiz November Nudeln Nummer Obst Ofen Ohr Oktober Öl Oma
Onkel Opa Ordner Ort Osten Ostern Paar Paket Papa Papier Park Parkplatz Partner Party Passwort Pause Person Pferd Pflanze Pilz Pizza Plan Platz Politik Polizei Post Postleitzahl Praxis
Preis Problem Produkt Profil Programm Projekt Prozent Punkt Rabatt Rad Radio Rand Rat Raum Recht Regal Regel Regen Reifen Reihe Reise Rentner Rest Restaurant Rezept Rolle Rücken Rückflug Rückgabe Rückruf
Ruhe Saft Salami Salat Salz Samstag Satz Schaden Schatz Schiff Schinken Schirm Schlaf Schloss Schluss Schlüssel Schmerz Schnee Schokolade Schrank Schritt Schuh Schule Schüler Schwester See Seite
Sekunde September Service Sinn Sitz Sofa Sohn Sommer Sonne Sonntag Sorge Spaß Speisekarte Spiel Sport Sprache Staat Stadt Start Startseite Stau Stelle Stern Steuer Stimme Stock Stoff Strand
Straße Strecke Stress Strom Stück Student Studium Stuhl Stunde Süden Summe Supermarkt Suppe System Tabelle Tag Tante Tarif Tasche Tasse Taste Taxi Team Technik Tee Teil Telefon
Telefonnummer Teller Termin Terrasse Test Text Theater Thema Ticket Tier Tipp Tisch Titel Tochter Toilette Tomate Ton Traum Treppe Tür Typ Uhr Uhrzeit Umzug Unfall Uni Unsinn
Unternehmen Unterkunft Unterschied Urlaub Vater Veganer Vegetarier Verein Verkauf Verkehr Versand Vertrag Video Viertel Vogel Vormittag Vorname Vorschlag Vorteil Wagen Wahl Wald Wand Ware Warenkorb Wäsche
Wasser Webseite Wecker Weihnachten Wein Welt Werkstatt Wert Westen Wetter Wind Winter Witz Woche Wochenende Wohnort Wort Wunsch Wurst Zahl Zahn Zahnarzt Zeichen Zeile Zeit Zentrum Zettel
Ziel Zimmer Zucker Zug Zukunft Zweck Zwiebel`;

/** Each also stands for its forms in "-t": "kaufen" for "kauft" and "kaufte". */
const verbs = `abbrechen abfahren abgeben abholen abmelden abschicken absenden abwählen anfangen anhaken anklicken ankommen ankreuzen anmelden annehmen anrufen anschauen ansehen
antworten anzeigen arbeiten ärgern aufhören aufmachen aufräumen aufstehen ausschalten aussehen backen baden bauen beantworten bedanken bedeuten beenden beginnen behalten bellen benutzen
beraten berichten beschreiben besichtigen besitzen bestätigen bestehen bestellen besuchen bewerben bewerten bezahlen bieten bleiben brennen bringen dauern drehen drücken einkaufen einladen
einschalten empfehlen entfernen enthalten entscheiden erhalten erinnern erklären erlauben erledigen erreichen ersetzen erstellen erwarten erzählen fahren fallen fangen fehlen feiern fliegen
folgen fragen freuen frieren fügen fühlen führen gefallen gehören genießen gewinnen gießen gucken halten handeln hängen hassen heiraten hoffen holen hören kaufen kennen klappen klicken klingeln
kochen kommen kosten kreuzen kriegen kümmern kündigen lachen landen laufen leben leeren legen leihen lernen lesen lieben liefern liegen lohnen löschen lösen melden merken mieten mitbringen mitkommen
mitnehmen mögen nennen nerven nutzen öffnen packen parken passen planen prüfen putzen raten rauchen rechnen reden regnen reichen reisen rennen rufen schaffen schalten scheinen schenken schicken schlafen
schließen schmecken schneien schwimmen scrollen senden singen sitzen sparen speichern spenden spielen sprechen springen starten stecken stehen steigen sterben stören streichen tanzen tauschen teilen
testen tippen träumen treffen trinken überlegen übernachten überspringen überweisen umziehen unterschreiben verbinden verdienen vergessen vergleichen verkaufen verlassen verlieren vermissen verpassen
verschieben verstehen versuchen verzichten vorlesen vorstellen wandern waschen wechseln wecken weinen werfen wiederholen wohnen wundern zahlen ziehen zuhören zustimmen`;

const irregular = `aß begann blieb brachte dachte fährt fand fiel flog fuhr gab gefällt ging hält hilft isst kam las läuft lief lag lies liest nahm nimmt rief sah saß schläft schlief
schrieb sieh sieht spricht sprich sprach stand traf trifft trägt vergiss vergisst verstand wusste weiß weißt gegangen angekommen angerufen geblieben geboren gefahren geflogen gefunden gegeben
gegessen gekommen gelesen genommen geschlafen geschlossen geschrieben gesehen gesprochen getan getroffen getrunken geworden verloren verstanden`;

const others = `ähnlich aktuell allein allgemein alt angenehm arm bar bekannt beliebt bequem besonders beste billig bisher bitter blau blöd böse braun breit bunt damals dankbar deutsch dick direkt
doof doppelt draußen dringend drinnen drüben dumm dunkel dünn ehrlich eigen eilig einverstanden einzeln endlich eng englisch ernst erste extra fast faul fein fern flexibel frei fremd frisch froh früh früher
furchtbar gelb gemeinsam genug gesamt gestern gesund glatt gratis grau groß größer grün günstig halb hart häufig heiß hell herrlich heute hinten höher hübsch hungrig innen außen insgesamt inzwischen jung kalt
kaputt kaum klein klug knapp komisch komplett krank kurz lang länger langsam laut lecker leicht leid leise letzte lieb links lustig manchmal manche maximal mehrere meistens mindestens höchstens minimal mittags modern morgens abends
nachts nachher nachmittags müde nächste nah nass nett neu neulich niedrig normal oben offen oft pleite neugierig nervös gespannt erschöpft erkältet single ledig online paar privat rechts reich rot ruhig rund satt sauber sauer schade scharf schlimm schmal schnell
schwach schwarz schwer selten sogar sonnig spannend spät stark still stolz süß teuer tief total traurig trocken übermorgen überall unten unterwegs verrückt verschieden voll völlig vorbei vorgestern vorher vorhin vorn
vorherige wach wahr warm weich weit weiter wild zufrieden zuhause daheim zuerst zuletzt zusammen cool einige irgendwann genauso rückgängig stopp
null eins zwei zwo drei vier fünf sechs sieben acht neun zehn elf zwölf zwanzig dreißig vierzig fünfzig sechzig siebzig achtzig neunzig hundert tausend Million zweite dritte vierte fünfte zweit dritt viert`;

export const everyday = [nouns, verbs, verbs.replace(/([dt]e)?e?n(?=\s|$)/g, '$1t'), irregular, others].join(' ');
