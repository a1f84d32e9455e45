import { isAbsolute, join, relative, sep } from 'node:path';
import { UsageError } from '../setup/command.mjs';
import { isFile, LINE_BREAK, readText } from './read-text.mjs';

const KEYS = ['id', 'tags', 'say', 'lang', 'now', 'page', 'expect', 'focus', 'free', 'app', 'command'];
const MISTAKES_SHOWN = 20;
const ONE_A_LINE = 'Write each case as one object on one line.';

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const isText = (value) => typeof value === 'string' && value.trim() !== '';

function demand(condition, cause) {
  if (!condition) throw new UsageError(cause);
}

function parseObject(json, advice) {
  let value;
  try {
    value = JSON.parse(json);
  } catch (error) {
    throw new UsageError(`not valid JSON (${error.message}). ${advice}`);
  }
  demand(isObject(value), `not a JSON object. ${advice}`);
  return value;
}

/** One text may stand for a list of one. */
function texts(entry, key) {
  const list = [entry[key] ?? []].flat();
  demand(list.every(isText), `"${key}" must be a list of texts, none of them empty.`);
  return list.map((text) => text.trim());
}

function fileWithin(folder, entry, key) {
  demand(isText(entry[key]), `"${key}" must be the path of a file in the folder.`);
  const path = relative(folder, join(folder, entry[key].trim().replaceAll('\\', '/')));
  demand(!isAbsolute(path) && path.split(sep)[0] !== '..', `"${key}" is ${entry[key]}, which is outside the folder.`);
  demand(isFile(join(folder, path)), `"${key}" is ${entry[key]}, and the folder has no such file.`);
  return path.replaceAll(sep, '/');
}

function acceptedValues(selector, accepted) {
  const values = [accepted].flat().map((value) => {
    if (['string', 'number', 'boolean'].includes(typeof value)) return String(value);
    demand(/^\d+$/.test(value?.digits), `"expect" for ${selector} must hold texts, or {"digits": "123"}.`);
    return { digits: String(value.digits) };
  });
  demand(values.length, `"expect" for ${selector} accepts no value. Write [""] for an empty field.`);
  return values;
}

function formCase(folder, entry) {
  const page = fileWithin(folder, entry, 'page');
  demand(isObject(entry.expect), '"expect" must map selectors to accepted values, as in {"#city": ["Leeds"]}.');
  demand(entry.focus == null || isText(entry.focus), '"focus" must be a selector.');
  const expect = Object.entries(entry.expect).map(([selector, accepted]) => ({
    selector,
    accepted: acceptedValues(selector, accepted),
  }));
  return { page, expect, focus: entry.focus, free: texts(entry, 'free') };
}

function commandCase(folder, entry) {
  const app = fileWithin(folder, entry, 'app');
  const { commands, lang } = parseObject(readText(join(folder, app)), `See ${app}.`);
  demand(Array.isArray(commands) && commands.every(isObject), `${app} must hold {"commands": [{"name": …}]}.`);
  demand(
    entry.command === null || commands.some(({ name }) => name === entry.command),
    `"command" must be null or the name of a command in ${app}, not ${JSON.stringify(entry.command)}.`,
  );
  return { commands, command: entry.command, ...(lang && { lang }) };
}

function isLanguageTag(lang) {
  try {
    return Boolean(new Intl.Locale(lang));
  } catch {
    return false;
  }
}

function readCase(folder, entry) {
  demand(!('contains' in entry), 'only form cases and command cases are scored, not structured data.');
  const unknown = Object.keys(entry).find((key) => !KEYS.includes(key));
  demand(unknown === undefined, `"${unknown}" is not a key of a case. The keys are ${KEYS.join(', ')}.`);
  demand(isText(entry.id) || typeof entry.id === 'number', '"id" must name the case.');
  demand(entry.page || entry.app, 'a case needs "page" (for a form) or "app" (for a command).');
  const say = texts(entry, 'say');
  demand(say.length, '"say" must list what is said.');
  const lang = entry.lang ?? 'en-US';
  demand(isLanguageTag(lang), `"lang" is ${JSON.stringify(lang)}, not a language tag such as "en-US".`);
  // A date alone would be read as UTC, and so be the day before in the browser's time zone.
  const now = /^\d{4}-\d\d-\d\d$/.test(entry.now) ? `${entry.now}T12:00:00` : entry.now;
  demand(
    now == null || (/^\d{4}-\d\d-\d\d[T ]/.test(now) && !Number.isNaN(Date.parse(now))),
    `"now" is ${JSON.stringify(now)}, not a time such as "2030-01-31T12:00:00".`,
  );
  const kind = entry.app ? commandCase : formCase;
  return { id: String(entry.id), tags: texts(entry, 'tags'), say, lang, now, ...kind(folder, entry) };
}

/** The cases in a folder's cases.jsonl. If any has a mistake, the error lists each with its line. */
export function readCases(folder) {
  const file = join(folder, 'cases.jsonl');
  const cases = new Map();
  const mistakes = [];
  const content = readText(file);
  demand(!content.trimStart().startsWith('['), `${file} is a JSON list. ${ONE_A_LINE}`);
  for (const [index, text] of content.split(LINE_BREAK).entries()) {
    if (!text.trim()) continue;
    const line = index + 1;
    try {
      const found = readCase(folder, parseObject(text.trim(), ONE_A_LINE));
      demand(!cases.has(found.id), `the id "${found.id}" is also on line ${cases.get(found.id)?.line}.`);
      cases.set(found.id, { ...found, line });
    } catch (error) {
      mistakes.push(`${file}, line ${line}: ${error.message}`);
    }
  }
  const more = mistakes.length > MISTAKES_SHOWN ? [`… and ${mistakes.length - MISTAKES_SHOWN} more.`] : [];
  demand(!mistakes.length, [...mistakes.slice(0, MISTAKES_SHOWN), ...more].join('\n'));
  demand(cases.size, `${file} has no cases.`);
  return [...cases.values()];
}
