import type { FirstWords } from './first-words.js';

/** The words of the interface. */
export interface Labels extends FirstWords {
  /** The microphone button while listening. Saying these words needs no wake phrase. */
  stopListening: string;
  /** The same while a reply is spoken. */
  interrupt: string;

  /** The panel's name, and its heading at rest. */
  panel: string;
  /** Its heading in the other phases. */
  listening: string;
  thinking: string;
  speaking: string;
  /** Marks a conversation that is limited to one form. */
  scoped: string;
  undo: string;

  /** The marks under the heading. */
  modes: { dictation: string; commands: string };
  asleep(wakePhrase: string): string;
  paused: { silence: string; tap: string };

  /** The name of the part that scrolls. */
  conversation: string;
  /** Shown until there is something else to show. */
  welcome: string;
  speakNow: string;
  /** Read out before the transcript. */
  youSaid: string;
  /** The name of the list of fields, and the mark of one that did not take its value. */
  filled: string;
  notFilled: string;
  suggestions: string;
  /** Stands over the answers to a question, and after them for those that are not shown. */
  options: string;
  more(count: number): string;
  /** Suggestions, in lower case, that leave a question and do not answer it. */
  waysOut: string[];
  help: string;
  closeHelp: string;
  dismissNotice: string;

  /** The privacy view: its name, its switch, what the switch does, and what opens the agent's context. */
  privacy: { title: string; share: string; note: string; show: string };
  /** Puts a question that another assistant's command has raised. */
  agentAsks(question: string): string;
  confirmAddress(address: string): string;

  /** The name of the list of languages. */
  language: string;
  textBox: string;
  send: string;
}
