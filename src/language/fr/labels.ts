import type { Labels } from '../labels.js';
import { firstWords } from './first-words.js';

export const labels: Labels = {
  ...firstWords,
  stopListening: 'Arrêter l’écoute',
  interrupt: 'Interrompre et parler',

  panel: 'Assistant vocal',
  listening: 'J’écoute…',
  thinking: 'En cours…',
  speaking: 'Je parle…',
  scoped: 'Ce formulaire',
  undo: 'Annuler',

  modes: { dictation: 'Dictée', commands: 'Commandes seulement' },
  asleep: (wakePhrase) => `Dites d’abord «\u00a0${wakePhrase}\u00a0»`,
  paused: {
    silence: 'Je n’entendais rien, alors j’ai arrêté d’écouter. Appuyez sur le micro pour continuer.',
    tap: 'Appuyez sur le micro pour reprendre l’écoute.',
  },

  conversation: 'Conversation',
  welcome: 'Dites ou écrivez ce qu’il faut remplir, ou bien où aller.',
  speakNow: 'Vous pouvez parler.',
  youSaid: 'Vous avez dit\u00a0:',
  filled: 'Champs',
  notFilled: 'Non modifié',
  suggestions: 'Essayez de dire',
  options: 'Dites ou touchez',
  more: (count) => `et ${count} de plus`,
  waysOut: ['passer', 'retour', 'répéter', 'stop', 'annuler', 'laisse tomber'],
  help: 'Ce que vous pouvez dire',
  closeHelp: 'Fermer l’aide',
  dismissNotice: 'Fermer cet avis',

  privacy: {
    title: 'Confidentialité',
    share: 'Partager le texte de la page avec les agents',
    note: 'Si ce site connecte un agent d’IA, celui-ci peut lire la page et ce que vous sélectionnez. Sans ce partage, je peux toujours répondre à partir de la page.',
    show: 'Ce qu’un agent recevrait',
  },
  agentAsks: (question) => `Un autre assistant attend votre réponse. ${question}`,
  confirmAddress: (address) => `Dois-je ouvrir ${address}\u00a0? Aucun lien de cette page n’y mène. Dites oui ou non.`,

  language: 'Langue',
  textBox: 'Écrivez une demande',
  send: 'Envoyer',
};
