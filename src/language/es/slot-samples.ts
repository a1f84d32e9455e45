import type { SlotSamples } from '../matching.js';

const ORDINALS = 'primero segundo tercero cuarto quinto sexto séptimo octavo noveno décimo'.split(' ');

export const slotSamples: SlotSamples = {
  number: (amount) => `${amount}`,
  ordinal: (amount) => ORDINALS[amount - 1] ?? `${amount}.º`,
  money: (amount) => `${amount} euros`,
  duration: (seconds) => (seconds % 60 || seconds < 120 ? `${seconds} segundos` : `${seconds / 60} minutos`),
  date: '3 de marzo',
  time: '3 de la tarde',
  text: 'algo',
  person: 'María García',
  city: 'Valencia',
  state: 'Jalisco',
  country: 'Canadá',
  colour: 'rojo',
  color: 'rojo',
  language: 'francés',
};
