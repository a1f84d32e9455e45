import type { Json } from '../agents/nlx/messages.js';
import { analyzePageForms } from '../page/analyze.js';
import type { Command } from '../protocol/command.js';
import type { Field, PageContext } from '../protocol/context.js';
import { isObject } from '../protocol/unchecked.js';
import type { Destinations } from './destinations.js';

export const VOICE_PLUS = 'nlx:vpContext';

const stringOr = (value: unknown, otherwise: string): string => (typeof value === 'string' ? value : otherwise);

function listOf<Item>(
  value: unknown,
  key: string,
  expected: string,
  fits: (item: unknown) => boolean,
): Item[] | undefined {
  if (value === undefined || value === null) return undefined;
  if (Array.isArray(value) && value.every(fits)) return value as Item[];
  throw new TypeError(`The ${key} of "${VOICE_PLUS}" must be a list of ${expected}.`);
}

/** Lists its keys one by one, so that nothing else of the field can go out. */
function outgoing(field: Field & { filled?: boolean }, given: Json | undefined, withValues: boolean): Json {
  const { type, placeholder, required, value, options } = field;
  return {
    id: given?.id ?? field.id,
    name: stringOr(given?.name, field.name),
    description: stringOr(given?.description, field.description),
    type,
    placeholder,
    required,
    value: withValues ? value : '',
    filled: field.filled ?? (typeof value === 'boolean' ? value : value.length > 0),
    options: options?.map(({ value, text, selected }) => ({ value, text, selected: withValues && selected })),
  };
}

/** What the page has said of itself through `sendContext`, and how its ids and names relate to the widget's. */
export class DeclaredPage {
  readonly #destinations: Destinations;
  #voicePlus?: Json;
  /** The page's fields, by our id. One that the scan does not offer is not among them. */
  #fields?: Map<string, Json>;

  constructor(destinations: Destinations) {
    this.#destinations = destinations;
  }

  /** Takes in the Voice+ part of a context, and returns the rest. */
  take(context: unknown): Json {
    if (!isObject(context)) throw new TypeError(`A context must be an object, such as { "${VOICE_PLUS}": { … } }.`);
    const { [VOICE_PLUS]: voicePlus, ...rest } = context;
    if (voicePlus === undefined) return rest;
    if (!isObject(voicePlus)) throw new TypeError(`"${VOICE_PLUS}" must be an object.`);
    const hasId = (field: unknown): boolean => isObject(field) && typeof field.id === 'string';
    const fields = listOf<Json>(voicePlus.fields, 'fields', 'objects with an id', hasId);
    const names = listOf<string>(voicePlus.destinations, 'destinations', 'names', (name) => typeof name === 'string');
    this.#voicePlus = { ...voicePlus };
    this.#fields = fields && this.#match(fields);
    this.#destinations.declare(names ?? []);
    return rest;
  }

  get isDeclared(): boolean {
    return !!this.#voicePlus;
  }

  /** The page chooses among the fields of `context`; it cannot add one, or a value. */
  describe(context: PageContext, withValues: boolean): Json {
    const given = this.#voicePlus ?? {};
    const fields = context.fields.filter(({ id }) => this.#fields?.has(id) ?? true);
    return {
      [VOICE_PLUS]: {
        ...given,
        url: stringOr(given.url, context.url)
          .split(/[?#]/, 1)[0]!
          .replace(/^([a-z]+:\/\/)[^/]*@/i, '$1'),
        fields: fields.map((field) => outgoing(field, this.#fields?.get(field.id), withValues)),
        destinations: given.destinations ?? context.destinations,
      },
    };
  }

  /** The elements of the fields, by the ids that the page's handlers get. */
  formElements(): Record<string, Element> {
    return Object.fromEntries(
      Object.entries(analyzePageForms().formElements).map(([id, element]) => [this.#pageId(id), element]),
    );
  }

  toPage(command: Command): Command {
    return translate(
      command,
      (id) => this.#pageId(id),
      (name) => this.#destinations.toPage(name),
    );
  }

  toWidget(command: Command): Command {
    const ours = new Map([...(this.#fields ?? [])].map(([id, given]) => [given.id, id]));
    return translate(
      command,
      (id) => ours.get(id) ?? id,
      (name) => this.#destinations.toWidget(name),
    );
  }

  #pageId(id: string): string {
    return stringOr(this.#fields?.get(id)?.id, id);
  }

  /** A page that lists its fields by itself calls each by its `id` or `name` attribute. */
  #match(fields: Json[]): Map<string, Json> {
    const given = new Map(fields.map((field) => [field.id, field]));
    const { context } = analyzePageForms();
    const matches = new Map<string, Json>();
    for (const keyOf of [(f: Field) => f.id, (f: Field) => f.hints?.id, (f: Field) => f.hints?.name]) {
      for (const field of context) {
        const match = !matches.has(field.id) && given.get(keyOf(field));
        if (!match) continue;
        matches.set(field.id, { id: match.id, name: match.name, description: match.description });
        given.delete(match.id);
      }
    }
    return matches;
  }
}

/** The command may not have been validated yet. */
function translate(command: Command, idOf: (id: string) => string, nameOf: (name: string) => string): Command {
  if (command.classification === 'navigation' && typeof command.destination === 'string')
    return { ...command, destination: nameOf(command.destination) };
  if (command.classification === 'input' && Array.isArray(command.fields))
    return { ...command, fields: command.fields.map((entry) => ({ ...entry, id: idOf(entry?.id) })) };
  return { ...command };
}
