import type { SharedWords } from '../language.js';

export const shared: SharedWords = {
  prompts: {
    SUCCESS: 'Done.',
    WAITING: 'One moment.',
    UNSUPPORTED: 'Sorry, that is not possible here.',
    FAILURE: 'Sorry, something went wrong. Please try again.',
  },
};
