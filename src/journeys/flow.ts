import type { CommandCall, Reply } from '../commands/call.js';
import type { Certainty } from '../commands/definition.js';
import type { CommandRegistry } from '../commands/registry.js';

export type { Certainty, CommandCall };

/** What a journey needs of `<voice-touchpoint>`. */
export type Touchpoint = HTMLElement & { readonly commands: CommandRegistry };

/** `lastly` is for words that nothing else on the page has a use for. */
export type Claim = Certainty | 'lastly';

export type SharedCondition = 'SUCCESS' | 'WAITING' | 'UNSUPPORTED' | 'FAILURE';

/** A condition, with whatever details the site adds for its prompt or question. */
export interface Outcome<Condition extends string = string> {
  condition: Condition | SharedCondition;
  [detail: string]: unknown;
}

export type Verdict<Condition extends string = string> = Condition | SharedCondition | Outcome<Condition>;

/** The site's callback. Returning nothing means `SUCCESS`. */
export type Handler<Request, Condition extends string = string> = (
  request: Request,
  extras: { signal: AbortSignal },
) => Verdict<Condition> | void | PromiseLike<Verdict<Condition> | void>;

/** Of a list, one is picked at random. An object has a wording for each language. */
export type Wording = Reply | Readonly<Record<string, Reply>>;

/** `{name}` in a wording stands for a detail of the outcome. A function that returns nothing leaves the default. */
export type Prompt<Request> = Wording | ((request: Request, outcome: Outcome) => Wording | undefined);

/** By condition. `START` is what `start()` asks. */
export type Prompts<Request, Condition extends string = string> = Partial<
  Record<Condition | SharedCondition | 'START', Prompt<Request>>
>;

/** The site's own prompts, which may depend on the request. */
export type SitePrompts<Request> = Prompts<Request> | ((request: Request) => Prompts<Request>);

/** What a condition needs from the visitor. */
export interface Question<Request> {
  /** As for `ask`: free text unless given. */
  expects?: Parameters<CommandCall['ask']>[1];
  /** Whole phrases that answer too, where `expects` would not know them. */
  alsoSaid?: readonly { phrases: readonly string[]; answer: unknown }[];
  /** The request with the answer in it. Undefined if the words were no answer, and are to be understood anew. */
  merge(answer: unknown): Request | undefined | Promise<Request | undefined>;
}

/** What a flow shows and says, in one language. */
export interface FlowWords<Request> {
  description: string;
  /** Shown in help. A flow that claims words `lastly` must understand the last of these. */
  samples: readonly string[];
  /** Fixed phrases, which go before a link of the same name. */
  phrases?: readonly string[];
  /** The defaults. Their keys are the flow's conditions; those of `SharedCondition` may be left out. */
  prompts: Prompts<Request>;
}

/** One kind of request, from the words to the reply. */
export interface Flow<Request> {
  /** The command's name. */
  name: string;
  /** In the language that is spoken now. */
  words(): FlowWords<Request>;
  /** Its last request is forgotten as soon as another flow gets one. */
  isBrief?: boolean;
  /** What `{name}` stands for in its prompts, beside the outcome's own details. */
  details?(request: Request, outcome: Outcome): Record<string, string>;
  handler: Handler<Request>;
  /** How sure it is that the words are for this flow. It runs for every utterance, and must be quick. */
  understands(text: string, last: Request | undefined): Claim | undefined;
  /** The request, which may refine the last one. Undefined declines the words. */
  read(text: string, last: Request | undefined): Request | undefined | Promise<Request | undefined>;
  /** A whole request from the part that the site gave to `context.set()`. Throws where that is wrong. */
  complete(given: unknown): Request;
  /** What to ask for a condition. With `'site'`, its prompt is said and the turn waits for `notify`. */
  question?(outcome: Outcome, request: Request): Question<Request> | 'site' | undefined;
  /** Whether the request counts in `voice-analytics`. Without this, each does. */
  isSearch?(request: Request): boolean;
}
