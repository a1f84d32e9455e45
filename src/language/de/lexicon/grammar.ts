import type { CommandWords, Grammar, OtherGrammar } from '../../lexicon.js';
import { pairings } from './pairings.js';

const definite = 'der,die,das,den,dem,des';
const indefinite = 'ein,eine,einen,einem,einer';
const mine = 'mein,meine,meinen,meinem,meiner,unser,unsere,unseren,unserem,unserer';
const none = 'kein,keine,keinen,keinem,keiner,keins,keines';
const hesitations = 'äh,ähm,öh,öhm,hm,hmm';
const changing =
  'ändere,änder,ändern sie,korrigiere,korrigier,korrigieren sie,aktualisiere,ersetze,verschiebe,verschieb';
const setting =
  'setze,setz,setzen sie,stelle,stell,stellen sie,trage,trag,tragen sie,schreibe,schreib,schreiben sie,gib,geben sie,fülle,füll';
const clearing = 'lösche,lösch,löschen sie,leere,leeren sie,entferne,entfern,entfernen sie';
const choosing = 'nimm,nehmen sie,wähle,wähl,wählen sie';
/** The verbs that close a sentence which gives a value: "Bonn eintragen". */
const entering = 'eintragen,eingeben,einsetzen,einfügen,angeben,nehmen,verwenden';
const wanting = `ich möchte,ich will,ich brauche,ich brauch,ich benötige,ich hätte gern,ich hätte gerne,ich würde,ich nehme,ich nehm,ich suche,ich muss,
wir möchten,wir wollen,wir brauchen,wir benötigen,wir hätten gern,wir hätten gerne,wir würden,wir nehmen,wir suchen,wir müssen`;
const wantingInverted =
  'möchte ich,will ich,brauche ich,brauch ich,nehme ich,nehm ich,möchten wir,wollen wir,brauchen wir,nehmen wir';
const asking = 'kannst du,könntest du,würdest du,können sie,könnten sie,würden sie,kann ich,könnte ich,können wir';
const accepting = `abonnieren,erhalten,bekommen,haben,ankreuzen,anhaken,anklicken,auswählen,aktivieren,akzeptieren,annehmen,bestellen,buchen,hinzufügen,einschalten`;
const not = `nicht,nicht mehr,auf keinen fall,auf gar keinen fall,keinesfalls,
${pairings('bitte,lieber,doch,aber,auch,leider,wirklich,eigentlich,gar,überhaupt,bloß,eher,noch,jetzt,diesmal,sicher,bestimmt,natürlich,doch lieber', 'nicht')}`;

export const grammar: Grammar & Partial<OtherGrammar> = {
  links: `ist,is,sind,lautet,lauten,heißt,wäre,war,beträgt,soll,soll sein,sollte,muss,auf,zu,in,mit,als,gleich,namens,das ist,ist jetzt,
${choosing},trage,trag,schreibe,schreib,${wantingInverted},hätte ich gern,hätte ich gerne,habe ich,buchstabiert,${hesitations},bitte,jetzt,einfach,übrigens,eigentlich,
ändern,korrigieren,bearbeiten,ändern auf,ändern in,ändern zu,setzen auf`,
  weakLinks: 'auf,zu,in,mit,als,bitte,jetzt,einfach,soll,sollte,muss,habe ich',
  setters: `${changing},${setting},mach,mache`,
  spelled: 'buchstabiert,geschrieben,ich buchstabiere,das schreibt sich,schreibt sich,das schreibt man,also',
  linksBack: `als,mit,für,bei,in,ins,im,unter,ins feld,in das feld,im feld,${pairings('ist,als,lautet,wäre,das ist', 'mein,meine,unser,unsere')},
ist der,ist die,ist das,für den,für die,für das,in die,in das,beim`,
  pointers: `${mine},${definite},als,für,bei,beim,unter,mit,und,feld,${changing},${setting}`,
  controls: 'feld,eingabefeld,kästchen,kontrollkästchen,checkbox,häkchen,haken,option,schalter,auswahlliste',
  articles: 'der,die,das',
  subjects: 'ich,du,wir',
  determiners: `${definite},${indefinite},${mine},dieser,diese,dieses,diesen,diesem,etwa,ungefähr,circa,ca`,
  glue: `und,dann,auch,außerdem,sowie,plus,aber,oder,also,${definite},${indefinite},${mine},für,zu,zum,zur,in,im,ins,an,am,auf,aus,von,vom,mit,bei,beim,
nach,als,um,ab,bis,gegen,etwa,${changing},${setting},${choosing},${hesitations},okay,ok,bitte,jetzt,noch,mal,gern,gerne,vielleicht,es,ich,wir,
${entering},ändern,setzen,korrigieren,sein,lauten,wählen,auswählen,zwar`,
  fillers: `${hesitations},oh,ah,ach,ach ja,na,naja,nun,also,so,ok,okay,gut,alles klar,hallo,hi,hey,moin,servus,grüezi,bitte,jetzt,mal,
einfach,und,dann,noch,ja,genau,danke,${asking},ich möchte,ich will,ich würde,ich muss,gern,gerne,lass uns,lass mich,
guten Morgen,guten Tag,guten Abend`,
  carriers: `das ist,es ist,das sind,es sind,das wäre,das wären,der ist,die ist,er ist,sie ist,ist,lautet,er lautet,sie lautet,die lautet,der lautet,${setting},${choosing},
tippe,tipp,mach,mach daraus,mach daraus bitte,sagen wir,nehmen wir,wie wäre es mit,wie wär's mit,${wanting},ich glaube,ich denke,vielleicht,wahrscheinlich,
lieber,am liebsten,doch,die antwort ist,nein,nee`,
  closers: `bitte,danke,danke schön,dankeschön,danke sehr,vielen dank,merci,für mich,für uns,jetzt,mal,dann,auch,stattdessen,glaube ich,denke ich,wenn möglich,
wenn es geht,wenn's geht,okay,ok,passt,ist gut,ist okay,ist in ordnung,wäre gut,wäre super,wäre schön,wäre toll,wäre perfekt,klingt gut,reicht,das war's,das ist alles,
hier,ein,${entering}`,
  requests: `${wanting},${wantingInverted},${asking},ich bin,wir sind,ich habe,wir haben,ich heiße,ich wohne,wir wohnen,ich komme,wir kommen,ich fahre,wir fahren,
ich fliege,wir fliegen,ich reise,wir reisen,ich zahle,ich akzeptiere,ich stimme,ich arbeite,ich wurde,mein name,bitte,hilf mir,suche,such,finde,buche,reserviere,
zeig mir,gib mir,gibt es,haben sie,habt ihr,wie wäre es,wie wär's,ist es möglich,es soll,es sollte,es muss,das ist,es sind,danke`,
  wishes: `möchte,möchten,will,wollen,brauche,brauch,brauchen,benötige,benötigen,gern,gerne,lieber,liebsten,nehme,nehm,nehmen,nimm,suche,such,suchen,finde mir,
buche,buchen,reserviere,reservieren,bestelle,bestellen,${asking},bitte,hilf,zeig mir,gib mir,gibt es,haben sie,habt ihr,wie wäre es,soll,sollte,${setting},
ich heiße,ich wohne,wir wohnen,ich bin,wir sind,ich zahle,ich fahre,wir fahren,ich fliege,wir fliegen,ich reise,wir reisen,wir kommen,ich komme,schick,schicke,liefern`,
  narration:
    'war,waren,warst,gewesen,ging,gingen,sah,kam,sagte,gesagt,erzählt,gekauft,gesehen,gestern,damals,früher,neulich,angeblich,er,ihm,ihn,sein,seine,hat',
  inquiries: `was,welche,welcher,welches,welchen,wo,woher,wann,wer,warum,wieso,weshalb,wozu,wie,weißt du,wissen sie,hast du,bist du,kennst du,magst du,stimmt es,
ist das,ist der,ist die,sind die,kostet,muss ich,muss man,kann man,soll ich,bekomme ich`,
  asides: `bis später,bis bald,bis dann,bis gleich,wir sehen uns,ich war,wir waren,war ich,waren wir,er war,sie war,es war,das war,er hat,sie hat,er sagt,sie sagt,
${pairings('mein', 'bruder,vater,papa,onkel,opa,nachbar,cousin,kollege,chef')},${pairings('meine', 'schwester,mutter,mama,tante,oma,nachbarin,cousine,kollegin,chefin')},
lass mich überlegen,lass mich nachdenken,lass mich schauen,mal sehen,mal schauen,mal überlegen,ich überlege,was für ein,was für eine,schönen tag,schönen abend,
schönes wochenende,einen moment,einen augenblick,eine sekunde,moment mal,warte mal,guten morgen,guten abend,gute nacht,alles gute,herzlichen glückwunsch,
ich frage mich,ich erinnere mich,ich weiß nicht,weiß ich nicht,keine ahnung,das wetter,schönes wetter,ich muss erst,ich muss kurz,ich muss mal,ich frage kurz,ich frag mal`,
  infinitives: 'um zu,lust zu,zeit zu,etwas zu,nichts zu,viel zu,bereit zu',
  corrections: `nein warte,nein moment,nein halt,nein nein,nein doch,nein lieber,nein sorry,nein entschuldigung,nee doch,nee warte,nee lieber,ach nein,ach nee,äh nein,
oh nein,halt nein,doch lieber,oder lieber,oder besser,oder doch,besser gesagt,ich meine,ich meinte,nein ich meine,nein ich meinte,entschuldigung,entschuldige,sorry,verzeihung,
pardon,warte,quatsch,korrektur,ups,hoppla,stimmt nicht,sondern`,
  change: `${changing},ändern,korrigieren,bearbeite,überschreibe`,
  clear: `${clearing},${pairings(clearing, 'bitte,mal,bitte mal,mal bitte,noch')},löschen,leeren,entfernen,weg mit`,
  clearAfter:
    'löschen,wieder löschen,wieder leeren,wieder entfernen,leeren,entfernen,leer machen,leer lassen,wegmachen,rausnehmen,zurücksetzen',
  itself: 'es,das,dies,das hier,das feld,dieses feld,feld,den eintrag,die eingabe,eingabe',
  objects: 'mir,mich,uns',
  tick: `kreuze,kreuz,kreuzen sie,hake,hak,aktiviere,aktivieren sie,markiere,wähle,wähl,abonniere,akzeptiere,bestätige,stimme,füge,ja zu,ja zum,ja zur,
${pairings('haken,häkchen,kreuz', 'bei,beim')},einverstanden mit`,
  tickAfter: `${accepting},abhaken,markieren,wählen,anschalten,bestätigen,zustimmen,akzeptiere ich,stimme ich zu,dazu,hinzu`,
  untick: `deaktiviere,deaktivieren sie,${pairings('entferne,lösche,lösch', 'den haken,das häkchen,das kreuz')},haken weg,haken raus,häkchen weg,häkchen raus,abmelden vom,abmelden von`,
  negators: `nein,nicht,nichts,nix,${none},nie,niemals,ohne,weder,außer,statt,anstatt,anstelle,verzichte,verzichten,lehne,vergiss,entferne,entfern,lösche,lösch,streiche,streich,
weg mit,allergisch gegen,hasse`,
  interjections: 'nein',
  exclusions: 'nicht,statt,anstatt,anstelle,außer,bloß nicht',
  exclusionsAfter: 'geht nicht,passt nicht,kann ich nicht,können wir nicht',
  goToAfter: 'öffnen,anzeigen,zeigen,aufrufen,aufmachen,sehen,ansehen,anschauen,angucken,besuchen',
  concessions:
    'nichts dagegen,nichts gegen,kein problem,warum nicht,wieso nicht,nicht nur,nicht vergessen,vergiss nicht,macht nichts',
  contrasts:
    'aber,sondern,nur,dafür,stattdessen,jedoch,mit,und ja,und auch,und extra,und ein,und eine,und einen,und mein,und meine,und ich,plus,lieber',
  dismissals: `${not},nein,nein danke,aus,ab,weg,raus,abwählen,abbestellen,abmelden,deaktivieren,ausschalten,abschalten,ablehnen,weglassen,entfernen,kündigen,
wieder ab,wieder raus,wieder weg,wieder abwählen,wieder abbestellen,nicht nötig,unnötig,muss nicht sein,interessiert mich nicht,
verzichten,kann ich verzichten,verzichte ich,kann weg,lehne ich ab,könnt ihr euch sparen,können sie sich sparen,
${pairings(not, `${accepting},an,zu,gelesen,akzeptiert,einverstanden`)},${pairings(`${wantingInverted},akzeptiere ich,stimme ich,habe ich,hab ich,haben wir`, `${not},keinen,keine,keins`)}`,
  yes: `ja,jawohl,jo,jep,jup,klar,na klar,sicher,natürlich,selbstverständlich,gern,gerne,genau,richtig,stimmt,korrekt,ok,okay,in ordnung,einverstanden,unbedingt,
auf jeden fall,passt,mach das,mach es,tu das,tu es,los,bestätigen,ich bestätige,ich stimme zu,ankreuzen,anhaken`,
  no: `nein,nee,ne,nö,nicht,lieber nicht,besser nicht,doch nicht,noch nicht,jetzt nicht,natürlich nicht,sicher nicht,stimmt nicht,eher nicht,auf keinen fall,niemals,falsch,abwählen,
keine,keins,keinen,nichts,habe ich nicht,hab ich nicht,habe ich keine,hab ich keine,will ich nicht,möchte ich nicht,brauche ich nicht,trifft nicht zu,entfällt,bloß nicht,bestimmt nicht,keinesfalls,auf gar keinen fall`,
  and: 'und,&,plus,sowie,dann,und dann,danach,und danach,außerdem,und außerdem,und auch,anschließend',
  or: 'oder,/,bzw,beziehungsweise',
  all: 'alle,alles,beide,beides,alle beide,sämtliche',
  only: 'nur,bloß,lediglich,ausschließlich',
  single: 'ein,eine,einen,einem,einer',
  joiners: 'von,van,der,den,de,am,an,im,ob,vor,zu,zum,zur,bei,und,&,of,the,la,le,di,da,el,al,gegen',
  particles: 'von,van,vom,zu,zur,de,der,den,di,da,del,la,le,al,el,ben,bin,ter,ten',
  plainNames: 'gut,will',
  secondNames:
    'marie,maria,sophie,lena,lisa,luise,louise,kathrin,katrin,christin,charlotte,peter,jürgen,joachim,heinz,dieter,georg,josef,uwe,luca',
  labelFiller: `nummer,nr,anzahl,art,typ,eingeben,auswählen,wählen,angeben,eintragen,bitte,pflichtfeld,erforderlich,optional,freiwillig,feld,eingabe,wert,erlaubt,
verfügbar,vorhanden,inklusive,inkl,gewünscht,gewünschte,gewünschter,gewünschtes,bevorzugt,bevorzugte,bevorzugter,geeignet,name,angabe,angaben,info,informationen,details,txt,
akzeptiere,akzeptieren,stimme,gelesen,abonnieren,erhalten,bestätige,hiermit,kenntnis,genommen`,
  examples: 'z. B.,zB,zum Beispiel,Beispiel,Bsp.,bspw.,beispielsweise,etwa',
  spokenMarks:
    'komma,beistrich,punkt,fragezeichen,ausrufezeichen,rufzeichen,doppelpunkt,semikolon,strichpunkt,neue zeile,neuer absatz',
  streetTypes:
    'straße,str,weg,allee,gasse,platz,ring,damm,ufer,chaussee,landstraße,promenade,steig,pfad,kai,quai,gürtel,zeile',
  // "Markt" or "Park" here would cut the "Am" off "Am Alten Markt".
  weakStreetTypes: '',
  streetOpeners:
    'am,an der,an den,auf der,auf dem,im,in den,unter den,hinter der,hinter dem,vor dem,zum,zur,straße der,straße des,platz der,allee der',
  streetEndings:
    'straße,str,weg,allee,gasse,platz,ring,damm,ufer,chaussee,steig,stieg,pfad,kai,quai,gürtel,zeile,markt,wall,graben,kamp,twiete,rain,promenade',
  houseWords: 'nummer,nr,hausnummer',
  compass: '',
  evening: 'abend,abends,nachmittag,nachmittags,abendessen',
};

const going =
  'geh,gehe,gehen sie,navigiere,spring,springe,wechsle,wechsel,bring mich,bringe mich,bringen sie mich,führ mich,führe mich,zurück,weiter';

export const commands: CommandWords = {
  goTo: `${pairings(`${going},geh mal,geh bitte,gehe bitte,geh zurück,gehe zurück`, 'zu,zum,zur,auf,in,ins,zur seite,auf die seite')},zum,zur,zu den,zur seite,
öffne,öffne bitte,öffne mal,öffnen sie,öffne die seite,zeig,zeige,zeig mir,zeige mir,zeig mir mal,zeig mir bitte,zeig mal,zeigen sie mir,besuche,ruf,rufe`,
  pages:
    'seite,bereich,abschnitt,link,reiter,tab,button,knopf,schaltfläche,menü,menüpunkt,symbol,feld,dialog,fenster,an,auf,gehen',
  proceed: `absenden,abschicken,senden,schick es ab,schick's ab,schick ab,sende es ab,sende es,das formular absenden,formular absenden,klicken,drücken,löschen,bezahlen,bestellen,kaufen,
ich bin sicher,ich bin mir sicher,weiter,fortfahren`,
  cancel:
    'abbrechen,abbruch,brich ab,brich das ab,vergiss es,vergiss das,egal,stopp,stop,lass es,lass das,lass mal,lass gut sein,weder noch,keins,keins davon,keines davon,nichts davon',
};
