export { planDate } from './calendar.js';
export { insistOnChecks } from './checks.js';
export { planChoice } from './choose.js';
export { planSteps } from './steps.js';
export { planTaught } from './taught.js';
export { typeKeys } from './type-keys.js';
