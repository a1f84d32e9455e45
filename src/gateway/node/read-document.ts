import { readFileSync, statSync } from 'node:fs';
import { GATEWAY_LIMITS } from '../limits.js';
import { OptionError } from '../options.js';

const MOST_BYTES = GATEWAY_LIMITS.documentLength * 4;
const CAUSES: Record<string, string> = { ENOENT: 'does not exist', EISDIR: 'is a folder', EACCES: 'may not be read' };

function decode(bytes: Buffer): string | undefined {
  const mark = bytes.toString('hex', 0, 2);
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return text.includes('\0') || /^(%PDF-|\{\\rtf)/.test(text) ? undefined : text;
  } catch {
    return undefined;
  }
}

/** Reads UTF-8, or UTF-16 with a byte-order mark. A code page cannot be told from its bytes, so it is refused. */
export function readDocument(flag: string, path: string): string {
  const wrong = (fault: string): OptionError => new OptionError(flag, `names "${path}", which ${fault}.`);
  let bytes: Buffer | undefined;
  try {
    if (statSync(path).size <= MOST_BYTES) bytes = readFileSync(path);
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    throw wrong(CAUSES[code] ?? `cannot be read (${code})`);
  }
  if (!bytes) throw wrong(`has more than ${GATEWAY_LIMITS.documentLength} characters`);
  const text = decode(bytes)
    ?.split(/\r\n?|\n/)
    .map((line) => line.trimEnd())
    .join('\n')
    .normalize()
    .trim();
  if (text === undefined) throw wrong('is not plain text in UTF-8. Save it as UTF-8 text');
  if (!text) throw wrong('is empty');
  return text;
}
