import { parseArgs } from 'node:util';
import { OptionError, wholeNumber, type GatewayOptions } from '../options.js';
import { localTranscriber } from './local-transcriber.js';
import { readDocument } from './read-document.js';
import { inUrl } from './server.js';

const one = { type: 'string' } as const;
const many = { type: 'string', multiple: true } as const;
const FLAGS = {
  help: { type: 'boolean', short: 'h' },
  port: one,
  host: one,
  'allow-origin': many,
  'allow-host': many,
  'trust-proxy': one,
  'rate-limit': one,
  timeout: one,
  'chat-url': one,
  'chat-model': one,
  instructions: many,
  knowledge: many,
  grounding: one,
  'max-steps': one,
  'cache-size': one,
  'transcribe-url': one,
  'transcribe-model': one,
  'transcribe-command': one,
  'transcribe-concurrency': one,
} as const;

/** A flag that would do nothing without another is a mistake worth naming. */
const NEEDS: [keyof typeof FLAGS, keyof typeof FLAGS][] = [
  ['chat-url', 'chat-model'],
  ['chat-model', 'chat-url'],
  ['instructions', 'chat-url'],
  ['knowledge', 'chat-url'],
  ['grounding', 'chat-url'],
  ['transcribe-model', 'transcribe-url'],
  ['transcribe-concurrency', 'transcribe-command'],
];

const numberOf = (text?: string): number | undefined =>
  text === undefined ? undefined : /^\d+$/.test(text) ? Number(text) : NaN;

/** What the command line calls an option of the handler. */
export function flagOf(option: string): string {
  if (option.startsWith('-')) return option;
  if (option.endsWith('.key')) return `VOICE_${option.replace('.', '_').toUpperCase()}`;
  const words = option.replace(/^(allow\w+)s$/, '$1').replace(/\.|(?=[A-Z])/g, '-');
  return `--${words.toLowerCase()}`;
}

function hostsFor(host: string, added?: string[]): string[] | undefined {
  const own = new URL(`http://${inUrl(host)}`).hostname;
  const isLoopback = /^(localhost|127\.[\d.]+|\[::1\]|\[::ffff:7f[\da-f:]+\])$/.test(own);
  return isLoopback ? ['localhost', '127.0.0.1', '[::1]', own, ...(added ?? [])] : added;
}

/** Undefined if help is wanted. */
export function readFlags(
  args: string[],
  env: NodeJS.ProcessEnv,
): { host: string; port: number; options: GatewayOptions } | undefined {
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  if (values.help || !args.length) return undefined;
  if (positionals.join(' ') !== 'serve')
    throw new TypeError('The only command is "serve". Put quotes around a value that has spaces.');
  for (const [flag, value] of Object.entries(values)) {
    if (value === '') throw new OptionError(`--${flag}`, 'needs a value.');
  }
  for (const [flag, other] of NEEDS) {
    if (values[flag] && !values[other]) throw new OptionError(`--${flag}`, `needs --${other}.`);
  }
  const { host = '127.0.0.1', 'chat-url': chatUrl, 'transcribe-url': speechUrl, 'transcribe-command': line } = values;
  if (line && speechUrl) throw new OptionError('--transcribe-command', 'cannot be used with --transcribe-url.');
  if (!URL.canParse(`http://${inUrl(host)}`)) throw new OptionError('--host', 'must be an address, with no port.');
  const read = (flag: 'instructions' | 'knowledge'): string | undefined =>
    values[flag]?.map((path) => readDocument(`--${flag}`, path)).join('\n\n');
  const options: GatewayOptions = {
    instructions: read('instructions'),
    knowledge: read('knowledge'),
    grounding: values.grounding as GatewayOptions['grounding'],
    allowOrigins: values['allow-origin'],
    allowHosts: hostsFor(host, values['allow-host']),
    trustProxy: values['trust-proxy'],
    rateLimit: numberOf(values['rate-limit']),
    timeout: numberOf(values.timeout),
    maxSteps: numberOf(values['max-steps']),
    cacheSize: numberOf(values['cache-size']),
  };
  if (chatUrl) options.chat = { url: chatUrl, model: values['chat-model'] ?? '', key: env.VOICE_CHAT_KEY?.trim() };
  if (speechUrl) {
    const model = values['transcribe-model'] ?? 'whisper-1';
    options.transcribe = { url: speechUrl, model, key: env.VOICE_TRANSCRIBE_KEY?.trim() };
  } else if (line) {
    const copies = wholeNumber('--transcribe-concurrency', numberOf(values['transcribe-concurrency']) ?? 2, 1, 64);
    options.transcribe = localTranscriber(line, copies);
  }
  return { host, port: wholeNumber('--port', numberOf(values.port) ?? 8787, 0, 65_535), options };
}
