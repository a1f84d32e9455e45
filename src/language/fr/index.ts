export { locale } from '../en/index.js';
