import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { UsageError } from '../setup/command.mjs';

const MAX_BYTES = 50_000_000;

export const LINE_BREAK = /\r\n?|\n/;

export const isFile = (path) => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

/** JSON starts with an ASCII character, so UTF-16 shows by its zero byte even without a byte-order mark. */
function encodingOf([first, second]) {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

/** Reads UTF-8 or UTF-16. A legacy code page is refused, since the bytes do not tell which one it is. */
export function readText(path) {
  if (!isFile(path)) throw new UsageError(`There is no file ${path}.`);
  if (statSync(path).size > MAX_BYTES) throw new UsageError(`${path} is over the limit of ${MAX_BYTES / 1e6} MB.`);
  const bytes = readFileSync(path);
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes);
  const fault = text.search(encoding === 'utf-8' && !isUtf8(bytes) ? /\uFFFD/ : /\0/);
  if (fault < 0) return text;
  const line = text.slice(0, fault).split(LINE_BREAK).length;
  throw new UsageError(`${path}, line ${line}: the text is neither UTF-8 nor UTF-16. Save the file as UTF-8.`);
}
