export { findText } from './find.js';
export { formatDictation, insertionFor, replacementFor } from './format.js';
export { lastParagraph, lastSentence, lastWords, removalOf } from './ranges.js';
export { noWords, type DictationWords, type Mark, type TextRange } from './words.js';
