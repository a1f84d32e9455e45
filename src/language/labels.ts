/** The words of the interface. */
export interface Labels {
  /** The language that these words are in, as BCP 47, so that a screen reader pronounces them rightly. */
  lang: string;

  /** The microphone button: at rest, on a form, while listening, and while a reply is spoken. */
  listen: string;
  listenToForm: string;
  stopListening: string;
  interrupt: string;
  /** The button that opens the panel without the microphone, and the text box's hint once listening has failed. */
  type: string;

  /** The panel's name, and its heading at rest. */
  panel: string;
  /** Its heading in the other phases. */
  listening: string;
  thinking: string;
  speaking: string;
  /** Marks a conversation that is limited to one form. */
  scoped: string;
  close: string;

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
  dismissNotice: string;

  textBox: string;
  send: string;
}
