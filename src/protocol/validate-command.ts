import type { Command, FieldEntry, FieldValue, Problem } from './command.js';
import { LIMITS } from './limits.js';
import { isObject } from './unchecked.js';

type Unchecked = Record<string, unknown>;

export type Validation = { command: Command } | { problem: Problem };

const malformed = (message: string): { problem: Problem } => ({ problem: { code: 'invalid-command', message } });
const tooLarge = (message: string): { problem: Problem } => ({ problem: { code: 'too-large', message } });

function isFieldValue(value: unknown): value is FieldValue {
  if (Array.isArray(value)) return Array.from(value).every((choice) => typeof choice === 'string');
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

function validateNavigation({ action, destination }: Unchecked): Validation {
  if (action === 'page_next' || action === 'page_previous')
    return { command: { classification: 'navigation', action } };
  if (action !== 'page_custom') {
    return malformed('The action of a navigation command must be page_next, page_previous or page_custom.');
  }
  if (typeof destination !== 'string' || !destination.trim()) {
    return malformed('A page_custom command needs a destination: the name of a link, a path or a URL.');
  }
  if (destination.length > LIMITS.destinationLength) {
    return tooLarge(`A destination may have at most ${LIMITS.destinationLength} characters.`);
  }
  return { command: { classification: 'navigation', action, destination } };
}

function validateInput({ fields }: Unchecked): Validation {
  if (!Array.isArray(fields) || !fields.length)
    return malformed('An input command needs fields: a list of { id, value }.');
  if (fields.length > LIMITS.fieldsPerCommand) {
    return tooLarge(`A command may write at most ${LIMITS.fieldsPerCommand} fields.`);
  }
  const entries: FieldEntry[] = [];
  for (const [index, entry] of (fields as unknown[]).entries()) {
    if (!isObject(entry) || typeof entry.id !== 'string')
      return malformed(`fields[${index}] needs an id, as a string.`);
    const { id, value } = entry;
    if (Array.isArray(value) && value.length > LIMITS.choicesPerValue) {
      return tooLarge(`fields[${index}].value may list at most ${LIMITS.choicesPerValue} choices.`);
    }
    if (!isFieldValue(value)) {
      return malformed(`fields[${index}].value must be a string, a finite number, a boolean or a list of strings.`);
    }
    if (String(value).length > LIMITS.valueLength) {
      return tooLarge(`fields[${index}].value may have at most ${LIMITS.valueLength} characters.`);
    }
    entries.push({ id, value: Array.isArray(value) ? [...value] : value });
  }
  return { command: { classification: 'input', fields: entries } };
}

function validateCustom({ action, payload }: Unchecked): Validation {
  if (typeof action !== 'string' || !action) return malformed('A custom command needs an action, as a string.');
  return { command: { classification: 'custom', action, ...(payload === undefined ? {} : { payload }) } };
}

/** Checks the shape of a command from any sender, and returns a copy that holds only the known keys. */
export function validateCommand(input: unknown): Validation {
  if (!isObject(input)) return malformed('A command must be an object with a classification.');
  // NLX's newer commands keep these keys inside a payload.
  const unwrapped = isObject(input.payload) ? { ...input.payload, ...input } : input;
  switch (input.classification) {
    case 'navigation':
      return validateNavigation(unwrapped);
    case 'input':
      return validateInput(unwrapped);
    case 'custom':
      return validateCustom(input);
    default:
      return malformed('The classification of a command must be navigation, input or custom.');
  }
}
