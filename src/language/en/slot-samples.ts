import type { SlotSamples } from '../matching.js';

export const slotSamples: SlotSamples = {
  number: (amount) => `${amount}`,
  ordinal: (amount) => amount + ((Math.floor(amount / 10) % 10 !== 1 && ['', 'st', 'nd', 'rd'][amount % 10]) || 'th'),
  money: (amount) => `${amount} dollars`,
  duration: (seconds) => (seconds % 60 || seconds < 120 ? `${seconds} seconds` : `${seconds / 60} minutes`),
  date: 'March 3rd',
  time: '3 pm',
  text: 'something',
  person: 'Maria Garcia',
  city: 'Denver',
  state: 'Ohio',
  country: 'Canada',
  colour: 'red',
  color: 'red',
  language: 'French',
};
