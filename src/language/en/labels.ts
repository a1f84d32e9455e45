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
  undo: 'Undo',

  modes: { dictation: 'Dictation', commands: 'Commands only' },
  asleep: (wakePhrase) => `Say “${wakePhrase}” first`,
  paused: {
    silence: 'It was quiet, so I stopped listening. Tap the microphone to go on.',
    tap: 'Tap the microphone to go on listening.',
  },

  conversation: 'Conversation',
  welcome: 'Say or type what to fill in, or where to go.',
  speakNow: 'Go ahead and speak.',
  youSaid: 'You said:',
  filled: 'Fields',
  notFilled: 'Not changed',
  suggestions: 'Try saying',
  options: 'Say or tap',
  more: (count) => `and ${count} more`,
  waysOut: ['skip', 'back', 'repeat', 'stop', 'cancel', 'never mind'],
  help: 'What you can say',
  closeHelp: 'Close help',
  dismissNotice: 'Dismiss notice',

  privacy: {
    title: 'Privacy',
    share: 'Share page text with agents',
    note: 'If this site connects an AI agent, it can read the page and what you select. With this off, I can still answer from the page.',
    show: 'What an agent would get',
  },
  agentAsks: (question) => `Another assistant needs your answer. ${question}`,
  confirmAddress: (address) => `Shall I open ${address}? This page does not link to it. Say yes or no.`,

  nudge: 'Tap the microphone to use this page by voice.',
  loadFailed: 'The voice assistant could not be loaded. Check the connection and try again.',
  language: 'Language',
  textBox: 'Type a request',
  send: 'Send',
};
