import type { Prompts } from '../prompts.js';

export const prompts: Prompts = {
  filledOne: (field, value) => `${field}: ${value}.`,
  filled: (fields) => `Filled in ${fields}.`,
  filledMany: (count) => `Filled in ${count} fields.`,
  cleared: (fields) => `Cleared ${fields}.`,
  ticked: (field) => `Ticked ${field}.`,
  unticked: (field) => `Unticked ${field}.`,
  yes: 'Yes',
  no: 'No',
  empty: 'Empty',
  goingTo: (destination) => `Going to ${destination}.`,
  goingBack: 'Going back.',
  goingForward: 'Going forward.',
  done: 'Done.',
  cancel: 'Cancel',
  cancelled: 'Cancelled.',
  waiting: 'One moment.',
  failed: 'That did not work.',

  which: (choices) => `${choices}?`,
  whichOf: (choices, field) => `${choices} ${field}?`,
  whatValue: (field) => `What should I put for ${field}?`,
  withdrawn: 'That is no longer available. Nothing was done.',
  whichValue: (slot) => `Which ${slot}?`,
  noSuchField: (field) => `I see no field for ${field} here.`,
  noSuchOption: (field, options) => `${field} can be ${options}.`,
  confirm: (what) => `${what.replace(/[.?]$/, '')}? Say yes or no.`,
  notUnderstood: (suggestion) => `Sorry, I didn’t get that.${suggestion ? ` Try “${suggestion}”.` : ''}`,
  tooLong: (limit) => `That is too long. Please keep it under ${limit.toLocaleString('en')} characters.`,
  tooMany: 'Too much is waiting already. Please try again in a moment.',
  secretRefused: 'To keep them safe, I don’t take passwords, card numbers or private details by voice. Please type it.',
  agent: {
    down: 'I can’t reach the site’s assistant just now.',
    slow: 'The site’s assistant is taking too long.',
    stopped: 'That took too many steps, so I stopped.',
  },

  sayField: (field, example) => `${field} is ${example}`,
  sayTick: (field) => `Tick ${field}`,
  sayGoTo: (destination) => `Go to ${destination}`,

  audioGoesTo: {
    device: 'Your speech is recognized on this device. The audio does not leave it.',
    'browser-service': 'Your browser may send the audio to its maker’s speech service to turn it into text.',
    site: 'The audio goes to the speech service that this site has chosen, to turn it into text.',
  },
};
