/** The encoding that a file's first bytes give away. JSON opens with an ASCII character, so UTF-16 needs no mark. */
function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

/** A file's text. It throws where the bytes are in some other encoding than the one that they or the server name. */
export function decode(bytes: Uint8Array, contentType = ''): string {
  const encoding = markedEncoding(bytes) ?? /charset="?([\w-]+)/i.exec(contentType)?.[1] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const [sound = ''] = new TextDecoder().decode(bytes).split('\ufffd', 1);
    throw new Error(`line ${sound.split(/\r\n?|\n/).length}: this is not ${encoding} text. Save the file as UTF-8.`);
  }
}
