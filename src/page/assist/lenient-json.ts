import { ASSIST_LIMITS } from './limits.js';

const WRAPPER = /<!\[CDATA\[|\]\]>|-->|;|<!--(?=\s{0,999}(?:[[{/]|<!\[))/y;
const COMMENTS = [
  ['//', /[\n\r]/g],
  ['/*', /\*\//g],
  ['<!--', /-->/g],
] as const;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

function endOf(pattern: RegExp, text: string, from: number): number | undefined {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** The string that opens at `start` as valid JSON, and where it ends. */
function readString(text: string, start: number): [json: string, end: number] {
  let json = '"';
  for (let at = start + 1; at < text.length;) {
    const char = text[at]!;
    if (char === '"') return [`${json}"`, at + 1];
    const escaped = char === '\\' && endOf(ESCAPE, text, at);
    if (escaped) json += text.slice(at, escaped);
    // Templates escape an apostrophe as JavaScript would. Any other stray backslash is meant as itself.
    else if (char === '\\') json += text[at + 1] === "'" ? '' : '\\\\';
    else json += char < ' ' ? JSON.stringify(char).slice(1, -1) : char;
    at = escaped || at + 1;
  }
  throw new SyntaxError('A string is not closed.');
}

/**
 * The values in JSON as sites write it: with comments, CDATA wrappers, raw line breaks, trailing commas, or several
 * values in a row. Keys named `__proto__` are dropped. It throws for anything else, and for what is too large or deep.
 */
export function parseLeniently(text: string): unknown[] {
  if (text.length > ASSIST_LIMITS.block) throw new RangeError(`It is over ${ASSIST_LIMITS.block} characters long.`);
  let json = '';
  let depth = 0;
  // Held back until it is known that a value follows.
  let gap = '';
  for (let at = 0; at < text.length;) {
    const char = text[at]!;
    const wrapperEnd = !depth && endOf(WRAPPER, text, at);
    const comment = COMMENTS.find(([opening]) => text.startsWith(opening, at));
    if (wrapperEnd) at = wrapperEnd;
    else if (comment) at = endOf(comment[1], text, at + comment[0].length) ?? text.length;
    else if (/[\s\u200b,]/.test(char)) {
      gap = char === ',' ? ',' : gap || ' ';
      at++;
    } else {
      const closes = char === '}' || char === ']';
      const [token, end] = char === '"' ? readString(text, at) : [char, at + 1];
      json += (closes ? '' : gap) + token;
      at = end;
      if (closes) depth--;
      else if (char === '{' || char === '[') depth++;
      if (depth > ASSIST_LIMITS.depth) throw new RangeError(`It is nested deeper than ${ASSIST_LIMITS.depth}.`);
      gap = closes && !depth ? ',' : '';
    }
  }
  return JSON.parse(`[${json}]`, (key, value: unknown) => (key === '__proto__' ? undefined : value)) as unknown[];
}
