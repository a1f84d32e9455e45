import type { Operating } from '../operating.js';
import { dictation } from './dictation.js';

/** A label as it stands inside a sentence: "first name", but "ZIP code". */
const inSentence = (name: string): string =>
  name.replace(/^(your|my|enter( your)?)\s+/i, '').replace(/\b\p{Lu}(?=\p{Ll})/gu, (letter) => letter.toLowerCase());

function ask(name: string, kind: Parameters<Operating['ask']>[1]): string {
  if (name.endsWith('?')) return name;
  if (kind === 'toggle') return `${name.replace(/\.$/, '')}: yes or no?`;
  const noun = inSentence(name);
  if (/^(from|to|when|where|how|what|which|why|who|choose|select|tell|rate)\b/.test(noun) || noun.split(' ').length > 5)
    return `${name}?`;
  if (kind === 'own') return `What is your ${noun}?`;
  return kind === 'value'
    ? `What should I put for ${noun}?`
    : `Which ${noun}${kind === 'choices' ? ' would you like' : ''}?`;
}

export const operating: Operating = {
  dictation,

  clicked: (name) => (name ? `Clicked ${name}.` : 'Clicked.'),
  confirmClick: (name) => `Shall I press ${name ? `“${name}”` : 'it'}? Say yes or no.`,
  confirmSubmit: (button) => `Shall I submit the form${button && ` with “${button}”`}? Say yes or no.`,
  submitted: 'Submitted.',
  noForm: 'I see no form here.',
  nothingNamed: (name) => `I see nothing named “${name}” here. Try “show numbers”.`,
  whichNumber: (count) => `There are ${count}. Which number?`,
  numbersShown: 'Say a number to click it.',
  noSuchNumber: (number) => `Nothing has the number ${number}.`,
  nothingToClick: 'There is nothing to click in view.',
  problem: (field, message) => `${field}: ${message.replace(/(?<![.!?])$/, '.')}`,
  moreProblems: (count) => `${count} more ${count > 1 ? 'fields need' : 'field needs'} attention.`,
  someField: 'A field',

  undone: 'Undone.',
  redone: 'Redone.',
  partlyUndone: 'I left some of it as it is: it has changed since, or is out of reach.',
  nothingToUndo: 'There is nothing to undo.',
  nothingToRedo: 'There is nothing to redo.',
  stoppedListening: 'I’ve stopped listening.',
  modes: {
    dictation: 'Dictating. Say “stop dictation” to finish.',
    commands: 'Commands only. Say “normal mode” to leave.',
    mixed: 'Back to normal.',
  },
  noEditor: 'Go to a text field first.',
  notFound: (text) => `I can’t find “${text}” there.`,
  nothingToDelete: 'There is nothing to delete.',
  selected: (text) => `Selected “${text}”.`,

  ask,
  optionsAre: (options) => `You can say ${options}.`,
  andMore: (count) => `${count} more`,
  noOptions: 'There is no list to choose from here.',
  skip: 'Skip',
  submit: 'Submit',
  guideStopped: 'Stopped. What you filled in is still there.',
  guideDone: 'That’s all.',
  missing: (fields) => `Still missing: ${fields}.`,
  onlyOptional: (fields) => `Nothing required is missing. Still empty: ${fields}.`,
  nothingMissing: 'Nothing is missing.',
  nothingFilled: 'Nothing is filled in yet.',
  next: 'Next',
  toGoOn: 'Say “next” to go on.',
  toSubmit: 'Say “submit” when you are ready.',

  help: {
    reply: 'Here is what you can say on this page.',
    fill: 'Fill in',
    goTo: 'Go and click',
    site: 'On this site',
    sayClick: (name) => `Click ${name}`,
    sections: {
      form: {
        title: 'Forms',
        sentences: ['Help me fill this in', 'Next field', 'What’s missing', 'Read it back', 'Undo', 'Submit'],
      },
      page: { title: 'Move around', sentences: ['Show numbers', 'Scroll down', 'Scroll to …', 'Go back'] },
      text: {
        title: 'Write',
        sentences: ['Start dictation', 'Scratch that', 'Replace … with …', 'Delete the last word', 'Select …'],
      },
      reading: { title: 'Read and ask', sentences: ['Read this page', 'What is …', 'How do I …'] },
      listening: { title: 'Listening', sentences: ['Repeat', 'Command mode', 'Stop listening'] },
    },
  },
};
