import type { SlotSamples } from '../matching.js';

const counted = (amount: number, unit: string): string => `${amount} ${unit}${amount < 2 ? '' : 's'}`;

export const slotSamples: SlotSamples = {
  number: (amount) => `${amount}`.replace('.', ','),
  ordinal: (amount) => (amount === 1 ? '1er' : `${amount}e`),
  money: (amount) => counted(amount, 'euro').replace('.', ','),
  duration: (seconds) =>
    seconds % 60 || seconds < 120 ? counted(seconds, 'seconde') : counted(seconds / 60, 'minute'),
  date: '3 mars',
  time: '15 heures',
  text: 'quelque chose',
  person: 'Camille Martin',
  city: 'Lyon',
  state: 'Bretagne',
  country: 'Canada',
  colour: 'rouge',
  color: 'rouge',
  language: 'espagnol',
};
