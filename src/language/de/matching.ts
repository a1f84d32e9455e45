import type { MatchingWords } from '../matching.js';

export const matching: MatchingWords = {
  openers:
    'guten tag,grüß gott,entschuldigung,entschuldige,darf ich,zuerst,erst mal,wir möchten,wir wollen,sei so gut und,seien sie so gut und',
  courtesies: 'bitte,danke,danke schön,dankeschön,danke sehr,vielen dank,merci',
  closers: 'für mich,für uns,jetzt,sofort,gleich,mal,auch,wenn möglich,wenn es geht,okay,ok,äh,ähm',
  connectors:
    'und,dann,und dann,danach,und danach,außerdem,und außerdem,anschließend,und anschließend,zum schluss,und zum schluss',
  small: `der die das den dem des ein eine einen einem einer mein meine meinen meinem unser unsere mir uns bitte mal doch einfach noch kurz denn äh ähm
s ist sind von für zu zum zur diese dieser dieses diesen`,
  links:
    'der die das den dem ein eine einen mein meine für zu zum zur nach von vom aus mit in im ins an am auf um bei über als namens',
  negators: 'nein nicht nichts kein keine keinen keinem keiner keins nie niemals ohne weder außer',
  prohibitions:
    'nicht,bitte nicht,bloß nicht,nie,niemals,auf keinen fall,ich will nicht,ich möchte nicht,kein,keine,keinen',
  doubts: `weiß nicht,weiß ich nicht,weiß es nicht,weiß noch nicht,nicht sicher,nicht so sicher,nicht ganz sicher,unsicher,keine ahnung,vielleicht,
eventuell,mal sehen,jein`,
  extents: 'alle alles allen jede jeder jeden jedes sämtliche nur',
  opposites: `an aus,ein aus,auf zu,an ab,auf ab,hoch runter,rauf runter,oben unten,öffnen schließen,zeigen verbergen,starten stoppen,starten beenden,Anfang Ende,
nächste vorherige,nächste letzte,erste letzte,links rechts,mehr weniger,hinzufügen entfernen,hinzufügen löschen,speichern löschen,kaufen verkaufen,
annehmen ablehnen,akzeptieren ablehnen,genehmigen ablehnen,erlauben verbieten,sperren entsperren,ja nein,vor zurück,vorwärts rückwärts,vor nach,
höher niedriger,erhöhen senken,größer kleiner,maximal minimal,abspielen pausieren,Norden Süden,Osten Westen,männlich weiblich,alt neu,älteste neueste,
über unter,lauter leiser,schneller langsamer,heller dunkler,wärmer kälter,positiv negativ,richtig falsch,bestätigen abbrechen,buchen stornieren`,
  polarPrefixes: 'un ent de des in an ab auf zu ein aus ver vor nach über unter hoch runter miss gegen ex im',
  numbers: `null eins zwei zwo drei vier fünf sechs sieben acht neun zehn elf zwölf dreizehn vierzehn fünfzehn sechzehn siebzehn achtzehn neunzehn zwanzig
dreißig vierzig fünfzig sechzig siebzig achtzig neunzig hundert tausend million millionen milliarde erste zweite dritte vierte fünfte sechste siebte achte
neunte zehnte ersten zweiten dritten vierten fünften sechsten siebten achten neunten zehnten`,
  numberLinks: 'und komma',
  titles: 'herr herrn frau dr prof mag',
  spellings:
    'dr doktor,prof professor,herr herrn hr,st sankt,str straße,nr nummer,und &,prozent %,plus +,at @,euro €,ok okay,geh gehe,zeig zeige,mach mache',
  countries: `US USA,US die USA,US den USA,US Amerika,GB Großbritannien,GB England,GB Schottland,GB Wales,NL Holland,NL die Niederlande,NL den Niederlanden,
CH die Schweiz,CH der Schweiz,TR die Türkei,TR der Türkei,AE Emirate,KR Korea,CZ Tschechische Republik,CI Elfenbeinküste,BY Weißrussland,HK Hongkong`,
  languages: 'zh Mandarin,fa Farsi,nl Holländisch,de Hochdeutsch,yue Kantonesisch',
  colors:
    'cyan,magenta,indigo,oliv,creme,elfenbein,khaki,bordeaux,koralle,flieder,anthrazit,mint,ocker,hellgrau,dunkelgrau,hellbraun,dunkelbraun',
  shades: 'hell,dunkel,blass,knall',
};
