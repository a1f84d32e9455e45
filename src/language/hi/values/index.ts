export { readers } from '../../en/values/index.js';
