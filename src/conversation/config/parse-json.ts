const SPACE = /[ \t\r\n]*/y;
// eslint-disable-next-line no-control-regex -- JSON forbids these in a string
const STRING_BODY = /"(?:[^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const DEEPEST = 100;

/** Throws at the first mistake. Browsers word theirs differently, and some give no place. */
function checkSyntax(text: string): void {
  let at = 0;
  const take = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    const found = pattern.test(text);
    if (found) at = pattern.lastIndex;
    return found;
  };
  const mark = (character: string): boolean => take(SPACE) && text[at] === character && ++at > 0;
  const fail = (wanted: string): never => {
    const lines = text.slice(0, at).split(/\r\n?|\n/);
    const found = at < text.length ? JSON.stringify(text[at]) : 'the end';
    throw new Error(
      `line ${lines.length}, column ${lines.at(-1)!.length + 1}: expected ${wanted}, but found ${found}.`,
    );
  };
  const string = (): boolean => take(SPACE) && take(STRING_BODY) && (take(/"/y) || fail('a closing quote'));
  const value = (depth: number): void => {
    if (depth > DEEPEST) fail(`at most ${DEEPEST} levels`);
    const closer = mark('{') ? '}' : mark('[') ? ']' : undefined;
    if (!closer) return void (string() || take(SCALAR) || fail('a value'));
    if (mark(closer)) return;
    do {
      if (closer === '}' && !string()) fail('a name in straight double quotes');
      if (closer === '}' && !mark(':')) fail('":"');
      value(depth + 1);
    } while (mark(','));
    if (!mark(closer)) fail(`"," or "${closer}"`);
  };
  value(0);
  if (take(SPACE) && at < text.length) fail('the end');
}

/** Like `JSON.parse`, but a mistake is thrown with its line, its column and its cause. */
export function parseJson(text: string): unknown {
  const json = text.replace(/^\ufeff/, '');
  try {
    return JSON.parse(json);
  } catch (error) {
    checkSyntax(json);
    throw error;
  }
}
