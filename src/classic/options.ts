/** What a page may put in the global. */
interface Options {
  baseUrl?: string;
  attributes?: Record<string, unknown>;
}

export const GLOBAL = 'voiceTouchpointOptions';

const warned = new Set<string>();

export function warn(message: string): void {
  if (!warned.has(message)) console.warn(`voice-touchpoint: ${message}`);
  warned.add(message);
}

/** An element is not one. Markup with the global's name as its `id` must not choose where code is loaded from. */
const isRecord = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]';

/** The page's options. A wrong one is named in the console and left out. */
export function readOptions(): Options {
  const given: unknown = Reflect.get(window, GLOBAL) ?? {};
  const options: Options = {};
  if (!isRecord(given)) warn(`${GLOBAL} must be an object.`);
  else
    for (const [key, value] of Object.entries(given)) {
      if (value === undefined || value === null) continue;
      if (key === 'baseUrl' && typeof value === 'string') options.baseUrl = value;
      else if (key === 'attributes' && isRecord(value)) options.attributes = value;
      else warn(`${GLOBAL}.${key} is left out. The options are baseUrl, a string, and attributes, an object.`);
    }
  return options;
}
