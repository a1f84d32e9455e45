export interface FieldOption {
  value: string;
  text: string;
  selected: boolean;
  /** The label of its `<optgroup>`. */
  group?: string;
}

/** Each key is present only where the page sets it. */
export interface FieldConstraints {
  min?: string;
  max?: string;
  step?: string;
  pattern?: string;
  minLength?: number;
  maxLength?: number;
}

/** What the markup gives away about a field's purpose, apart from its name. */
export interface FieldHints {
  autocomplete?: string;
  inputMode?: string;
  /** The element's `name` attribute. */
  name?: string;
  /** The element's `id` attribute. */
  id?: string;
  /** Where `Field.name` came from, which says how far to trust it. */
  namedBy?: 'site' | 'label' | 'nearby' | 'placeholder' | 'attribute';
}

export interface Field {
  /** Ours, not the element's; fixed for the element's life and never reused. */
  id: string;
  /** What a person would call it. */
  name: string;
  description: string;
  /** The DOM's `type` where there is one, else `contenteditable`. */
  type: string;
  placeholder: string;
  /** A boolean for a lone checkbox; a list for a checkbox group or a multiple select. */
  value: string | boolean | string[];
  /** The choices that can be picked. A radio group is one field, and so are checkboxes that share a name. */
  options?: FieldOption[];
  required: boolean;
  /** The legend, group label or heading that it stands under. */
  group?: string;
  /** Equal for fields of one form; absent outside any form. */
  form?: string;
  /** From `data-voice-aliases`. */
  aliases?: string[];
  /** From `data-voice-prompt`. */
  prompt?: string;
  constraints?: FieldConstraints;
  hints?: FieldHints;
  /** It has focus, or had it until the visitor turned to the widget. */
  focused?: boolean;
  /** Part of it is inside the viewport. */
  inView?: boolean;
  /** Why the browser or the page holds its value to be wrong. */
  invalid?: string;
  /** A secret that `data-voice-allow` lists. Its `value` is always empty. */
  secret?: boolean;
}

export interface Action {
  action: string;
  description?: string;
  schema?: object;
}

export interface Assist {
  structuredData: object[];
  webUri: string;
  selection?: string;
  text?: string;
  extras?: object;
}

/** All that any agent knows of the page, the built-in one included. Plain JSON. */
export interface PageContext {
  /** Origin and path only: query strings and fragments carry tokens. */
  url: string;
  title: string;
  lang: string;
  fields: Field[];
  destinations: string[];
  /** The names of what can be clicked, other than links and fields. */
  buttons?: string[];
  actions: Action[];
  state?: unknown;
  assist: Assist;
}

/** The context less what only questions about the page need, which costs more to collect. */
export type FormContext = Omit<PageContext, 'assist'>;
