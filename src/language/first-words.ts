/** The few words that are needed before a language has loaded, or when it cannot. */
export interface FirstWords {
  /** The language that these words are in, as BCP 47, so that a screen reader pronounces them rightly. */
  lang: string;
  /** The microphone button, floating and on a form. */
  listen: string;
  listenToForm: string;
  /** The button that opens the panel without the microphone, and the text box's hint once listening has failed. */
  type: string;
  close: string;
  /** The coach mark, where the site gives no words for it. */
  nudge: string;
  loadFailed: string;
}
