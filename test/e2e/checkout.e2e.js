import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { say, speak, tapMicrophone, useSite } from './support/site.js';

describe('the demo checkout', () => {
  const site = useSite();

  it('is completed by utterances alone', async () => {
    const page = await site.open('/');
    await Promise.all([page.waitForNavigation(), speak(page, 'go to checkout')]);
    await page.evaluate(() => {
      window.replies = [];
      document.addEventListener('voice-reply', ({ detail }) => window.replies.push(detail.text));
    });
    await tapMicrophone(page);
    let turns = 0;
    const hear = async (text) => {
      await say(page, text);
      await page.waitForFunction((count) => window.replies.length === count, {}, ++turns);
      return page.evaluate(() => window.replies.at(-1));
    };
    const isConfirmed = () => page.$eval('#confirmation', (element) => element.checkVisibility());

    await hear("I'm Amara Okafor and my email is amara at example dot com");
    await hear('phone nine three seven five five five oh one four two');
    await hear('next');
    await hear('I live at 12 Elm Street in Akron Ohio, postal code four five four');
    await hear('change the city to Dayton');
    await hear('delivery time evening');
    await hear('go to the delivery notes field');
    await hear('ring twice comma then wait period');
    await hear('click next');
    assert.match(await hear("what's missing"), /Enter a ZIP code with 5 digits/);
    await hear('postal code four five four oh two');
    await hear('next page');
    await hear('pay on delivery');
    assert.match(await hear('click place order'), /yes or no/);
    assert.equal(await isConfirmed(), false);

    const sent = await page.$eval('#checkout', (form) => Object.values(Object.fromEntries(new FormData(form))));
    for (const value of [
      'Amara',
      'Okafor',
      'amara@example.com',
      '(937) 555-0142',
      '12 Elm Street',
      'Dayton',
      '45402',
      'Ring twice, then wait.',
    ]) {
      assert.ok(sent.includes(value), `${value} is among ${sent}`);
    }
    assert.match(await page.$eval('[name=time-of-day]', ({ value }) => value), /evening/i);
    await hear('yes');
    assert.equal(await isConfirmed(), true);
    assert.deepEqual(page.errors, []);
  });
});
