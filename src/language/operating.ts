import type { DictationWords } from './dictation/words.js';

/** What is said while operating the page, guiding and dictating. It loads when the first of those is needed. */
export interface Operating {
  dictation: DictationWords;

  clicked(name: string): string;
  confirmClick(name: string): string;
  confirmSubmit(button: string): string;
  submitted: string;
  noForm: string;
  nothingNamed(name: string): string;
  whichNumber(count: number): string;
  numbersShown: string;
  noSuchNumber(number: number): string;
  nothingToClick: string;
  problem(field: string, message: string): string;
  moreProblems(count: number): string;
  /** For a field that may not be named. */
  someField: string;

  undone: string;
  redone: string;
  partlyUndone: string;
  nothingToUndo: string;
  nothingToRedo: string;
  stoppedListening: string;
  modes: { dictation: string; commands: string; mixed: string };
  noEditor: string;
  notFound(text: string): string;
  nothingToDelete: string;
  selected(text: string): string;

  /** `own`: the field is about the visitor. */
  ask(name: string, kind: 'own' | 'value' | 'choice' | 'choices' | 'toggle'): string;
  optionsAre(options: string): string;
  andMore(count: number): string;
  noOptions: string;
  skip: string;
  submit: string;
  guideStopped: string;
  guideDone: string;
  missing(fields: string): string;
  onlyOptional(fields: string): string;
  nothingMissing: string;
  nothingFilled: string;
  toSubmit: string;
  next: string;
  toGoOn: string;

  help: {
    reply: string;
    fill: string;
    goTo: string;
    site: string;
    sayClick(name: string): string;
    /** A sentence with `…` in it has a part to fill in. */
    sections: Record<'page' | 'form' | 'text' | 'reading' | 'listening', { title: string; sentences: string[] }>;
  };
}
