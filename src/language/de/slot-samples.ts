import type { SlotSamples } from '../matching.js';

const figure = (amount: number): string => String(amount).replace('.', ',');

export const slotSamples: SlotSamples = {
  number: figure,
  ordinal: (amount) => `${amount}.`,
  money: (amount) => `${figure(amount)} Euro`,
  duration: (seconds) => (seconds % 60 || seconds < 120 ? `${seconds} Sekunden` : `${seconds / 60} Minuten`),
  date: '3. März',
  time: '15 Uhr',
  text: 'etwas',
  person: 'Anna Schmidt',
  city: 'Hamburg',
  state: 'Bayern',
  country: 'Österreich',
  colour: 'rot',
  color: 'rot',
  language: 'Französisch',
};
