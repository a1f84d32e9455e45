import type { AgentContext } from '../assist/agent-context.js';

type AgentField = AgentContext['fields'][number];

/** Of the room that is left when their turn comes. */
const FIELDS_SHARE = 0.7;
const LIST_SHARE = 0.25;
const TEXT_SHARE = 0.6;
/** Of the whole, for any one field, title or address. */
const ITEM_SHARE = 0.1;

const sizeOf = (value: unknown): number => (JSON.stringify(value)?.length ?? 0) + 1;

/** Those that fit, in order. */
function within<Item>(items: Item[], room: number): Item[] {
  return items.filter((item) => {
    const size = sizeOf(item);
    if (size > room) return false;
    room -= size;
    return true;
  });
}

function cut(text: string, room: number): string {
  let kept = text.slice(0, Math.max(0, room));
  // Escapes make the JSON longer than the text.
  while (kept && sizeOf(kept) > room) kept = kept.slice(0, kept.length * 0.8);
  return kept;
}

function shortened(field: AgentField, room: number): AgentField {
  if (sizeOf(field) <= room) return field;
  return {
    ...field,
    description: cut(field.description, room / 4),
    ...('value' in field && typeof field.value === 'string' && { value: cut(field.value, room / 2) }),
    ...(field.options && { options: within(field.options, room) }),
  } as AgentField;
}

/** The field with focus, those in view, the rest of their forms, and then all others. */
function byNearness(fields: AgentField[]): AgentField[] {
  const near = new Set(fields.filter(({ focused, inView }) => focused || inView).map(({ form }) => form));
  const rank = ({ focused, inView, form }: AgentField): number => (focused ? 0 : inView ? 1 : near.has(form) ? 2 : 3);
  return [...fields].sort((a, b) => rank(a) - rank(b));
}

/** A context of at most `most` characters of JSON. One that has lost something says `truncated`. */
export function fitContext(context: AgentContext, most: number): AgentContext & { truncated?: true } {
  if (sizeOf(context) <= most) return context;
  const { assist } = context;
  const item = most * ITEM_SHARE;
  const fitted: AgentContext & { truncated: true } = {
    url: cut(context.url, item),
    title: cut(context.title, item),
    lang: context.lang,
    fields: [],
    destinations: [],
    buttons: [],
    actions: [],
    assist: { structuredData: [], webUri: cut(assist.webUri, item) },
    truncated: true,
  };
  const keyLength = sizeOf('selection') + 1;
  const room = (share: number): number => (most - sizeOf(fitted) - keyLength) * share;
  const candidates = context.fields.map((field) => shortened(field, item));
  const kept = new Set(within(byNearness(candidates), room(FIELDS_SHARE)));
  fitted.fields = candidates.filter((field) => kept.has(field));
  fitted.actions = within(context.actions, room(LIST_SHARE));
  fitted.buttons = within(context.buttons ?? [], room(LIST_SHARE));
  fitted.destinations = within(context.destinations, room(LIST_SHARE));
  [fitted.state] = within([context.state], room(LIST_SHARE));
  [fitted.assist.extras] = within([assist.extras], room(LIST_SHARE));
  fitted.assist.selection = assist.selection && cut(assist.selection, room(LIST_SHARE));
  fitted.assist.text = assist.text && cut(assist.text, room(TEXT_SHARE));
  fitted.assist.structuredData = within(assist.structuredData, room(1));
  return fitted;
}
