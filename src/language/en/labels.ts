import type { Labels } from '../labels.js';

export const labels: Labels = {
  lang: 'en',

  listen: 'Start voice input',
  listenToForm: 'Fill in by voice',
  stopListening: 'Stop listening',
  interrupt: 'Interrupt and speak',
  type: 'Type instead',

  panel: 'Voice assistant',
  listening: 'Listening…',
  thinking: 'Working…',
  speaking: 'Speaking…',
  scoped: 'This form',
  close: 'Close',

  conversation: 'Conversation',
  welcome: 'Say or type what to fill in, or where to go.',
  speakNow: 'Go ahead and speak.',
  youSaid: 'You said:',
  filled: 'Fields',
  notFilled: 'Not changed',
  suggestions: 'Try saying',
  dismissNotice: 'Dismiss notice',

  textBox: 'Type a request',
  send: 'Send',
};
