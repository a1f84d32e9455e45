/** What an input command may carry for one field. An empty string clears it. */
export type FieldValue = string | number | boolean | string[];

export interface FieldEntry {
  id: string;
  value: FieldValue;
}

export interface NavigationCommand {
  classification: 'navigation';
  action: 'page_next' | 'page_previous' | 'page_custom';
  destination?: string;
}

export interface InputCommand {
  classification: 'input';
  fields: FieldEntry[];
}

export interface CustomCommand {
  classification: 'custom';
  action: string;
  payload?: unknown;
}

export type Command = NavigationCommand | InputCommand | CustomCommand;

/** Why something failed: a stable `code` for programs, a `message` for people. */
export interface Problem {
  code: string;
  message: string;
}

export interface FieldResult {
  id: string;
  ok: boolean;
  /** What the field holds now, read back from the page. */
  value: unknown;
  error?: Problem;
}

export interface Result {
  ok: boolean;
  error?: Problem;
  fields?: FieldResult[];
}

export interface Turn {
  text: string;
  status: 'done' | 'asking' | 'unrecognized' | 'failed';
  commands: Command[];
  results: Result[];
  reply: string;
}

export function failure(code: string, message: string): Result {
  return { ok: false, error: { code, message } };
}
