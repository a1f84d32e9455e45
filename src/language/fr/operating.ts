import type { Operating } from '../operating.js';
import { dictation } from './dictation.js';

function ask(name: string, kind: Parameters<Operating['ask']>[1]): string {
  if (name.endsWith('?')) return name;
  if (kind === 'toggle') return `${name.replace(/\.$/, '')}\u00a0: oui ou non\u00a0?`;
  if (kind === 'choice' || kind === 'choices') return `Que choisissez-vous pour «\u00a0${name}\u00a0»\u00a0?`;
  if (kind === 'value' || name.split(' ').length > 5) return `Que dois-je mettre pour «\u00a0${name}\u00a0»\u00a0?`;
  // "Votre" suits either gender, which "quel" does not.
  const noun = name.replace(/^((saisissez|entrez|indiquez) )?(votre|mon|ma)\s+/i, '');
  return `Votre ${noun.replace(/^\p{Lu}(?!\p{Lu})/u, (letter) => letter.toLowerCase())}\u00a0?`;
}

export const operating: Operating = {
  dictation,

  clicked: (name) => (name ? `J’ai cliqué sur «\u00a0${name}\u00a0».` : 'J’ai cliqué.'),
  confirmClick: (name) => `Dois-je appuyer ${name ? `sur «\u00a0${name}\u00a0»` : 'dessus'}\u00a0? Dites oui ou non.`,
  confirmSubmit: (button) =>
    `Dois-je envoyer le formulaire${button && ` avec «\u00a0${button}\u00a0»`}\u00a0? Dites oui ou non.`,
  submitted: 'C’est envoyé.',
  noForm: 'Je ne vois pas de formulaire ici.',
  nothingNamed: (name) =>
    `Je ne vois rien qui s’appelle «\u00a0${name}\u00a0» ici. Essayez «\u00a0afficher les numéros\u00a0».`,
  whichNumber: (count) => `Il y en a ${count}. Quel numéro\u00a0?`,
  numbersShown: 'Dites un numéro pour cliquer dessus.',
  noSuchNumber: (number) => `Rien ne porte le numéro ${number}.`,
  nothingToClick: 'Il n’y a rien sur quoi cliquer à l’écran.',
  problem: (field, message) => `${field}\u00a0: ${message.replace(/(?<![.!?])$/, '.')}`,
  moreProblems: (count) => `${count} ${count > 1 ? 'autres champs sont' : 'autre champ est'} à vérifier.`,
  someField: 'Un champ',

  undone: 'C’est annulé.',
  redone: 'C’est rétabli.',
  partlyUndone: 'J’en ai laissé une partie telle quelle\u00a0: elle a changé depuis, ou n’est plus accessible.',
  nothingToUndo: 'Il n’y a rien à annuler.',
  nothingToRedo: 'Il n’y a rien à rétablir.',
  stoppedListening: 'J’ai arrêté d’écouter.',
  modes: {
    dictation: 'Dictée en cours. Dites «\u00a0arrêter la dictée\u00a0» pour finir.',
    commands: 'Commandes seulement. Dites «\u00a0mode normal\u00a0» pour en sortir.',
    mixed: 'Retour au mode normal.',
  },
  noEditor: 'Allez d’abord dans un champ de texte.',
  notFound: (text) => `Je n’y trouve pas «\u00a0${text}\u00a0».`,
  nothingToDelete: 'Il n’y a rien à effacer.',
  selected: (text) => `J’ai sélectionné «\u00a0${text}\u00a0».`,

  ask,
  optionsAre: (options) => `Vous pouvez dire ${options}.`,
  andMore: (count) => `${count} autre${count > 1 ? 's' : ''}`,
  noOptions: 'Il n’y a pas de liste de choix ici.',
  skip: 'Passer',
  submit: 'Envoyer',
  guideStopped: 'J’arrête. Ce que vous avez rempli est conservé.',
  guideDone: 'C’est tout.',
  missing: (fields) => `Il manque encore\u00a0: ${fields}.`,
  onlyOptional: (fields) => `Il ne manque rien d’obligatoire. Il reste, si vous voulez\u00a0: ${fields}.`,
  nothingMissing: 'Il ne manque rien.',
  nothingFilled: 'Rien n’est encore rempli.',
  next: 'Suivant',
  toGoOn: 'Dites «\u00a0suivant\u00a0» pour continuer.',
  toSubmit: 'Dites «\u00a0envoyer\u00a0» quand vous le souhaitez.',

  help: {
    reply: 'Voici ce que vous pouvez dire sur cette page.',
    fill: 'Remplir',
    goTo: 'Naviguer et cliquer',
    site: 'Sur ce site',
    sayClick: (name) => `Cliquer sur ${name}`,
    sections: {
      form: {
        title: 'Formulaires',
        sentences: [
          'Aide-moi à remplir le formulaire',
          'Champ suivant',
          'Qu’est-ce qui manque',
          'Relire mes réponses',
          'Annuler',
          'Envoyer',
        ],
      },
      page: {
        title: 'Se déplacer',
        sentences: ['Afficher les numéros', 'Descendre', 'Faire défiler jusqu’à …', 'Retour'],
      },
      text: {
        title: 'Écrire',
        sentences: [
          'Commencer la dictée',
          'Annule ça',
          'Remplacer … par …',
          'Effacer le dernier mot',
          'Sélectionner …',
        ],
      },
      reading: { title: 'Lire et demander', sentences: ['Lire cette page', 'Quel est …', 'Comment …'] },
      listening: { title: 'Écoute', sentences: ['Répéter', 'Mode commandes', 'Arrêter l’écoute'] },
    },
  },
};
