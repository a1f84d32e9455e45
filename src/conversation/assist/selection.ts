// Elements reach the other folders through this one.
export { forgetSelection, keepSelection } from '../../page/assist/selection-memory.js';
