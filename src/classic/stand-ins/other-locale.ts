import type * as Real from '../../language/other-locale.js';

/** Stands in for the real one where that cannot be fetched. */
export const otherLocale: typeof Real.otherLocale = (_lang, english) => Promise.resolve(english);
