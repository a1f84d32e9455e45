import type { Problem } from '../../protocol/command.js';
import type { RecognitionRequest } from '../../protocol/speech.js';
import { transcriptionProblem } from './problems.js';
import { encodeWav } from './wav.js';

/** An OpenAI-compatible `/v1/audio/transcriptions` endpoint. */
export interface TranscriptionService {
  url: string;
  model?: string | null;
  headers?(): HeadersInit | undefined | Promise<HeadersInit | undefined>;
}

const DEFAULT_MODEL = 'whisper-1';
/** Whisper reads the last 224 tokens of a prompt, and the words that matter most come first. */
const LONGEST_PROMPT = 600;
const LONGEST_PHRASE = 60;
const LARGEST_ANSWER = 1_000_000;
/** The codes that speech services know these languages by. */
const LANGUAGES: Partial<Record<string, string>> = { nb: 'no', fil: 'tl', iw: 'he', in: 'id', cmn: 'zh' };
/** Whisper's note of a sound that is not speech, such as `[BLANK_AUDIO]`. */
const SOUND_NOTE = /^(\[[^\]]*\]|\([^)]*\))$/;
const STATUSES: Partial<Record<number, string>> = {
  401: 'it refused the request',
  403: 'it refused the request',
  413: 'the recording was too long for it',
  429: 'it is busy',
};

/** ISO 639-1. A service refuses any other code, and works the language out if it gets none. */
function languageOf(lang: string): string | undefined {
  const [subtag = ''] = lang.toLowerCase().split(/[-_]/);
  return /^[a-z]{2,3}$/.test(subtag) ? (LANGUAGES[subtag] ?? (subtag.length === 2 ? subtag : undefined)) : undefined;
}

function promptOf(phrases: string[]): string {
  let prompt = '';
  for (const phrase of new Set(phrases.map((given) => given.replace(/\s+/g, ' ').trim()))) {
    if (!phrase || phrase.length > LONGEST_PHRASE) continue;
    const longer = prompt ? `${prompt}, ${phrase}` : phrase;
    if (longer.length > LONGEST_PROMPT) break;
    prompt = longer;
  }
  return prompt;
}

function formOf(clip: Float32Array, { lang, phrases }: RecognitionRequest, model: string): FormData {
  const form = new FormData();
  form.set('file', encodeWav(clip), 'speech.wav');
  for (const [name, value] of Object.entries({ model, language: languageOf(lang), prompt: promptOf(phrases) })) {
    if (value) form.set(name, value);
  }
  return form;
}

/** Undefined past the limit, where it stops reading. */
async function readBody({ body }: Response): Promise<string | undefined> {
  const reader = body?.getReader();
  const decoder = new TextDecoder();
  let text = '';
  let bytes = 0;
  for (let read = await reader?.read(); read?.value; read = await reader?.read()) {
    if ((bytes += read.value.length) > LARGEST_ANSWER) return undefined;
    text += decoder.decode(read.value, { stream: true });
  }
  return text;
}

function textOf(body: string): string | Problem {
  try {
    const { text } = JSON.parse(body) as { text: string };
    const words = text.replace(/\s+/g, ' ').trim();
    return SOUND_NOTE.test(words) ? '' : words;
  } catch {
    return transcriptionProblem('transcription-malformed');
  }
}

/** The words in a clip, which may be none, or what went wrong. Abort `signal` afterwards, to drop an unread body. */
export async function transcribe(
  clip: Float32Array,
  request: RecognitionRequest,
  service: TranscriptionService,
  signal: AbortSignal,
): Promise<string | Problem> {
  let failure = 'the page could not give the request its headers';
  try {
    const headers = new Headers(await service.headers?.());
    // The browser writes this one, with the boundary between the parts.
    headers.delete('content-type');
    failure = 'it could not be reached';
    const body = formOf(clip, request, service.model || DEFAULT_MODEL);
    const response = await fetch(service.url, { method: 'POST', headers, body, signal });
    const { ok, status } = response;
    if (!ok) return transcriptionProblem('transcription-failed', `${STATUSES[status] ?? 'an error'} (HTTP ${status})`);
    failure = 'its answer was cut off';
    const answer = await readBody(response);
    return answer === undefined ? transcriptionProblem('transcription-too-large') : textOf(answer);
  } catch {
    return transcriptionProblem('transcription-failed', failure);
  }
}
