/** The prompts that every journey has. */
export const SHARED_PROMPTS = {
  START: 'What are you looking for?',
  SUCCESS: 'Done.',
  WAITING: 'One moment.',
  UNSUPPORTED: 'Sorry, that is not possible here.',
  FAILURE: 'Sorry, something went wrong. Please try again.',
};
