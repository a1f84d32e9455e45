import type { Labels } from '../../conversation/state.js';

/** The few words that are needed before the language has loaded, or when it cannot. */
export const FIRST_LABELS = {
  lang: 'en',
  listen: 'Start voice input',
  listenToForm: 'Fill in by voice',
  type: 'Type instead',
  close: 'Close',
} satisfies Partial<Labels>;
