import type { CommandDefinition } from '../commands/call.js';
import type { Locale } from '../language/locale.js';
import type { Change } from '../page/change.js';
import type { Page } from '../page/page.js';
import type { Command, Result } from '../protocol/command.js';
import type { Memory, Question } from '../understand/request.js';
import type { Guide } from './actions/guide.js';
import type { History } from './history.js';
import type { PageView } from './page-view.js';
import type { Remote } from './remote/remote.js';
import type { Session } from './session.js';
import type { SiteCommands } from './site/site-commands.js';
import type { Thread } from './thread.js';

/** What goes on from one command to the next. */
export interface Desk {
  history: History;
  guide?: Guide;
  /** Loaded once the page has commands of its own. */
  site?: SiteCommands;
  /** Loaded once the page has an agent. */
  remote?: Remote;
  /** The commands whose handler has asked or waits. */
  paused?: Thread;
  /** Set while numbers are showing. `all`: on everything in view, not on the choices of a question. */
  numbers?: { hide(): void; all: boolean };
  /** The field that was last dictated into, and the text in it that the visitor has selected by voice. */
  writing?: { id: string; selected?: string };
}

/** Who sends a command, and in what turn. */
export interface Sender {
  /** The site's own commands need no confirmation, and can be asked nothing. An agent is one outside the page. */
  origin: 'visitor' | 'site' | 'agent';
  transcript?: string;
  scope?: Element;
  memory?: Memory;
  thread?: Thread;
  /** The commands that were active for this turn alone. */
  followUps?: CommandDefinition[];
  /** The action of an answer that no command has, which the site hears of through `voice-command` alone. */
  eventOnly?: string;
  /** An entry of the site's knowledge has answered in this turn. */
  answered?: boolean;
  /** The turn writes dictated text. */
  dictating?: boolean;
}

export interface Surroundings extends Sender {
  session: Session;
  page: Page;
  view: PageView;
  desk: Desk;
  locale: Locale;
}

/** What came of a command. */
export interface Done {
  result: Result;
  /** What to say. With none, the result speaks for itself. */
  reply?: string;
  /** Its error's message is in the visitor's language already. */
  isWorded?: boolean;
  change?: Change;
  /** Stands for the next turn. */
  question?: Question;
  suggestions?: string[];
  listen?: 'again' | 'stop';
  /** The site's handler has given the words back. */
  declined?: boolean;
  /** It never came to be a command, so no event and no `Turn` lists it. */
  unannounced?: boolean;
  /** Commands to run next in the same turn. */
  next?: Command[];
}

/** A command whose target has been found, and that has changed nothing yet. */
export interface Ready {
  /** The question that the visitor must say yes to. */
  confirm?: string;
  /** The refusal, if the command has been withdrawn while the visitor was asked. */
  lapsed?(): Result | undefined;
  /** What to say if the site takes the command over. */
  takenOver?: string;
  run(sender?: Sender): Done | Promise<Done>;
}

/** What to do about a command: run it, run another, ask which thing is meant, or refuse. */
export type Plan = Ready | { instead: Command; plan?: Plan } | { ask: Question } | Done;
