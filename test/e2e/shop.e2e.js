import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { speak, useSite } from './support/site.js';

describe('the demo shop', () => {
  const site = useSite();

  it('goes through every condition', async () => {
    const page = await site.open('/shop.html');
    await page.waitForSelector('#results li');
    await page.evaluate(() => document.addEventListener('voice-reply', ({ detail }) => (window.reply = detail.text)));
    const texts = (selector) => page.$$eval(selector, (found) => found.map(({ textContent }) => textContent));
    const press = (selector) => page.$eval(selector, (control) => control.click());
    const replied = (text) => page.waitForFunction((wanted) => window.reply === wanted, {}, text);
    const says = async (sentence, reply) => {
      await page.$eval('voice-touchpoint', (touchpoint, text) => touchpoint.sendText(text), sentence);
      assert.equal(await page.evaluate(() => window.reply), reply, sentence);
    };

    await speak(page, 'onions');
    await replied('Here is what I found for onions.');
    await page.$eval('voice-touchpoint', (touchpoint) => touchpoint.toggleAttribute('muted', true));
    assert.deepEqual(await texts('#results strong'), ['Red Onions', 'Organic Onions']);
    await says('show me organic ones', 'Here is what I found for organic onions.');
    await says('add two of them to my cart', 'Added organic onions to your cart.');
    await says('Shampoo under five dollars, cheapest first.', 'Here is what I found for shampoo.');
    assert.deepEqual(await texts('#results strong'), ['Baby Shampoo', 'Herbal Shampoo']);
    await says('tamatar', 'Here is what I found for Tomatoes.');
    await says('caviar', 'Sorry, I could not find caviar.');
    await says('honey', 'Sorry, we are out of honey.');
    await says('add honey to my cart', 'Sorry, we are out of honey, so I added nothing.');
    await says('best rated noodles', 'Sorry, that is not possible here.');
    await press('#offline');
    await says('noodles in grocery', 'Sorry, something went wrong. Please try again.');
    await press('#offline');

    await says('add something to my cart', 'What would you like to add to your cart?');
    await says('juice', 'Which should I add: Mango Juice 500 ml or Apple Juice 1 l?');
    await says('the mango one', 'How many should I add?');
    await says('three bottles', 'Added Mango Juice 500 ml to your cart.');
    await says('add two packs of tea to my cart', 'There are several. Please pick the one to add on the screen.');
    await press('[aria-label="Pick Oolong Tea"]');
    await replied('Added Oolong Tea to your cart.');
    assert.deepEqual(await texts('#cart li'), ['2 × Organic Onions', '3 × Mango Juice 500 ml', '2 × Oolong Tea']);

    await says('show my orders', 'You have no orders yet.');
    await press('#place');
    await says('where is my last order', 'Here is your last order.');
    await says('show my third order', 'Sorry, I could not find that order.');
    await says('cancel my first order', 'Do you want to cancel your first order?');
    await says('no', 'All right, I have kept your first order.');
    await says('cancel my last order', 'Do you want to cancel your last order?');
    await page.$eval('voice-touchpoint', (touchpoint) => touchpoint.sendText('yes'));
    await replied('I have cancelled your last order.');
    assert.match((await texts('#orders li'))[0], /cancelled$/);

    await page.type('#query', 'tea\n');
    await says('green ones', 'Here is what I found for green tea.');
    assert.deepEqual(await texts('#results strong'), ['Green Tea']);
    await says('noodles', 'Here is what I found for noodles.');
    assert.match((await texts('#worth'))[0], /\d+ voice \(\d with a click\), 1 typed \(0 with a click\)/);
    assert.deepEqual(page.errors, []);
  });
});
