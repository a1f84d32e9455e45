import type { MatchingWords } from '../matching.js';

export const matching: MatchingWords = {
  openers: `excuse-moi,excusez-moi,pardon,d'abord,j'ai besoin de,j'aimerais bien,je voudrais bien,serait-il possible de`,
  courtesies: `s'il te plaît,s'il vous plaît,stp,svp,merci,merci beaucoup,merci bien,merci d'avance`,
  closers: 'pour moi,pour nous,maintenant,tout de suite,aussi,également,si possible,ok,euh',
  connectors: 'et,puis,pis,et puis,ensuite,et ensuite,et aussi,et après,après ça,enfin,et enfin',
  small:
    'le la les l un une des du de d mon ma mes notre nos votre vos moi me m nous ce cet cette ces euh heu juste est à au aux pour',
  links: 'le la les l un une mon ma mes pour à au aux de d du des avec dans en sur par vers chez comme appelé nommé',
  negators: 'non pas ne n jamais sans ni sauf aucun aucune',
  prohibitions: `ne,n',ne pas,pas,surtout pas,jamais,je ne veux pas,je veux pas,il ne faut pas,faut pas,pas besoin de,inutile de`,
  doubts:
    'pas sûr,pas sûre,pas certain,pas certaine,sais pas,sais plus,aucune idée,peut-être,souviens pas,souviens plus',
  extents: 'tout tous toute toutes chaque seulement uniquement',
  opposites: `ouvrir fermer,ouvre ferme,allumer éteindre,allume éteins,afficher masquer,afficher cacher,montrer cacher,démarrer arrêter,commencer arrêter,début fin,
suivant précédent,premier dernier,gauche droite,plus moins,ajouter supprimer,ajouter retirer,ajouter enlever,enregistrer supprimer,acheter vendre,accepter refuser,
approuver rejeter,autoriser bloquer,oui non,avant après,avant arrière,haut bas,monter descendre,monte descends,monter baisser,augmenter diminuer,augmenter baisser,
augmenter réduire,agrandir réduire,max min,maximum minimum,matin soir,lecture pause,nord sud,homme femme,ancien nouveau,annuler rétablir,dessus dessous,
vrai faux,confirmer annuler,entrée sortie,avec sans,importer exporter`,
  polarPrefixes: 'dé dés in im il ir ex non anti sur sous mal mé a at ac hyper hypo pré post re ré en em',
  numbers: `zéro deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize vingt vingts trente quarante cinquante soixante septante
huitante octante nonante cent cents mille million millions milliard premier première second seconde deuxième troisième quatrième cinquième sixième septième huitième
neuvième dixième onzième douzième treizième quatorzième quinzième seizième vingtième trentième centième`,
  numberLinks: 'et virgule un une',
  titles: 'm mr mme mlle monsieur madame mademoiselle dr docteur pr professeur maître st ste',
  spellings:
    'monsieur mr,mme madame,mlle mademoiselle,dr docteur,pr professeur,st saint,ste sainte,et &,pourcent %,plus +,arobase @,ok okay,clé clef,mail email courriel',
  countries: `US usa,US amérique,US états-unis d'amérique,GB grande-bretagne,GB angleterre,GB écosse,GB pays de galles,NL hollande,AE émirats,KR corée,
CZ république tchèque,MM birmanie,HK hong kong,CD rdc,CD république démocratique du congo`,
  languages: 'zh mandarin,fa farsi,nl flamand,nl hollandais,yue cantonais',
  colors: 'cyan,magenta,indigo,olive,crème,ivoire,kaki,corail,lavande,lilas,anthracite,taupe,écru,fuchsia,bleu ciel',
  shades: 'clair,foncé,pâle,vif',
};
