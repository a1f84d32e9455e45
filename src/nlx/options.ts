import type { FieldEntry, NavigationCommand } from '../protocol/command.js';
import { isObject } from '../protocol/unchecked.js';
import type { ConversationHandler, NlxContext } from './conversation-handler.js';

export interface NlxConfig {
  /** With none, the built-in understanding answers. */
  applicationUrl?: string;
  /** The older name of `applicationUrl`. */
  botUrl?: string;
  headers?: Record<string, string>;
  languageCode?: string;
  userId?: string;
  conversationId?: string;
  bidirectional?: boolean;
  environment?: string;
  experimental?: { completeBotUrl?: boolean; channelType?: string };
}

/** Each function carries out one classification of command, in place of the widget. */
export interface BidirectionalOptions {
  automaticContext?: boolean;
  navigation?(
    action: NavigationCommand['action'],
    destination: string | undefined,
    links: Record<string, string>,
  ): void;
  input?(fields: FieldEntry[], formElements: Record<string, Element>): void;
  custom?(action: string, payload: unknown): void;
}

export interface CreateOptions {
  config?: NlxConfig;
  input?: 'text' | 'voice' | 'voiceMini';
  bidirectional?: BidirectionalOptions;
  colorMode?: 'light' | 'dark';
  initialContext?: NlxContext;
  initializeConversation?(handler: ConversationHandler, context?: NlxContext): void;
  /** NLX's options for its own look are ignored. */
  [ignored: string]: unknown;
}

type Rule = [expected: string, fits: (value: unknown) => boolean];

const succeeds = (attempt: () => unknown): boolean => {
  try {
    return attempt() !== false;
  } catch {
    return false;
  }
};

const isString = (value: unknown): value is string => typeof value === 'string';
const oneOf = (...names: string[]): Rule => [`one of ${names.join(', ')}`, (value) => names.includes(value as string)];
const OBJECT: Rule = ['an object', isObject];
const STRING: Rule = ['a string', isString];
const BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean'];
const FUNCTION: Rule = ['a function', (value) => typeof value === 'function'];
const ADDRESS: Rule = [
  'a whole http, https, ws or wss URL',
  (value) => isString(value) && (!value || succeeds(() => /^(http|ws)s?:$/.test(new URL(value).protocol))),
];

/** By path, each after its parent. */
const RULES: Record<string, Rule> = {
  config: OBJECT,
  'config.applicationUrl': ADDRESS,
  'config.botUrl': ADDRESS,
  'config.headers': [
    'an object of HTTP header names and strings',
    (value) =>
      isObject(value) && Object.values(value).every(isString) && succeeds(() => new Headers(value as HeadersInit)),
  ],
  'config.languageCode': [
    'a language tag such as en-US',
    (value) => isString(value) && succeeds(() => Intl.getCanonicalLocales(value)),
  ],
  'config.userId': STRING,
  'config.conversationId': STRING,
  'config.bidirectional': BOOLEAN,
  'config.environment': STRING,
  'config.experimental': OBJECT,
  input: oneOf('text', 'voice', 'voiceMini'),
  colorMode: oneOf('light', 'dark'),
  initialContext: OBJECT,
  initializeConversation: FUNCTION,
  bidirectional: OBJECT,
  'bidirectional.automaticContext': BOOLEAN,
  'bidirectional.navigation': FUNCTION,
  'bidirectional.input': FUNCTION,
  'bidirectional.custom': FUNCTION,
};

/** The errors leave the value out, since it may hold a key. */
export function checkOptions(options: unknown): void {
  if (!isObject(options)) throw new TypeError('create() takes an object of options, such as { config: {} }.');
  if ('applicationUrl' in options) throw new TypeError('create(): applicationUrl belongs inside config.');
  for (const [path, [expected, fits]] of Object.entries(RULES)) {
    const value = path.split('.').reduce<unknown>((outer, key) => (isObject(outer) ? outer[key] : undefined), options);
    if (value !== undefined && value !== null && !fits(value))
      throw new TypeError(`create(): ${path} must be ${expected}.`);
  }
}
