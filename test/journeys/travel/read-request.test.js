import { expect } from '@open-wc/testing';
import { findValues } from '../../../src/conversation/site/find.ts';
import { readRequest } from '../../../src/journeys/travel/read-request.ts';
import { Stations } from '../../../src/journeys/travel/stations.ts';
import { travelLanguage } from '../../../src/journeys/travel/words.ts';
import { loadLocale, settingNow } from '../../../src/language/locale.ts';
import { fixToday } from '../../support/forms.js';
import { brief, FIRST, NO_SEARCH, REFINEMENTS, SEARCHES, STATION_NAMES, STATIONS } from './cases.js';

const { words } = travelLanguage();
const names = async () => ({ fields: [], targets: [] });
const find = async (text, slot) =>
  findValues(text, slot, { locale: await loadLocale('en-US'), setting: settingNow('en-US') });

/** As written, as a recognizer without punctuation gives it, and in capitals. */
const spellings = (text) => [text, text.toLowerCase().replace(/[,?]/g, ''), `${text.toUpperCase()}.`];

for (const list of [STATIONS, []]) {
  describe(`reading a travel request ${list.length ? 'with' : 'without'} stations`, function () {
    this.timeout(30_000);
    const stations = new Stations(list);
    const read = (text, last) => readRequest({ text, last, words, stations, find, names });
    let restore;
    before(() => void (restore = fixToday()));
    after(() => void restore());

    async function check(rows, first) {
      for (const [written, wanted] of rows) {
        for (const text of spellings(written)) {
          let request = first;
          for (const sentence of text.split(';')) request = await read(sentence, request);
          expect(brief(request), text).to.equal(wanted);
        }
      }
    }

    it('reads searches', () => check([...SEARCHES, ...(list.length ? STATION_NAMES : [])]));

    it('refines a search, and starts afresh for a new route', async () => check(REFINEMENTS, await read(FIRST)));

    it('leaves other speech alone, before and after a search', async () => {
      const rows = NO_SEARCH.map((text) => [text, undefined]);
      await check(rows);
      await check(rows, await read(FIRST));
    });
  });
}
