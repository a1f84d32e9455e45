import { click, hideNumbers, listTargets } from '../../../src/page/actions/index.ts';
import { override } from '../../support/override.js';
import { cleanUpAfterEach } from '../setup.js';

export * from '../setup.js';

/** Call once in each file's `describe`. A spoken command comes with no user activation. */
export function speakInEach() {
  let activation;
  cleanUpAfterEach();
  beforeEach(() => (activation = override(navigator, 'userActivation', { isActive: false })));
  afterEach(() => {
    activation.restore();
    hideNumbers();
  });
}

export const targetNames = () => listTargets().map(({ name }) => name);
export const target = (name) => listTargets().find((one) => one.name === name);
export const clickOn = (name) => click(target(name));
export const byId = (id) => document.getElementById(id);

/** Notes the button of each submission, and keeps the page where it is. */
export function submissions(container) {
  const sent = [];
  container.addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push(event.submitter?.textContent ?? null);
  });
  return sent;
}
