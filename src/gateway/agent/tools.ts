import type { Command } from '../../protocol/command.js';
import type { Action } from '../../protocol/context.js';
import { validateCommand } from '../../protocol/validate-command.js';
import { isJson, type Json, type Page } from './exchange.js';

/** Services take 128 tools at most. */
const MOST_ACTIONS = 120;
/** A longer list is left to the page data, which has it anyway. */
const MOST_LISTED = 250;
const DIRECTIONS = ['up', 'down', 'top', 'bottom'];

export interface Definition {
  name: string;
  description: string;
  parameters: Json;
}

export interface Tool extends Definition {
  /** Undefined if the arguments name something that is not on the page. */
  commandOf(args: Json): unknown;
}

export const objectOf = (properties: Json, required = Object.keys(properties)): Json => ({
  type: 'object',
  properties,
  required,
});

function oneOf(choices: string[]): Json {
  const distinct = [...new Set(choices)];
  return { type: 'string', ...(distinct.length > 0 && distinct.length <= MOST_LISTED && { enum: distinct }) };
}

const listed = (choices: string[], given: unknown): string | undefined =>
  choices.find((choice) => choice === given) ??
  choices.find((choice) => typeof given === 'string' && choice.toLowerCase() === given.trim().toLowerCase());

const custom = (action: string, payload?: unknown): Command => ({ classification: 'custom', action, payload });

const FORMATS = new Map<unknown, string>([
  ['date', 'YYYY-MM-DD'],
  ['time', 'HH:MM, 24-hour'],
  ['datetime-local', 'YYYY-MM-DDTHH:MM'],
  ['month', 'YYYY-MM'],
  ['week', 'YYYY-Www'],
  ['color', '#rrggbb'],
]);

function schemaOf({ type, options, value }: Page['fields'][number]): Json {
  if (options?.length) {
    const choice = oneOf(options.map((option) => option.value).filter((choice) => typeof choice === 'string'));
    const takesSeveral = type === 'checkbox' || type === 'select-multiple' || Array.isArray(value);
    return takesSeveral ? { type: 'array', items: choice } : choice;
  }
  if (type === 'checkbox' || typeof value === 'boolean') return { type: 'boolean' };
  return { type: type === 'number' || type === 'range' ? 'number' : 'string', description: FORMATS.get(type) };
}

function fillTool({ fields }: Page): Tool {
  const ids = new Set(fields.map(({ id }) => id));
  return {
    name: 'fill',
    description: 'Write fields of the page, by id. Give only those that the visitor gave a value for.',
    parameters: objectOf(Object.fromEntries(fields.map((field) => [field.id, schemaOf(field)])), []),
    commandOf(args) {
      // Some models list every field, with null for those that they leave alone.
      const given = Object.entries(args).filter(([, value]) => value !== null);
      if (!given.every(([id]) => ids.has(id))) return undefined;
      return { classification: 'input', fields: given.map(([id, value]) => ({ id, value })) };
    },
  };
}

/** A tool whose one argument is picked from a list; none if the list is empty. */
function picker(
  name: string,
  description: string,
  [key, choices]: [string, string[]],
  make: (choice: string) => Command,
): Tool[] {
  const commandOf = (args: Json): unknown => {
    const choice = listed(choices, args[key]);
    return choice && make(choice);
  };
  return choices.length ? [{ name, description, parameters: objectOf({ [key]: oneOf(choices) }), commandOf }] : [];
}

const submitTool: Tool = {
  name: 'submit',
  description: 'Send the form, only when the visitor asks to. The page asks them to confirm.',
  parameters: objectOf({}),
  commandOf: () => custom('page.submit'),
};

/** A tool's arguments are always an object, so any other payload is wrapped in one. */
const isWrapped = (schema?: Json): boolean =>
  !!schema && Object.keys(schema).length > 0 && schema.type !== 'object' && !schema.properties;

/** A tool's name may have 64 letters, digits, hyphens and underscores. */
function toolNameOf(action: string, { actions }: Page): string {
  if (/^[\w-]{1,59}$/.test(action)) return `site_${action}`;
  const index = actions.findIndex((other) => other.action === action);
  return `site${index}_${action.replace(/[^\w-]/g, '_').slice(0, 50)}`;
}

function siteTool({ action, description, schema }: Action, page: Page): Tool {
  const wrapped = isWrapped(schema as Json | undefined);
  const parameters: Json = wrapped ? objectOf({ payload: schema }) : { type: 'object', properties: {}, ...schema };
  const required: unknown[] = Array.isArray(parameters.required) ? parameters.required : [];
  return {
    name: toolNameOf(action, page),
    description: description || action,
    parameters,
    commandOf: (args) =>
      required.every((key) => Object.hasOwn(args, String(key))) && custom(action, wrapped ? args.payload : args),
  };
}

/** Labels stay out of the descriptions: they are the page's text, and so belong with the data. */
export function toolsFor(page: Page): Tool[] {
  const actions = [...new Map(page.actions.map((action) => [action.action, action])).values()];
  return [
    ...(page.fields.length ? [fillTool(page), submitTool] : []),
    ...picker('navigate', 'Follow a link of the page.', ['destination', page.destinations], (destination) => ({
      classification: 'navigation',
      action: 'page_custom',
      destination,
    })),
    ...picker('history', 'Go back or forward in the browser.', ['direction', ['back', 'forward']], (direction) => ({
      classification: 'navigation',
      action: direction === 'back' ? 'page_previous' : 'page_next',
    })),
    ...picker('click', 'Press a button of the page.', ['name', page.buttons], (name) => custom('page.click', { name })),
    ...picker('scroll', 'Scroll the page.', ['direction', DIRECTIONS], (direction) =>
      custom('page.scroll', { direction }),
    ),
    ...actions.slice(0, MOST_ACTIONS).map((action) => siteTool(action, page)),
  ];
}

export function commandOf(name: string, args: Json, tools: Tool[]): Command | undefined {
  const checked = validateCommand(tools.find((tool) => tool.name === name)?.commandOf(args));
  return 'command' in checked ? checked.command : undefined;
}

/** The call that a command came from, to show the model its own past. */
export function callOf(command: Command, page: Page): { name: string; args: unknown } {
  if (command.classification === 'input')
    return { name: 'fill', args: Object.fromEntries(command.fields.map(({ id, value }) => [id, value])) };
  if (command.classification === 'navigation') {
    const { action, destination } = command;
    if (action === 'page_custom') return { name: 'navigate', args: { destination } };
    return { name: 'history', args: { direction: action === 'page_previous' ? 'back' : 'forward' } };
  }
  const { action, payload = {} } = command;
  const builtIn = /^page\.(click|submit|scroll)$/.exec(action)?.[1];
  return { name: builtIn ?? toolNameOf(action, page), args: isJson(payload) ? payload : { payload } };
}
