import { interpret } from '../../src/commands/interpret.ts';
import { locale } from '../../src/language/en/index.ts';

export const options = { locale, setting: { lang: 'en-US', today: { year: 2026, month: 2, day: 10 }, minutes: 600 } };

/** Commands that are named after their one phrase. */
export const named = (...phrases) => phrases.map((phrase) => ({ name: String(phrase), phrases: [phrase] }));

export const matchesOf = (text, definitions, more) => interpret(text, definitions, { ...options, ...more }).matches;
export const matchOf = (...given) => matchesOf(...given)?.[0];
export const namesOf = (...given) => matchesOf(...given)?.map(({ name }) => name);

export const labs = {
  name: 'labs',
  phrases: ['(show|open) lab results for {patient} [from {day}]'],
  slots: { patient: { values: ['Mr. Pink', 'Dr. Okoye', 'Ann Lee', 'Bo Lee'], required: true }, day: 'date' },
};
