import type { BuiltIn } from '../../lexicon.js';

/** What softens an order, right after its verb. */
const soft = '[bitte] [mal] [bitte]';
const click = `(klick|klicke|klicken sie|drück|drücke|drücken sie) ${soft} [auf]`;
const clicking = '(klicken|anklicken|drücken|antippen)';
const go = `(geh|gehe|gehen sie|spring|springe|wechsle) ${soft}`;
const scroll = `(scroll|scrolle|scrollen sie|blättere|blätter) ${soft}`;
const scrolling = '(scrollen|blättern)';
const bit = '[etwas|ein bisschen|ein stück|weiter|eine seite]';
const down = '(nach unten|runter|herunter|hinunter|abwärts)';
const up = '(nach oben|hoch|rauf|herauf|hinauf|aufwärts)';
const form = '([das|dieses|mein] formular|es|das|alles)';
const show = `(zeig|zeige|zeigen sie) [mir] ${soft}`;
const read = `(lies|lese|lesen sie) [mir] ${soft}`;
const remove = `(lösch|lösche|löschen sie|entferne|streich|streiche) ${soft}`;
const removing = '(löschen|entfernen|streichen)';
const numbers = '[die] (nummern|zahlen)';
const next = '[das|der|die|zum|zur] (nächste|nächster|nächstes|nächsten)';
const previous = '[das|der|die|zum|zur] (vorherige|vorheriger|vorheriges|vorherigen|vorige|voriger|voriges|vorigen)';
const last = '[das|den|die] (letzte|letzten|letztes|letzter)';
const words = '[das wort|die wörter]';
const page = '[die|diese|den|diesen] [ganze|ganzen] (seite|artikel|text)';
const section = '([den|diesen] (abschnitt|absatz)|[den] abschnitt [über|zu] {name})';
const microphone = '[das] (mikrofon|mikro)';
const dictation = '[das|den] (diktat|diktieren|diktiermodus)';
const again = '(nochmal|noch mal|noch einmal)';

/** An order is given with its verb first, or as an infinitive with its verb last. */
const removal = (what: string): string => `${remove} ${what}|${what} ${removing}`;

export const builtIns: Record<BuiltIn, string> = {
  stopListening: `(hör|höre|hören sie) ${soft} auf (zuzuhören|zu zuhören|zu hören)|(hör|höre) nicht mehr zu|nicht mehr zuhören|zuhören (beenden|stoppen)|${microphone} (aus|ausschalten|ausmachen|abschalten)|(schalt|schalte|mach|schalten sie) ${soft} ${microphone} (aus|ab)|stop listening`,
  back: `[${go}] [eine seite|wieder] zurück|[eine seite] (zurückgehen|zurück gehen)|bring mich zurück`,
  forward: `[${go}] (vorwärts|eine seite vor)|${go} vor|vorwärts gehen`,
  nextPage: `[${go}|weiter] [auf] ${next} seite [gehen]|[eine] seite weiter|weiterblättern|umblättern`,
  previousPage: `[${go}] [zurück] [auf] ${previous} seite [gehen]|zurückblättern`,
  nextStep: `[${go}] weiter|[${go}|weiter] ${next} schritt|fortfahren|weitermachen|mach weiter`,
  previousStep: `[${go}] [zurück] ${previous} schritt|[${go}] [einen|ein] schritt zurück`,
  nextField: `[${go}|weiter] [ins] ${next} (feld|eingabefeld)|[ein] feld weiter|tab|tabulator`,
  previousField: `[${go}] [zurück] [ins] ${previous} (feld|eingabefeld)|[${go}] [ein] feld zurück`,
  focus: `[${go}] [zurück] (zum|ins|in das) (feld|eingabefeld) {name}|${go} (zum|ins|in das) {name} feld|fokus auf {name}|fokussiere {name}`,
  scrollDown: `[${scroll}|${go}] ${bit} ${down} [${scrolling}]|${bit} (runterscrollen|herunterscrollen|weiterscrollen)|scrollen|${scroll} [weiter]|weiter scrollen`,
  scrollUp: `[${scroll}|${go}] ${bit} ${up} [${scrolling}]|${bit} (hochscrollen|raufscrollen)`,
  scrollLeft: `${scroll} [nach] links|nach links [scrollen]`,
  scrollRight: `${scroll} [nach] rechts|nach rechts [scrollen]`,
  scrollTop: `[${scroll}|${go}] [zurück] (ganz ${up}|nach ganz oben|(zum|an den) (anfang|seitenanfang) [der seite]) [scrollen|springen|gehen]|seitenanfang`,
  scrollBottom: `[${scroll}|${go}] (ganz ${down}|nach ganz unten|[bis] (zum|ans|an das) (ende|seitenende) [der seite]) [scrollen|springen|gehen]|seitenende`,
  scrollTo: `${scroll} [${down}|${up}] [bis] (zu|zum|zur|zu den) [abschnitt|überschrift] {name}|[bis] (zu|zum|zur|zu den) [abschnitt|überschrift] {name} scrollen`,
  showNumbers: `${show} ${numbers} [an]|${numbers} (anzeigen|zeigen|einblenden|an)|(blende|blend) ${numbers} ein|nummern`,
  hideNumbers: `${numbers} (ausblenden|verbergen|verstecken|aus|weg)|(blende|blend) ${numbers} aus|(verbirg|verstecke) ${numbers}`,
  clickNumber: `${click} [die] [nummer] {number} [an]|[auf] [die] [nummer] {number} ${clicking}`,
  number: '[wähle|wähl|nimm|öffne] [die] [nummer] {number}',
  click: `${click} [den button|den knopf|die schaltfläche|den link] {name} [an]|(tipp|tippe|tippen sie) auf {name}|[auf] {name} ${clicking}`,
  choose: `(wähle|wähl|wählen sie|aktiviere) {name} [aus]|{name} (wählen|auswählen|aufklappen|zuklappen|ausklappen|einklappen)|(klapp|klappe) {name} (auf|zu|aus|ein)`,
  submit: `[${form}] (absenden|abschicken|senden|übermitteln|einreichen)|(schick|schicke|sende|schicken sie|senden sie) ${soft} [${form}|s] ${soft} ab|(sende|übermittle) das formular|${click} (enter|die eingabetaste)`,
  undo: `[das|es|${last} (änderung|eingabe)] [wieder] rückgängig [machen]|(mach|mache|machen sie) ${soft} [das|es|${last} (änderung|eingabe)] ${soft} [wieder] rückgängig|nimm (das|es) [wieder] zurück|(streich|streiche) das|das streichen|zurücknehmen|undo`,
  redo: '[das|es] wiederherstellen|(stell|stelle) (das|es) wieder her|redo',
  help: `hilfe|hilf mir|helfen sie mir|ich brauche hilfe|was (kann|soll) ich [hier] [alles] (sagen|tun|machen)|was (kannst du|können sie) [alles]|${show} [die] (hilfe|befehle) [an]|(hilfe|befehle) anzeigen|welche befehle gibt es`,
  guide: `(hilf|helfen sie) mir ${soft} (beim ausfüllen [des formulars]|(mit|bei) dem formular|beim formular|${form} auszufüllen)|mir beim ausfüllen helfen|(führ|führe|führen sie|leite) mich ${soft} [durch das formular|durchs formular|durch]|[${form}] [gemeinsam|zusammen|mit mir] ausfüllen|(füll|fülle) ${form} [mit mir] aus`,
  missing: `was fehlt [denn] [jetzt] [noch]|fehlt [noch] (etwas|was)|was muss ich noch (ausfüllen|eintragen|angeben)|was ist noch (offen|leer)|(habe|hab) ich (etwas|was) vergessen|was (habe|hab) ich vergessen`,
  readBack: `${read} ([das] formular|alles|[meine|die] (angaben|eingaben|antworten)) [${again}] vor|([das] formular|alles|[meine|die] (angaben|eingaben|antworten)) [${again}] vorlesen|was (habe|hab) ich [bisher|schon] (eingegeben|eingetragen|ausgefüllt|angegeben)|${read} vor was ich [bisher|schon] (eingegeben|eingetragen|ausgefüllt) habe`,
  options: `[was sind] [die|meine] (optionen|möglichkeiten)|welche (optionen|möglichkeiten) (gibt es|gibt's|habe ich)|was steht zur (auswahl|wahl)|was kann ich (wählen|auswählen)|(${show}|nenn mir|nenne mir) die (optionen|möglichkeiten)`,
  repeat: `[das|die frage] wiederholen|(wiederhole|wiederhol|wiederholen sie) ${soft} [das|die frage]|[sag|sagen sie] [das|es] ${again}|wie bitte|was (hast du|haben sie) gesagt`,
  skip: `[das|[das|dieses] feld|[die|diese] frage] (überspringen|auslassen|leer lassen|frei lassen)|(überspring|überspringe) [das|es|das feld|die frage]|weiter|${next} [feld|frage]|lass (das|es) (leer|frei|aus)`,
  guideBack: `[${go}] [eins] zurück|[zurück] ${previous} [feld|frage]`,
  guideStop: `stopp|stop|halt|abbrechen|beenden|aufhören|(hör|höre) auf [zu fragen]|schluss|das (reicht|genügt|war's|ist alles)|ich bin fertig|vergiss es`,
  stop: `stopp|stop|halt|abbrechen|abbruch|aufhören|(hör|höre) auf [zu reden|zu sprechen]|sei (still|ruhig|leise)|ruhe|vergiss es`,
  startDictation: `${dictation} [starten|beginnen|an|einschalten]|(starte|beginne) ${dictation}`,
  commandMode: '[starte|wechsle in|wechsle zum] [den] befehlsmodus [starten|an|einschalten]|nur befehle',
  mixedMode: `(${dictation}|[den] befehlsmodus) (beenden|stoppen|verlassen|aus|ausschalten|ende|stopp)|(beende|stoppe|verlasse) (${dictation}|[den] befehlsmodus)|[zurück zum] (normaler modus|normalen modus|normalmodus)`,
  readPage: `${read} (${page}|das|es) ${soft} [laut] vor|[mir] [${page}|das] [laut] vorlesen|${read} vor`,
  readSection: `${read} ${section} vor|[mir] ${section} vorlesen`,
  readPause: 'pause|[[das] vorlesen] (pausieren|anhalten)|mach [eine] pause',
  readResume: 'weiterlesen|weiter (lesen|vorlesen)|(lies|lese|lesen sie) weiter|[[das] vorlesen] fortsetzen',
  readStop:
    '[das] (vorlesen|lesen) (beenden|stoppen|abbrechen)|(hör|höre) auf (zu lesen|vorzulesen)|nicht (weiterlesen|mehr vorlesen)',
  search: `(such|suche|suchen sie) ${soft} [[auf der seite] nach] {name}|[nach] {name} suchen`,
  aboutPage: `(was|wie) (ist|sind|lautet|lauten) (der|die|das|ihr|ihre|euer|eure) {name}|(wer|warum|wieso|weshalb) {name}|(was|wie viel|wieviel) (kostet|kosten) [{name}]|wie teuer {name}|(wann|wo|wie lange|bis wann) (haben sie|habt ihr|sind sie|seid ihr|öffnen sie|schließen sie) [{name}]|(liefern sie|liefert ihr|versenden sie|versendet ihr|akzeptieren sie|akzeptiert ihr|verkaufen sie|verkauft ihr) [{name}]|(ist es|ist das) [noch] (auf lager|lieferbar|vorrätig|verfügbar)|(haben sie|habt ihr) [{name}] (geöffnet|offen|geschlossen)`,
  question: `(was|wann|wo|woher|wohin|womit|woraus|worum|wofür|wer|wem|wen|wessen|warum|wieso|weshalb|welche|welcher|welches|welchen|wie|wieviel|(bis|ab|seit) wann|um wie viel|gibt es|gibt's|ist (es|das|der|die)|sind (sie|die|das)|haben sie|habt ihr|sag mir|sagen sie mir|erkläre|erklär) {name}`,
  maybeQuestion:
    '(kann|können|könnte|darf|dürfen|soll|muss|müssen|ist|sind|war|wird|werden|hat|haben|bekomme|brauche ich|braucht|geht|bietet|bieten) {name}',
  deleteWords: removal(`${last} (wort|{number} (wörter|worte))`),
  deleteSentence: removal(`${last} satz`),
  deleteParagraph: removal(`${last} (absatz|zeile)`),
  deleteSelection: removal('(das|[die] (auswahl|markierung))'),
  deleteText: removal(`${words} {old}`),
  select: `(markiere|markier|markieren sie) ${words} {old}|${words} {old} markieren`,
  replace: `(ersetze|ersetz|ersetzen sie|tausche) ${words} {old} (durch|mit|gegen) {new}|${words} {old} durch {new} ersetzen|(ändere|änder|ändern sie|korrigiere) [{name} von|das wort|die wörter] {old} (in|zu|auf) {new}`,
};
