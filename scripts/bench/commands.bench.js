import { findInline } from '../../src/commands/inline.ts';
import { interpret } from '../../src/commands/interpret.ts';
import { locale } from '../../src/language/en/index.ts';

const FRAME = 1000 / 60;
const options = { locale, setting: { lang: 'en-US', today: { year: 2026, month: 2, day: 10 }, minutes: 600 } };

const VERBS = '(show|display) print archive export review share copy sign schedule attach'.split(' ');
const KINDS = 'cardiac dental renal surgical nursing billing imaging allergy pharmacy travel'.split(' ');
const THINGS = 'report chart letter order summary invoice history referral image plan'.split(' ');
const ENDINGS = ['', ' for {patient}', ' [from {date}]', ' number {number}', ' about *'];
const patient = { values: ['Mr. Pink', 'Dr. Okoye', 'Ann Lee'], required: true };

const commands = VERBS.flatMap((verb) => KINDS.flatMap((kind) => THINGS.map((thing) => [verb, kind, thing]))).map(
  ([verb, kind, thing], index) => {
    const ending = ENDINGS[index % ENDINGS.length];
    return {
      name: `${verb} ${kind} ${thing}`,
      phrases: [`${verb} [the] ${kind} ${thing}${ending}`, `${kind} ${thing} ${verb}${ending}`],
      slots: ending.includes('patient') ? { patient } : {},
      inline: 'remove',
    };
  },
);
const withExamples = commands.map(({ name }) => ({
  name,
  examples: [`i would like to ${name}`, `${name} when you have a moment`],
}));

const SYLLABLES = 'ba ke li mo nu ra se ti vo zu da fe gi ho ju'.split(' ');
const brandOf = (index) => [1, 15, 225, 3375].map((place) => SYLLABLES[Math.floor(index / place) % 15]).join('');
const products = Array.from(
  { length: 50_000 },
  (_, index) => `${brandOf(index)} ${KINDS[index % 7]} ${THINGS[index % 9]}`,
);
const shop = [{ name: 'find', phrases: ['find {product}'], slots: { product: { values: products } } }];
const prose = (length) =>
  'the patient says that the dental chart and the renal order were fine. '.repeat(200).slice(0, length);

const matching = (name, text, definitions, count, more) => ({
  name,
  limit: FRAME,
  ...more,
  run() {
    const { kind, matches = [] } = interpret(text, definitions, options);
    if (matches.length !== count) throw new Error(`${name}: ${kind}, with ${matches.length} matches.`);
  },
});
const long = { limit: undefined, runs: 4 };

export const measures = [
  matching('1,000 commands: exact', 'please print the dental chart for doctor okoye', commands, 1),
  matching('1,000 commands: near miss', 'print the dentle charts for mister pink', commands, 1),
  matching('1,000 commands: free text', 'share the renal summary about last winter', commands, 1),
  matching(
    '1,000 commands: three in one breath',
    'sign renal report and copy travel order number five then print dental letter',
    commands,
    3,
  ),
  matching('1,000 commands: no match', 'what a lovely day it has been for a walk in the park', commands, 0),
  matching('1,000 commands: by examples', 'we have to archive that dental letter', withExamples, 1),
  matching('1,000 commands: 1,000 characters', prose(1000), commands, 0),
  matching('1,000 commands: 10,000 characters', prose(10_000), commands, 0, long),
  matching('50,000 values: exact', `find ${products[31_234]}`, shop, 1),
  matching('50,000 values: near miss', `find ${products[31_234]}s`, shop, 1),
  {
    name: '1,000 inline commands: 1,000 characters',
    run: () => findInline(prose(1000), commands, options),
    limit: FRAME,
  },
  {
    name: '1,000 inline commands: 10,000 characters',
    run: () => findInline(prose(10_000), commands, options),
    ...long,
  },
];
