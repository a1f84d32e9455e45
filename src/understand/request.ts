import type { SlotDefinition } from '../commands/definition.js';
import type { BuiltIn } from '../language/lexicon.js';
import type { Locale } from '../language/locale.js';
import type { Setting } from '../language/readers.js';
import type { Command } from '../protocol/command.js';
import type { FormContext } from '../protocol/context.js';

export interface Choice {
  label: string;
  /** Other words that pick it. */
  aliases?: string[];
  commands: Command[];
}

/** Stands until the next turn. */
export interface Question {
  prompt: string;
  suggestions: string[];
  /** What to do for each answer. */
  choices?: Choice[];
  /** The field whose value is asked for. */
  fieldId?: string;
  /** What a plain "yes" sets going. */
  confirms?: Command[];
  /** What a site's handler awaits: an answer of this kind or, with `site`, none from the visitor. */
  expects?: SlotDefinition | 'yes-no' | 'site';
  /** Said before the prompt, the first time only. */
  lead?: string;
}

/** What one turn leaves for the next. */
export interface Memory {
  question?: Question;
  /** The ids of the fields just written, which a correction is likely to be about. */
  recent: string[];
  reply?: string;
  /** How often in a row a handler's question has had no answer. */
  misses?: number;
  /** Where the question was asked: the page's address, and the form that was spoken to. */
  place?: { url: string; scope?: object };
  /** The last words named a secret and stopped short of it. */
  secretFollows?: boolean;
}

/** What is going on that changes what words mean. */
export interface Situation {
  mode: 'mixed' | 'dictation' | 'commands';
  guiding: boolean;
  /** Numbers are showing on the page. */
  numbered: boolean;
}

export interface SiteMatch {
  understanding: Understanding;
  /** `whole`: a phrase with no slots. `weak`: a loose fit, a near miss, or a likeness to examples. `any`: a phrase that takes all. */
  fit: 'whole' | 'slots' | 'weak' | 'any';
  beats(filling: Understanding): boolean;
}

/** The site's commands. The code behind it loads only on a page that has some. */
export interface SiteGrammar {
  /** With `fixed`, only phrases that carry none of the words onward. */
  match(request: Request, fixed?: boolean): SiteMatch | undefined;
  /** The answer to a handler's question. */
  answer(request: Request, isCommand: () => Understanding | undefined): Understanding | undefined;
  renamed: ReadonlyMap<BuiltIn, string>;
  samples(): string[];
}

export interface Request {
  text: string;
  context: FormContext;
  locale: Locale;
  setting: Setting;
  site?: SiteGrammar;
  memory: Memory;
  situation?: Situation;
}

/** With no commands and nothing else set, the words were not understood. */
export interface Understanding {
  commands: Command[];
  question?: Question;
  /** Why something that was understood cannot be done. */
  refusal?: string;
  /** Something to say that is no failure. */
  remark?: string;
  cancelled?: boolean;
  /** For the handler that asked. */
  answer?: { value: unknown };
  /** Guesses, of which the first that the page has something for is run. With none, the words were not understood. */
  otherwise?: Command[];
  /** The words end in a long text, so no command is looked for in them. */
  prose?: boolean;
}
