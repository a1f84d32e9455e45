import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { asHeard } from '../../../scripts/accuracy/hearing.mjs';
import { playCases } from '../../../scripts/accuracy/play.mjs';
import { readCases } from '../../../scripts/accuracy/read-cases.mjs';
import { scoreCase, summarize } from '../../../scripts/accuracy/score.mjs';
import { TEST_BROWSER } from '../support/site.js';

const CASE = { id: 'a', page: 'form.html', say: ['city Zürich'], expect: { '#city': ['Zürich'] } };
const line = (changes) => JSON.stringify({ ...CASE, ...changes });

describe('npm run accuracy', () => {
  const folder = mkdtempSync(join(tmpdir(), 'cases-'));
  after(() => rmSync(folder, { recursive: true }));
  writeFileSync(
    join(folder, 'form.html'),
    '<label>City <input id="city"></label><label>Arrival <input id="day" type="date"></label><a href="/p">Pricing</a>',
  );
  writeFileSync(join(folder, 'app.json'), '{"commands": [{"name": "wave", "phrases": ["wave hello"]}]}');

  function read(content) {
    writeFileSync(join(folder, 'cases.jsonl'), content);
    return readCases(folder);
  }

  for (const [name, content] of Object.entries({
    'a byte-order mark': `\uFEFF${line()}`,
    'UTF-16': Buffer.from(`\uFEFF${line()}\r\n`, 'utf16le'),
    'big-endian UTF-16 with no mark': Buffer.from(line(), 'utf16le').swap16(),
    'blank lines': `${line()}\r\n \r\n\r\n`,
    'one text for a list': line({ say: 'city Zürich', expect: { '#city': 'Zürich' } }),
  })) {
    it(`reads cases saved with ${name}`, () => assert.deepEqual(read(content), read(line())));
  }

  for (const [mistake, message] of [
    ['{"id": "b",', /line 3: not valid JSON/],
    [line(), /line 3: the id "a" is also on line 1/],
    [line({ page: 'gone.html' }), /line 3: "page" is gone.html, and the folder has no such file/],
    [line({ page: '../form.html' }), /line 3: .* outside the folder/],
    [line({ focsu: '#city' }), /line 3: "focsu" is not a key/],
    [line({ say: [] }), /line 3: "say" must/],
    [line({ now: '01/02/2030' }), /line 3: "now" is/],
    [line({ expect: { '#city': [null] } }), /line 3: "expect" for #city/],
    ['{"id": "b", "app": "app.json", "say": ["hi"], "command": "wav"}', /line 3: "command" must .* not "wav"/],
  ]) {
    it(`reports ${message.source}`, () => assert.throws(() => read(`${line()}\r\n\r\n${mistake}`), message));
  }

  it('refuses a legacy code page', () => {
    assert.throws(() => read(Buffer.from(`\n${line()}`, 'latin1')), /line 2: .* Save the file as UTF-8/);
  });

  it('hears cases in three ways', () => {
    const heard = [...'abcdefghijkl'].map((id) => asHeard({ id, tags: [], say: ['Pay Al 3.50, please!'] }).say[0]);
    assert.deepEqual(new Set(heard), new Set(['Pay Al 3.50, please!', 'Pay Al 3.50 please', 'pay al 3.50 please']));
  });

  it('counts a wrong value as wrong, and a field left alone as only not right', () => {
    const accepted = [['Leeds.'], [{ digits: '123' }], ['2.5'], ['York'], ['Hull']];
    const fields = [
      { value: ' leeds', changed: true },
      { value: '1-23', changed: true },
      { value: '2.50', changed: true, type: 'number' },
      { value: 'Yorke', changed: true },
      { value: '', changed: false },
    ];
    const score = scoreCase({ expect: accepted.map((values) => ({ accepted: values })) }, { fields, unasked: [] });
    assert.equal(summarize([score]), '1 case: right 60.0%, wrong 25.0%, exact 0.0%');
  });

  it('plays cases through the built widget', { skip: TEST_BROWSER !== 'chromium' }, async () => {
    const cases = read(
      [
        line(),
        line({ id: 'clock', now: '2031-02-28', say: ['arrival tomorrow'], expect: { '#day': ['2031-03-01'] } }),
        line({ id: 'unasked', say: ['city Leeds', 'go to pricing'], expect: {} }),
        line({ id: 'selector', expect: { '#town': ['x'] } }),
        '{"id": "command", "app": "app.json", "say": ["wave hello"], "command": "wave"}',
      ].join('\n'),
    );
    const outcomes = await playCases(folder, cases);
    const faults = cases.map((testCase, index) => scoreCase(testCase, outcomes[index]).faults);
    assert.deepEqual(faults, [
      [],
      [],
      ['went to Pricing, unasked', 'set city to "Leeds", unasked'],
      ['could not be played: nothing on the page matches #town'],
      [],
    ]);
  });
});
