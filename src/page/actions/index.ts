/** Operating the page. Load this with `import()`: filling a form needs none of it. */
export { click } from './click.js';
export { focusField, focusStep } from './focus-field.js';
export { findForms, type FoundForm } from './forms.js';
export { listHeadings, scrollToHeading, type Heading } from './headings.js';
export { holdSubmits, type HeldSubmit } from './hold-submits.js';
export { hideNumbers, numbered, showNumbers } from './numbers.js';
export { findPager } from './pager.js';
export { problemsOf, type FormProblem } from './problems.js';
export { leadsAway } from './risk.js';
export { scroll, type Direction } from './scroll.js';
export { submit, type SubmitResult } from './submit.js';
export { isSameTarget, listTargets, riskOf, type Risk, type Target } from './targets.js';
