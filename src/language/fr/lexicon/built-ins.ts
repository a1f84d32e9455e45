import type { BuiltIn } from '../../lexicon.js';
import { orders } from './word-forms.js';

const verb = (infinitives: string, irregular?: string): string =>
  `(${orders(infinitives).replaceAll(',', '|')}${irregular ? `|${irregular}` : ''})`;

const the = `(le|la|les|l')`;
const go = verb('passer', 'va|vas|allez|aller');
const goBack = verb('retourner', 'reviens|revenez|revenir|retour');
const to = `(à|au|aux|à la|à l'|sur|sur le|sur la|dans|dans le|dans la)`;
const click = `(${verb('cliquer')} [sur]|${verb('appuyer,taper,peser', 'appuie')} sur)`;
const control = `[${the} (bouton|lien|onglet)]`;
const form = '(le|ce|mon) formulaire';
const field = '(champ|case|zone)';
const next = '(suivant|suivante)';
const previous = '(précédent|précédente)';
const stop = verb('arrêter,stopper,terminer,quitter');
const show = `${verb('afficher,montrer')} [moi]`;
const scroll = `((fais|faites|faire) défiler|${verb('défiler,scroller')}) [la page]`;
const down = '(descends|descend|descendez|descendre)';
const up = verb('monter,remonter');
const aBit = '[la page] [encore] [un peu]';
const read = '(lis|lit|lisez|lire) [moi]';
const aloud = '[à voix haute|à haute voix]';
const remove = verb('effacer,supprimer,enlever');
const words = '[le mot|les mots]';
const fill = '(remplir|compléter)';
const whatIs = `((quel|quelle) est|(quels|quelles) sont|c'est quoi)`;

export const builtIns: Record<BuiltIn, string> = {
  stopListening: `${verb('arrêter,cesser')} (d'écouter|de m'écouter|l'écoute)|${verb('couper,désactiver,fermer', 'éteins|éteignez|éteindre')} le (micro|microphone)|(n'écoute|n'écoutez|ne m'écoute) plus|stop listening`,
  back: `${goBack} [en arrière]|en arrière|${verb('reculer')}`,
  forward: `[${go}] en avant|${verb('avancer')} [d'une page]`,
  nextPage: `[${go} à] [la] (page suivante|prochaine page|page d'après)`,
  previousPage: `[(${go}|${goBack}) à] [la] page (précédente|d'avant)`,
  nextStep: `[${go} à] [l'] étape suivante|prochaine étape|suivant|${verb('continuer')}|[${go} à] la suite`,
  previousStep: `[(${go}|${goBack}) à] [l'] étape précédente|précédent`,
  nextField: `[${go} ${to}] (${field} ${next}|prochain champ)|tab|tabulation`,
  previousField: `[(${go}|${goBack}) ${to}] ${field} (${previous}|d'avant)`,
  focus: `(${go}|${goBack}|place-toi|placez-vous|(mets|mettez|place|placez) le curseur) ${to} ${field} [de|du|de la|de l'|d'] {name}`,
  scrollDown: `${down} ${aBit} [plus bas]|[${go}] [un peu] plus bas|${scroll} [un peu] [vers le bas|en bas]|vers le bas`,
  scrollUp: `${up} ${aBit} [plus haut]|[${go}] [un peu] plus haut|${scroll} [un peu] (vers le haut|en haut)|vers le haut`,
  scrollLeft: `${scroll} (à|vers la) gauche`,
  scrollRight: `${scroll} (à|vers la) droite`,
  scrollTop: `(${go}|${goBack}|${up}) ([tout] en haut|au début) [de [la] page]|[${scroll}] (tout en haut|jusqu'en haut) [de [la] page]|[en] haut de [la] page`,
  scrollBottom: `(${go}|${down}) ([tout] en bas|jusqu'en bas|à la fin) [de [la] page]|[${scroll}] (tout en bas|jusqu'en bas) [de [la] page]|[en] bas de [la] page`,
  scrollTo: `(${scroll}|${down}|${up}) (jusqu'à|jusqu'au|jusqu'aux) [${the}] [section|rubrique|partie|titre] {name}`,
  showNumbers: `${show} les (numéros|chiffres)|numéros`,
  hideNumbers: `${verb('masquer,cacher,enlever,retirer')} les (numéros|chiffres)`,
  clickNumber: `${click} [le] [numéro] {number}`,
  number: '[choisis|choisissez|ouvre|ouvrez] [le] [numéro] {number}',
  click: `${click} ${control} {name}`,
  choose: `${verb('sélectionner,déplier,replier,développer,activer', 'choisis|choisissez|choisir')} {name}`,
  submit: `${verb('valider', 'envoie|envoyez|envoyer|soumets|soumettez|soumettre')} [${form}|le|ça]|${click} entrée`,
  undo: `${verb('annuler', 'défais|défaites|défaire')} [ça|cela|la dernière (action|modification|saisie)|le dernier changement]|undo`,
  redo: '(rétablis|rétablissez|rétablir|refais|refaites|refaire) [ça|le]',
  help: `aide [moi]|aidez-moi|à l'aide|(qu'est-ce que je (peux|dois)|qu'est-ce qu'on peut|que (puis-je|dois-je|peut-on)) (dire|faire) [ici]|je peux dire quoi|(qu'est-ce que tu (sais|peux)|que (sais-tu|peux-tu|pouvez-vous)) faire|${show} (l'aide|les commandes)`,
  guide: `(aide-moi|aidez-moi|m'aider) (à ${fill} [${form}|ça]|à le ${fill}|avec ${form})|(guide-moi|guidez-moi|me guider) [dans ${form}]|(remplis|remplissez|remplir|remplissons) ${form} [avec moi|ensemble]`,
  missing: `(qu'est-ce (qui|qu'il)|qu'est-ce (qui|qu'il) me) (manque|reste) [encore|à remplir]|que (manque-t-il|reste-t-il) [à remplir]|il (manque|reste) (quoi|quelque chose) [à remplir]|qu'est-ce que j'ai oublié`,
  readBack: `(relis|relisez|relire) [moi] [${form}|tout|mes réponses]|(${read}|(relis|relisez|relire) [moi]) (${form}|mes réponses|ce que j'ai [déjà] (saisi|rempli|mis|écrit))|${verb('récapituler')}|qu'est-ce que j'ai (saisi|rempli|mis)`,
  options: `[${whatIs}|${show}|${read}|donne-moi|donnez-moi] [les|mes] (options|choix) [possibles]`,
  repeat: `${verb('répéter')} [ça|la question]|pardon|comment|(qu'est-ce que tu as|qu'est-ce que vous avez|qu'as-tu|qu'avez-vous) dit`,
  skip: `[je|on] ${verb('passer,sauter,ignorer')} [ça|ce champ|cette question]|[champ|question] ${next}|${verb('laisser')} [le] (vide|en blanc)`,
  guideBack: `${goBack} [en arrière]|[champ|question] ${previous}`,
  guideStop: `[on] ${stop} [le guide|de me guider|là]|stop|annuler|${verb('laisser tomber')}|c'est tout|ça suffit|j'ai (fini|terminé)`,
  stop: `${verb('arrêter')} [ça|de parler]|stop|${verb('laisser tomber')}|tais-toi|taisez-vous|silence|chut`,
  startDictation: `${verb('commencer,démarrer,lancer,activer')} (la dictée|le mode dictée|à dicter)|[${go} en] mode dictée|dictée|dicter`,
  commandMode: `[${go} en|${verb('activer')} le] mode (commande|commandes)|commandes (seulement|uniquement)`,
  mixedMode: `${stop} (la dictée|de dicter|le mode (dictée|commande|commandes))|fin de [la] dictée|[(${go}|${goBack}) (en|au)] mode normal`,
  readPage: `${read} [toute] (cette page|la page|cet article|l'article|ça) ${aloud}|${read} (à voix haute|à haute voix)|${verb('commencer,lancer')} la lecture`,
  readSection: `${read} (cette|la) (section|partie|rubrique) ${aloud}|${read} la (section|partie|rubrique) [sur] {name}`,
  readPause: '[(mets|mettez|mettre) [la lecture] en|(fais|faites) une] pause',
  readResume: `(reprends|reprenez|reprendre) [la lecture]|${verb('continuer')} (la lecture|à lire|de lire)`,
  readStop: `${stop} (la lecture|de lire)`,
  search: `${verb('chercher,rechercher')} [sur (le|ce) site] {name}|(fais|faites|lance|lancez) une recherche (sur|pour) {name}`,
  aboutPage: `${whatIs} (${the}|votre|vos|son|sa|ses) {name}|(qui|pourquoi) {name}|combien (coûte|coûtent|ça coûte|ça fait) [{name}]|(ça coûte|c'est) combien|(quand|où|à quelle heure) (êtes-vous|ouvrez-vous|fermez-vous|est-ce que vous) [{name}]|(livrez|acceptez|proposez|vendez) vous [{name}]|est-ce que vous (livrez|acceptez|proposez|vendez) [{name}]|(est-ce|est-il|est-elle|êtes-vous|est-ce que (c'est|vous êtes)) (en stock|ouvert|ouverte|ouverts|fermé|fermés) [{name}]`,
  question: `(quel|quelle|quels|quelles|quand|où (est|sont|se|puis-je|peut-on|trouver)|qui|pourquoi|comment|combien|(à|de|en) (quel|quelle|quoi|combien)|qu'est-ce|est-ce|est-il|est-elle|y a-t-il|avez-vous|êtes-vous|c'est (quoi|quand|qui|où)|que (faire|veut|signifie)|dis-moi|dites-moi|explique|expliquez) {name}`,
  maybeQuestion:
    '(puis-je|peut-on|pouvez-vous|peux-tu|dois-je|faut-il|je peux|on peut|vous avez|vous êtes|il y a) {name}',
  deleteWords: `${remove} (le dernier mot|le mot précédent|les {number} derniers mots)`,
  deleteSentence: `${remove} la (dernière phrase|phrase précédente)`,
  deleteParagraph: `${remove} (le dernier paragraphe|la dernière ligne|le paragraphe précédent)`,
  deleteSelection: `${remove} (ça|cela|la sélection)`,
  deleteText: `${remove} ${words} {old}`,
  select: `${verb('sélectionner')} ${words} {old}`,
  replace: `${verb('remplacer')} ${words} {old} par {new}|${verb('changer,corriger')} [{name} de|le mot|les mots] {old} (en|par|pour) {new}`,
};
