import type { DictationWords } from '../dictation/words.js';

const brackets = (verb: string, name: string): string =>
  ['e', 'ez', verb === 'ouvr' ? 'ir' : 'er'].map((ending) => `${verb}${ending} ${name}`).join();

// French sets a no-break space before its double marks and inside its quotation marks.
export const dictation: DictationWords = {
  marks: [
    {
      said: 'point, point final',
      text: '.',
      kind: 'stop',
      noun: {
        after: 'au du ce quel chaque bon premier deuxième dernier seul autre même petit rond en',
        before: 'de du relais commun faible fort important positif négatif précis essentiel',
      },
    },
    { said: 'virgule', text: ',', kind: 'stop' },
    { said: "point d'interrogation, point d’interrogation", text: '\u00a0?', kind: 'stop' },
    { said: "point d'exclamation, point d’exclamation", text: '\u00a0!', kind: 'stop' },
    {
      said: 'deux points, deux-points',
      text: '\u00a0:',
      kind: 'stop',
      noun: { after: 'a ai sur de en gagné perdu marqué', before: 'de à importants essentiels communs' },
    },
    { said: 'point-virgule, point virgule', text: '\u00a0;', kind: 'stop' },
    { said: 'points de suspension, point de suspension, trois petits points', text: '…', kind: 'stop' },
    { said: 'tiret', text: '–', kind: 'spaced' },
    { said: "trait d'union, trait d’union", text: '-', kind: 'link' },
    { said: 'apostrophe', text: "'", kind: 'link' },
    { said: `${brackets('ouvr', 'les guillemets')}, guillemet ouvrant`, text: '«\u00a0', kind: 'open' },
    { said: `${brackets('ferm', 'les guillemets')}, guillemet fermant`, text: '\u00a0»', kind: 'close' },
    { said: `${brackets('ouvr', 'la parenthèse')}, parenthèse ouvrante`, text: '(', kind: 'open' },
    { said: `${brackets('ferm', 'la parenthèse')}, parenthèse fermante`, text: ')', kind: 'close' },
    { said: brackets('ouvr', 'le crochet'), text: '[', kind: 'open' },
    { said: brackets('ferm', 'le crochet'), text: ']', kind: 'close' },
    { said: 'arobase, arrobase, arobas, a commercial', text: '@', kind: 'link' },
    ...['com', 'fr', 'org', 'be', 'ch'].map((domain) => ({
      said: `point ${domain}`,
      text: `.${domain}`,
      kind: 'close' as const,
    })),
    { said: 'barre oblique, slash', text: '/', kind: 'link' },
    { said: 'tiret bas, tiret du bas, underscore', text: '_', kind: 'link' },
    { said: 'esperluette', text: '&', kind: 'spaced' },
    { said: 'signe pour cent, signe pourcentage', text: '\u00a0%', kind: 'close' },
    { said: 'signe euro, symbole euro', text: '\u00a0€', kind: 'close' },
    { said: 'signe dollar, symbole dollar', text: '\u00a0$', kind: 'close' },
    { said: 'signe dièse', text: '#', kind: 'open' },
    { said: 'signe plus', text: '+', kind: 'spaced' },
    { said: 'signe égal', text: '=', kind: 'spaced' },
    {
      said: 'à la ligne, nouvelle ligne, retour à la ligne, saut de ligne',
      text: '\n',
      kind: 'break',
      noun: { after: 'pêche pêcher erreur', before: 'de du suivante précédente' },
    },
    { said: 'nouveau paragraphe', text: '\n\n', kind: 'break', noun: {} },
  ],
  literal: 'littéralement',
  articles:
    'le la les un une des du au aux mon ma mes ton ta tes son sa ses notre votre nos vos ce cet cette ces chaque',
  demonstratives: 'quel quelle leur leurs aucun certains',
  lettered: '',
  continuations: 'est était sera reste semble concerne mérite',
  restarts: 'plus toute rien ce coup il elle',
  functionWords: `le la les un une des du de au aux ce cet cette ces ça cela mon ma mes ton ta tes son sa ses notre nos votre vos leur leurs
    je tu il elle on nous vous ils elles me te se moi toi lui eux y en qui que quoi dont où quand comment pourquoi quel quelle
    suis es est sommes êtes sont ai as a avons avez ont était sera c'est j'ai n'est qu'il s'il
    et ou mais donc ni car si puis alors aussi comme parce à dans sur sous avec sans pour par chez vers entre depuis avant après pendant
    ne pas plus très trop bien tout tous toute toutes encore déjà toujours merci`,
  capitalized: '',
  abbreviations: 'm mm dr pr st ste av bd boul env cf ex tél p',
};
