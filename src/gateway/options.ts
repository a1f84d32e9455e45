import { GATEWAY_LIMITS } from './limits.js';

/** An OpenAI-compatible service. */
export interface Upstream {
  /** The base URL, which usually ends in `/v1`. */
  url: string;
  model: string;
  key?: string;
}

export interface Clip {
  file: Blob;
  /** ISO 639, such as `en`. */
  language?: string;
  /** The page's vocabulary. */
  prompt?: string;
}

export type Transcriber = (clip: Clip, signal: AbortSignal) => Promise<string>;

export interface GatewayOptions {
  chat?: Upstream;
  transcribe?: Upstream | Transcriber;
  instructions?: string;
  knowledge?: string;
  grounding?: 'strict' | 'best-effort';
  /** The origins whose pages may call the gateway, or `*`. */
  allowOrigins?: string[];
  /** The host names that the gateway answers to. Any, if absent. */
  allowHosts?: string[];
  /** The header in which the nearest proxy writes the visitor's address. */
  trustProxy?: string;
  /** Requests a minute from one address; 0 for no limit. */
  rateLimit?: number;
  /** Seconds for one answer or transcription. */
  timeout?: number;
  /** Rounds of commands in one turn. */
  maxSteps?: number;
  /** Answers kept; 0 for no cache. */
  cacheSize?: number;
  /** Gets one line for each request and each failure, with nothing that a visitor said. */
  log?: (line: string) => void;
}

type Defaulted = 'grounding' | 'allowOrigins' | 'rateLimit' | 'timeout' | 'maxSteps' | 'cacheSize' | 'log';
export type Settings = GatewayOptions & Required<Pick<GatewayOptions, Defaulted>>;

export class OptionError extends TypeError {
  constructor(
    readonly option: string,
    readonly fault: string,
  ) {
    super(`${option} ${fault}`);
  }
}

export function wholeNumber(option: string, value: number, least: number, most: number): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new OptionError(option, `must be a whole number from ${least} to ${most}.`);
}

function webUrl(text: string): URL | undefined {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url && /^https?:$/.test(url.protocol) && !url.username && !url.password && !url.search ? url : undefined;
}

/** The messages quote neither URL nor key, since either may be a secret. */
function checkUpstream(option: string, { url, model, key }: Upstream): void {
  const parsed = webUrl(url);
  if (!parsed) throw new OptionError(`${option}.url`, 'must be an http or https URL with no password and no query.');
  if (/\/(chat\/completions|audio\/transcriptions)\/?$/.test(parsed.pathname))
    throw new OptionError(`${option}.url`, 'must be the base URL, which usually ends in /v1, not that of one route.');
  if (typeof model !== 'string' || !model.trim()) throw new OptionError(`${option}.model`, 'must name the model.');
  if (key && !/^[!-~]+$/.test(key)) throw new OptionError(`${option}.key`, 'must be ASCII with no spaces.');
}

function originOf(text: string): string {
  const url = webUrl(text);
  if (text === '*' || (url?.pathname === '/' && !text.includes('*'))) return url?.origin ?? text;
  throw new OptionError('allowOrigins', `takes origins such as https://example.com, not "${text}".`);
}

function hostOf(text: string): string {
  const url = webUrl(`http://${text}`);
  if (url?.pathname === '/') return url.hostname;
  throw new OptionError('allowHosts', `takes host names such as voice.example.com, not "${text}".`);
}

export function settle(options: GatewayOptions): Settings {
  const { chat, transcribe, trustProxy, grounding = 'best-effort' } = options;
  if (chat) checkUpstream('chat', chat);
  if (transcribe && typeof transcribe !== 'function') checkUpstream('transcribe', transcribe);
  if (grounding !== 'strict' && grounding !== 'best-effort')
    throw new OptionError('grounding', 'must be strict or best-effort.');
  if (trustProxy !== undefined && (!/^[a-z][\w-]*$/i.test(trustProxy) || /^(true|forwarded)$/i.test(trustProxy)))
    throw new OptionError('trustProxy', 'must name a header that holds plain addresses, such as X-Forwarded-For.');
  for (const name of ['allowOrigins', 'allowHosts'] as const) {
    if (!Array.isArray(options[name] ?? [])) throw new OptionError(name, 'must be a list.');
  }
  for (const name of ['instructions', 'knowledge'] as const) {
    const text = options[name] ?? '';
    if (typeof text !== 'string' || text.length > GATEWAY_LIMITS.documentLength)
      throw new OptionError(name, `must be text of at most ${GATEWAY_LIMITS.documentLength} characters.`);
  }
  return {
    ...options,
    grounding,
    allowOrigins: (options.allowOrigins ?? []).map(originOf),
    allowHosts: options.allowHosts?.map(hostOf),
    rateLimit: wholeNumber('rateLimit', options.rateLimit ?? 120, 0, 1_000_000),
    timeout: wholeNumber('timeout', options.timeout ?? 30, 1, 600),
    maxSteps: wholeNumber('maxSteps', options.maxSteps ?? 5, 1, 20),
    cacheSize: wholeNumber('cacheSize', options.cacheSize ?? 200, 0, 100_000),
    log: options.log ?? (() => {}),
  };
}
