import type { SlotSamples } from '../matching.js';

export const slotSamples: SlotSamples = {
  number: (amount) => `${amount}`,
  ordinal: (amount) => `${amount}º`,
  money: (amount) => `${amount} euros`,
  duration: (seconds) => (seconds % 60 || seconds < 120 ? `${seconds} segundos` : `${seconds / 60} minutos`),
  date: '3 de março',
  time: '15h30',
  text: 'alguma coisa',
  person: 'Ana Ribeiro',
  city: 'Lisboa',
  state: 'Bahia',
  country: 'Portugal',
  colour: 'azul',
  color: 'azul',
  language: 'francês',
};
