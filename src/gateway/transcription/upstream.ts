import { Refusal } from '../http/refusal.js';
import type { Transcriber, Upstream } from '../options.js';
import { Client } from '../upstream.js';

/** Services tell the format by the ending. The rest of the name is nothing that they need. */
function fileNameOf(file: Blob): string {
  const ending = /\.(flac|mp3|mp4|mpeg|mpga|m4a|ogg|wav|webm)$/i.exec('name' in file ? String(file.name) : '');
  return `clip${ending?.[0].toLowerCase() ?? '.wav'}`;
}

/** The model is the site's choice, whatever the request names. */
export function upstreamTranscriber(upstream: Upstream): Transcriber {
  const client = new Client(upstream);
  return async ({ file, language, prompt }, signal) => {
    const answer: { text?: unknown } | null = await client.audio.transcriptions.create(
      {
        file: new File([file], fileNameOf(file), { type: file.type }),
        model: upstream.model,
        ...(language && { language }),
        ...(prompt && { prompt }),
      },
      { signal },
    );
    if (typeof answer?.text === 'string') return answer.text;
    throw new Refusal(502, 'upstream-malformed', 'The speech service gave an answer with no text in it.');
  };
}
