import type { Prompts } from '../prompts.js';

// The gender of a label is not known, so no sentence agrees with one.
export const prompts: Prompts = {
  filledOne: (field, value) => `${field}\u00a0: ${value}.`,
  filled: (fields) => `J’ai rempli ${fields}.`,
  filledMany: (count) => `J’ai rempli ${count} champs.`,
  cleared: (fields) => `J’ai effacé ${fields}.`,
  ticked: (field) => `J’ai coché «\u00a0${field}\u00a0».`,
  unticked: (field) => `J’ai décoché «\u00a0${field}\u00a0».`,
  yes: 'Oui',
  no: 'Non',
  empty: 'Vide',
  goingTo: (destination) => `J’ouvre «\u00a0${destination}\u00a0».`,
  goingBack: 'Je reviens en arrière.',
  goingForward: 'Je passe à la page suivante.',
  done: 'C’est fait.',
  cancel: 'Annuler',
  cancelled: 'C’est annulé.',
  waiting: 'Un instant.',
  failed: 'Cela n’a pas fonctionné.',

  which: (choices) => `${choices}\u00a0?`,
  whichOf: (choices, field) => `${field}\u00a0: ${choices}\u00a0?`,
  whatValue: (field) => `Que dois-je mettre pour «\u00a0${field}\u00a0»\u00a0?`,
  withdrawn: 'Ce n’est plus disponible. Rien n’a été fait.',
  whichValue: (slot) => `Que dois-je indiquer pour «\u00a0${slot}\u00a0»\u00a0?`,
  noSuchField: (field) => `Je ne vois pas de champ «\u00a0${field}\u00a0» ici.`,
  noSuchOption: (field, options) => `Pour «\u00a0${field}\u00a0», vous pouvez choisir ${options}.`,
  confirm: (what) => `${what.replace(/[.?]$/, '').trimEnd()}\u00a0? Dites oui ou non.`,
  notUnderstood: (suggestion) =>
    `Pardon, je n’ai pas compris.${suggestion ? ` Essayez «\u00a0${suggestion}\u00a0».` : ''}`,
  tooLong: (limit) => `C’est trop long. Merci de ne pas dépasser ${limit.toLocaleString('fr')} caractères.`,
  tooMany: 'Trop de demandes sont déjà en attente. Réessayez dans un instant.',
  secretRefused:
    'Par sécurité, je ne prends à la voix ni mot de passe, ni numéro de carte, ni donnée confidentielle. Veuillez les saisir au clavier.',
  agent: {
    down: 'Je n’arrive pas à joindre l’assistant du site pour le moment.',
    slow: 'L’assistant du site met trop de temps à répondre.',
    stopped: 'Cela demandait trop d’étapes, alors j’ai arrêté.',
  },

  sayField: (field, example) => `${field}\u00a0: ${example}`,
  sayTick: (field) => `Cocher ${field}`,
  sayGoTo: (destination) => `Ouvrir ${destination}`,

  audioGoesTo: {
    device: 'Votre voix est reconnue sur cet appareil. Le son n’en sort pas.',
    'browser-service': 'Votre navigateur peut envoyer le son au service vocal de son éditeur pour le transcrire.',
    site: 'Le son est envoyé au service vocal choisi par ce site pour être transcrit.',
  },
};
