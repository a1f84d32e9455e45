import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { speak, tapMicrophone, useSite } from './support/site.js';

const formValues = () =>
  [...document.querySelectorAll('main form input')].map((input) =>
    input.type === 'checkbox' ? input.checked : input.value,
  );

describe('the built script on the demo', () => {
  const site = useSite();

  it('fills the sign-up form from the microphone, confirms aloud, and goes to pricing', async () => {
    const page = await site.open('/');
    await speak(
      page,
      'my first name is Amara, last name Okafor, email amara at example dot com, and tick the newsletter box',
    );
    await page.waitForFunction(() => window.fakeSynthesis.spoken.some((text) => text.startsWith('Filled in')));
    assert.deepEqual(await page.evaluate(formValues), ['Amara', 'Okafor', 'amara@example.com', true]);
    await Promise.all([page.waitForNavigation(), speak(page, 'go to pricing')]);
    assert.equal(new URL(page.url()).pathname, '/pricing.html');
    assert.deepEqual(page.errors, []);
  });

  it('says why where the browser has no recognition, and takes typed text', async () => {
    const page = await site.open('/', { recognition: { names: [] } });
    await tapMicrophone(page);
    const problem = await page.waitForSelector('voice-touchpoint >>> [part~="problem"]', { visible: true });
    assert.match(await problem.evaluate((element) => element.textContent), /type/i);
    const box = await page.waitForSelector('voice-touchpoint >>> [part~="text-box"]', { visible: true });
    await box.type('first name Amara');
    await box.press('Enter');
    await page.waitForFunction(() => document.querySelector('main form input').value === 'Amara');
  });
});
