import { withDeadline } from '../deadline.js';
import { readBody } from '../http/body.js';
import { badRequest, Refusal } from '../http/refusal.js';
import { GATEWAY_LIMITS } from '../limits.js';
import type { Clip, Settings } from '../options.js';
import { explain } from '../upstream.js';
import { upstreamTranscriber } from './upstream.js';

async function readForm(request: Request): Promise<FormData> {
  const body = await readBody(request, GATEWAY_LIMITS.audioBodyBytes);
  const headers = { 'content-type': request.headers.get('content-type') ?? '' };
  return new Response(body, { headers })
    .formData()
    .catch(() => Promise.reject(badRequest('The request must be multipart/form-data, with the audio as "file".')));
}

function clipOf(form: FormData): Clip {
  const file = form.get('file');
  const language = form.get('language') ?? '';
  const prompt = form.get('prompt') ?? '';
  if (!file || typeof file === 'string' || !file.size) throw badRequest('The request needs audio, as "file".');
  if (typeof language !== 'string' || !/^([a-z]{2,3}([-_][\w-]{1,40})?)?$/i.test(language))
    throw badRequest('"language" must be a language code, such as en.');
  if (typeof prompt !== 'string' || prompt.length > GATEWAY_LIMITS.vocabularyLength)
    throw badRequest(`"prompt" must be text of at most ${GATEWAY_LIMITS.vocabularyLength} characters.`);
  if ((form.get('response_format') ?? 'json') !== 'json') throw badRequest('"response_format" can only be json.');
  return { file, language: language.split(/[-_]/)[0]?.toLowerCase() || undefined, prompt: prompt || undefined };
}

export function transcriptionRoute({ transcribe, timeout }: Settings): (request: Request) => Promise<Response> {
  const transcriber = typeof transcribe === 'object' ? upstreamTranscriber(transcribe) : transcribe;
  return async (request) => {
    if (!transcriber) {
      const message = 'Transcription is not set up. Start the gateway with --transcribe-url or --transcribe-command.';
      throw new Refusal(501, 'not-configured', message);
    }
    const clip = clipOf(await readForm(request));
    try {
      const text = await withDeadline(timeout, request.signal, (signal) => transcriber(clip, signal));
      return Response.json({ text: text.trim() });
    } catch (error) {
      throw explain(error, 'The speech service');
    }
  };
}
