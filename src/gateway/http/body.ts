import { badRequest, Refusal } from './refusal.js';

/** Counts as it reads, since a body need not declare its length. */
export async function readBody(request: Request, mostBytes: number): Promise<Blob> {
  const tooLarge = new Refusal(413, 'too-large', `The request may have at most ${mostBytes} bytes.`);
  if (Number(request.headers.get('content-length')) > mostBytes) throw tooLarge;
  const reader = (request.body as ReadableStream<Uint8Array> | null)?.getReader();
  const chunks: Uint8Array[] = [];
  for (let size = 0; reader;) {
    const { done, value } = await reader.read().catch(() => Promise.reject(badRequest('The request was cut short.')));
    if (done) break;
    size += value.length;
    if (size > mostBytes) throw tooLarge;
    chunks.push(value);
  }
  return new Blob(chunks);
}
