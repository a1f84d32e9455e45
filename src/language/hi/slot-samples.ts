import type { SlotSamples } from '../matching.js';

const ORDINALS = ['', 'पहला', 'दूसरा', 'तीसरा', 'चौथा', 'पाँचवाँ', 'छठा'];

export const slotSamples: SlotSamples = {
  number: (amount) => `${amount}`,
  ordinal: (amount) => ORDINALS[amount] || `${amount}वाँ`,
  money: (amount) => `${amount} रुपये`,
  duration: (seconds) => (seconds % 60 || seconds < 120 ? `${seconds} सेकंड` : `${seconds / 60} मिनट`),
  date: '3 मार्च',
  time: 'दोपहर 3 बजे',
  text: 'किताब',
  person: 'प्रिया शर्मा',
  city: 'जयपुर',
  state: 'राजस्थान',
  country: 'भारत',
  colour: 'लाल',
  color: 'लाल',
  language: 'हिन्दी',
};
