import type { AnyDefinition, SlotDefinition } from '../definition.js';
import { parsePattern, type Piece } from '../../language/pattern.js';
import { examplePieces, spokenForms } from '../phrase.js';
import { slotOf } from '../slots/slot.js';
import { keysOf } from './keys.js';
import type { Words } from './words.js';

export type Step =
  | { kind: 'keys'; keys: string[] }
  /** A wildcard has no name. */
  | { kind: 'slot'; name: string; slot: SlotDefinition }
  | { kind: 'either'; options: Step[][] }
  /** Stands where a slot was left out. */
  | { kind: 'gap' };

export interface Pattern {
  command: Command;
  steps: Step[];
  /** Keys that every fit has. */
  needed: string[];
  keys: Set<string>;
  /** The most letters that its own words can have. */
  letters: number;
  isExample: boolean;
}

/** A definition made ready for one locale. */
export interface Command {
  definition: AnyDefinition;
  words: Words;
  patterns: Pattern[];
  expressions: RegExp[];
  /** Declared or only marked. */
  slots: Map<string, SlotDefinition>;
  /** For each slot, the keys that stand before it in a phrase or an example. */
  cues: Map<string, Set<string>>;
  /** Likewise, those that stand after it. */
  trails: Map<string, Set<string>>;
}

const keysIn = (steps: Step[]): string[] =>
  steps.flatMap((step) =>
    step.kind === 'keys' ? step.keys : step.kind === 'either' ? step.options.flatMap(keysIn) : [],
  );

const hasSlot = (step: Step): boolean =>
  step.kind === 'slot' || (step.kind === 'either' && step.options.flat().some(hasSlot));

/** The keys that the steps can end or start with. */
function outerKeys(steps: Step[], side: 0 | -1): string[] {
  const step = steps.at(side);
  if (step?.kind === 'keys') return step.keys.slice(side, side ? undefined : 1);
  return step?.kind === 'either' ? step.options.flatMap((option) => outerKeys(option, side)) : [];
}

/** Takes the words that only lead to a slot off the end of the steps: "for" in "results for {patient}". */
function takeLead(steps: Step[], { links, decisive }: Words): Step[] {
  const last = steps.at(-1);
  if (last?.kind === 'keys') {
    // Directly after the verb, "in" and "on" are part of it.
    const end = last.keys.findLastIndex((key, at) => !links.has(key) || (at === 1 && decisive.has(key)));
    return last.keys.splice(end + 1).map((key) => ({ kind: 'keys', keys: [key] }));
  }
  return last && !hasSlot(last) && keysIn([last]).every((key) => links.has(key)) ? steps.splice(-1) : [];
}

function note(map: Map<string, Set<string>>, name: string, keys: string[]): void {
  map.set(name, new Set([...(map.get(name) ?? []), ...keys]));
}

function stepsOf(pieces: Piece[], command: Command): Step[] {
  const steps: Step[] = [];
  let openSlot: string | undefined;
  for (const piece of pieces) {
    if ('slot' in piece) {
      const name = (openSlot = piece.slot);
      const slot = command.slots.get(name) ?? slotOf(command.definition, name);
      const step: Step = { kind: 'slot', name, slot };
      if (name) command.slots.set(name, slot);
      note(command.cues, name, outerKeys(steps, -1));
      if (slot.required || slot.default !== undefined) {
        const lead = takeLead(steps, command.words);
        const gaps = Array.from({ length: lead.length + 1 }, (_, count): Step[] => [
          ...lead.slice(0, count),
          { kind: 'gap' },
        ]);
        steps.push({ kind: 'either', options: [[...lead, step], ...gaps] });
      } else steps.push(step);
      continue;
    }
    const options = 'either' in piece ? piece.either.map((option) => stepsOf(option, command)) : undefined;
    const keys = 'text' in piece ? keysOf(piece.text, command.words) : [];
    let added: Step[] = keys.length ? [{ kind: 'keys', keys }] : [];
    if (options) added = options.length > 1 ? [{ kind: 'either', options }] : options.flat();
    if (!added.length) continue;
    if (openSlot) note(command.trails, openSlot, outerKeys(added, 0));
    openSlot = undefined;
    steps.push(...added);
  }
  return steps;
}

function patternOf(pieces: Piece[], command: Command, isExample: boolean): Pattern {
  const steps = stepsOf(pieces, command);
  const keys = keysIn(steps);
  const needed = steps.flatMap((step) => (step.kind === 'keys' ? step.keys : []));
  return { command, steps, needed, keys: new Set(keys), letters: keys.join('').length, isExample };
}

function compile(definition: AnyDefinition, words: Words): Command {
  const { phrases = [], aliases = [], examples = [] } = definition;
  const slots = new Map(Object.keys(definition.slots ?? {}).map((name) => [name, slotOf(definition, name)]));
  const command: Command = {
    definition,
    words,
    slots,
    patterns: [],
    expressions: [],
    cues: new Map(),
    trails: new Map(),
  };
  for (const said of [...phrases, ...aliases].flatMap(spokenForms)) {
    if (typeof said === 'string') command.patterns.push(patternOf(parsePattern(said), command, false));
    else command.expressions.push(new RegExp(said.source, `${said.flags.replace(/[giy]/g, '')}i`));
  }
  for (const example of examples) command.patterns.push(patternOf(examplePieces(example), command, true));
  return command;
}

const compiled = new WeakMap<AnyDefinition, Command>();

export function commandOf(definition: AnyDefinition, words: Words): Command {
  let command = compiled.get(definition);
  if (command?.words !== words) compiled.set(definition, (command = compile(definition, words)));
  return command;
}
