import assert from 'node:assert/strict';
import { test } from 'node:test';
import { calls, context, json, openAgent, says, text } from './support.js';

const knowledge = 'Returns are free for 30 days.\nWe ship on weekdays.';
const RETURNS = 'Returns are free for 30 days.';
const NOT_KNOWN = 'I don’t have that information.';
const answers = (words, quote = RETURNS) => calls(['answer', { text: words, quote }]);

test('strict grounding passes only answers whose quote is in the knowledge or the page', async (t) => {
  const { ask, model } = await openAgent(t, undefined, { knowledge, grounding: 'strict', cacheSize: 0 });
  for (const [answer, expected] of [
    [answers('For a month.', 'returns are FREE for 30 days'), 'For a month.'],
    [answers('By hand.', 'Every pot is glazed by hand.'), 'By hand.'],
    [answers('For a year.', 'Returns are free for 365 days.'), NOT_KNOWN],
    [answers('For a year.', 'free'), NOT_KNOWN],
    [says('For a year.'), NOT_KNOWN],
    [calls(['ask', { text: 'Which size?' }]), 'Which size?'],
  ]) {
    model.answer = answer;
    assert.equal((await ask('how long'))[0].text, expected);
  }
});

test('strict grounding still acts, and reports on it', async (t) => {
  const { ask, send, model } = await openAgent(t, calls(['fill', { f2: 'l' }]), { knowledge, grounding: 'strict' });
  const [sent] = await ask('large');
  model.answer = says('Large it is.');
  const [say] = await send(context(), text('large'), sent, { type: 'result', id: sent.id, result: { ok: true } });
  assert.equal(say.text, 'Large it is.');
});

test('best effort passes an answer with no source', async (t) => {
  const { ask } = await openAgent(t, answers('Clay, usually.', ''), { knowledge });
  assert.equal((await ask('what are pots made of'))[0].text, 'Clay, usually.');
});

test('a repeated question is answered from the cache, with its own id, for an hour', async (t) => {
  const { ask, send, model } = await openAgent(t, answers(RETURNS), { knowledge });
  await ask('Are returns free?');
  assert.deepEqual(await send(context(), text('are returns  free', 't2')), [
    { type: 'say', text: RETURNS },
    { type: 'done', id: 't2' },
  ]);
  assert.equal(model.requests.length, 1);
  const later = Date.now() + 3_600_000;
  t.mock.method(Date, 'now', () => later);
  await ask('Are returns free?');
  assert.equal(model.requests.length, 2);
});

test('the cache serves no other page, and no conversation under way', async (t) => {
  const { ask, send, model } = await openAgent(t, answers(RETURNS), { knowledge });
  await ask('is it free');
  await ask('is it free', { url: 'https://shop.example/sale' });
  await ask('is it free', { lang: 'fr' });
  await ask('is it free', { assist: { text: 'Signed in as Ada' } });
  await send(context(), text('tell me of delivery', 't0'), { type: 'say', text: 'Weekdays.' }, text('is it free'));
  assert.equal(model.requests.length, 5);
});

const NEVER_KEPT = {
  'a field’s value': [answers(RETURNS), { fields: [{ id: 'f1', value: 'Ada' }] }],
  'a ticked box': [answers(RETURNS), { fields: [{ id: 'f1', value: true }] }],
  'a chosen option': [answers(RETURNS), { fields: [{ id: 'f1', options: [{ value: 'l', selected: true }] }] }],
  'the site’s state': [answers(RETURNS), { state: { basket: 2 } }],
  'a selection': [answers(RETURNS), { assist: { selection: 'this pot' } }],
  'a word of the visitor’s': [answers('Returns are free, Amara.')],
  'a word of their page': [answers('Returns are free, Okoye.'), { title: 'Okoye’s account' }],
  'a number from elsewhere': [answers('Returns are free for 4471.')],
  'no source in the knowledge': [says(RETURNS)],
  'a command': [calls(['answer', { text: RETURNS, quote: RETURNS }], ['submit', {}])],
  'a failure': [json(500, {})],
};
for (const [name, [answer, changes]] of Object.entries(NEVER_KEPT)) {
  test(`the cache keeps nothing of a turn with ${name}`, async (t) => {
    const { ask, model } = await openAgent(t, answer, { knowledge });
    await ask('I am Amara, are returns free', changes);
    await ask('I am Amara, are returns free', changes);
    assert.equal(model.requests.length, 2);
  });
}

test('the cache drops the least recently used', async (t) => {
  const { ask, model } = await openAgent(t, answers(RETURNS), { knowledge, cacheSize: 2 });
  const counts = [];
  for (const question of ['one', 'two', 'one', 'three', 'one', 'two']) {
    await ask(question);
    counts.push(model.requests.length);
  }
  assert.deepEqual(counts, [1, 2, 2, 3, 3, 4]);
});
