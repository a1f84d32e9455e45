import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { speak, useSite } from './support/site.js';

describe('the demo travel search', () => {
  const site = useSite();

  it('goes through every condition', async () => {
    const page = await site.open('/travel.html');
    await page.waitForSelector('#cities option');
    await page.evaluate(() => {
      Object.assign(window, { replies: [], marks: [] });
      document.addEventListener('voice-reply', ({ detail }) => window.replies.push(detail.text));
      document.addEventListener('voice-analytics', ({ detail }) =>
        window.marks.push(`${detail.source} ${detail.type}`),
      );
    });
    const send = (text) => page.$eval('voice-touchpoint', (element, words) => element.sendText(words), text);
    const hear = async (text, reply) => assert.match((await send(text)).reply, reply, text);
    const replied = (text) => page.waitForFunction((words) => window.replies.at(-1)?.includes(words), {}, text);
    const texts = (selector) => page.$$eval(selector, (all) => all.map(({ textContent }) => textContent));
    const tap = (selector) => page.$eval(selector, (element) => element.click());

    await speak(page, 'Pune to Goa');
    await replied('6 departures');
    await page.$eval('voice-touchpoint', (element) => element.stop());
    await hear('only the direct ones', /4 departures/);
    await hear('cheapest first', /4 departures/);
    assert.deepEqual(await texts('.service button'), ['₹660', '₹792', '₹810', '₹972']);
    await hear('make it Sunday', /4 departures/);
    assert.match((await texts('#results h2'))[0], /^Pune to Goa, Sunday/);
    await tap('.service button');
    assert.equal(await page.evaluate(() => window.marks.at(-1)), 'voice click');

    await hear('for nine adults', /no tickets left/);
    await hear('Goa to Bangalore', /nothing on that route/);
    await hear('refundable buses from Pune to Goa', /not possible here/);

    await hear('trains from Delhi', /^Where are you going/);
    await hear('Atlantis', /can’t search for that place/);
    await hear('Bombay', /Which station are you going to/);
    await hear('Dadar', /3 departures/);
    assert.deepEqual(await texts('#results h2'), ['Delhi to Mumbai Dadar']);

    await hear('a bus to Chenai tomorrow evening for two adults and a child, back on Sunday', /^Where are you leaving/);
    await hear('from Atlantis', /can’t search from there/);
    await hear('Bangalore', /one departure/);
    assert.match((await texts('#results h2')).join(), /^Bengaluru to Chennai, .*Chennai to Bengaluru, Sunday/);

    await hear('Mumbai to Goa', /Which station are you leaving from/);
    await tap('#choices button');
    await replied('3 departures');
    assert.deepEqual(await texts('#results h2'), ['Mumbai Dadar to Goa']);

    await hear('morning flights from Delhi to Goa', /One moment/);
    await replied('one departure');

    await tap('#outage');
    await hear('Pune to Goa', /went wrong/);
    await tap('#outage');

    await page.$eval('#source', (input) => (input.value = 'Delhi'));
    await page.$eval('#destination', (input) => (input.value = 'Pune'));
    await tap('#search button');
    assert.equal(await page.evaluate(() => window.marks.at(-1)), 'typed search');
    await hear('tomorrow evening', /one departure/);
    assert.deepEqual(await texts('.service b'), ['Train 19:00 – 15:00']);

    assert.equal((await send('scroll to the top')).commands[0].action, 'page.scroll');
    await Promise.all([page.waitForNavigation(), speak(page, 'go to pricing')]);
    assert.match(page.url(), /pricing/);
    assert.deepEqual(page.errors, []);
  });
});
