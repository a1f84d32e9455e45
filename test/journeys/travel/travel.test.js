import { expect } from '@open-wc/testing';
import { travel } from '../../../src/travel.ts';
import { mountPage, onCleanUp } from '../../support/widget.js';
import { brief, FIRST, SEARCHES, STATIONS } from './cases.js';

const SEARCH_FORM = `<form><label>From <input name="from"></label><label>To <input name="to"></label>
  <label>Date <input name="date" type="date"></label></form>`;
const OTHER_FORM = `<a href="/pricing">Pricing</a><form><label>Name <input name="name"></label>
  <label>Nickname <input name="nickname"></label><label>City <input name="city"></label>
  <label>Arrival <input name="arrival" type="date"></label><label>Notes <textarea name="notes"></textarea></label></form>`;

function mount({ html = '', stations, onSearch } = {}) {
  const page = mountPage(html);
  const requests = [];
  const journey = travel(page.touchpoint, {
    stations,
    onSearch(request) {
      requests.push(request);
      return onSearch?.(request);
    },
  });
  onCleanUp(() => journey.remove());
  /** The search that the last sentence made, after a fresh start. */
  async function search(...sentences) {
    journey.context.clear();
    for (const sentence of sentences) {
      requests.length = 0;
      await page.say(sentence);
    }
    return brief(requests.at(-1));
  }
  return { ...page, journey, requests, search };
}

describe('the travel journey', function () {
  this.timeout(30_000);

  for (const stations of [STATIONS, undefined]) {
    describe(stations ? 'with stations' : 'without stations', () => {
      it('searches and refines, beside a search form', async () => {
        const { search } = mount({ stations, html: SEARCH_FORM });
        for (const [text, wanted] of SEARCHES.slice(0, 3)) expect(await search(text), text).to.equal(wanted);
        expect(await search('leaving Pune, arriving in Goa')).to.equal('Pune>Goa');
        expect(await search(FIRST, 'only the direct ones', 'tomorrow evening', 'make it Sunday')).to.equal(
          'BUS, Pune>Goa, 03-08, dep 17:00-21:00, 2 ADULT, direct',
        );
      });

      it('lets forms be filled, text be dictated and links be followed', async () => {
        const { say, control, requests, followed } = mount({ stations, html: OTHER_FORM });
        await say(FIRST, 'my name is Asha Rao', 'city Pune', 'nickname to Ash', 'arrival March 9', 'go to pricing');
        control('notes').focus();
        await say('trains from Delhi to Pune');
        expect(requests.map(brief)).to.have.length(1);
        const values = ['name', 'nickname', 'city', 'arrival'].map((name) => control(name).value);
        expect(values).to.eql(['Asha Rao', 'Ash', 'Pune', '2026-03-09']);
        expect(control('notes').value).to.match(/trains from Delhi to Pune/i);
        expect(followed).to.eql(['/pricing']);
      });
    });
  }

  it('gives the whole request, with the site’s own station', async () => {
    const { say, requests } = mount({ stations: STATIONS });
    await say('a bus to Madras tomorrow evening for two adults and a child, back on Sunday');
    expect(requests).to.eql([
      {
        mode: 'BUS',
        destination: STATIONS[3],
        onwardDate: '2026-03-05',
        onwardDeparture: { from: '17:00', to: '21:00' },
        returnDate: '2026-03-08',
        tripType: 'ROUND_TRIP',
        passengers: [
          { type: 'ADULT', count: 2 },
          { type: 'CHILD', count: 1 },
        ],
        filters: [],
      },
    ]);
  });

  it('merges an answer into the request, and lets other speech through meanwhile', async () => {
    const onSearch = ({ destination }) => (destination ? undefined : 'NEED_DESTINATION');
    const { search, control } = mount({ onSearch, html: OTHER_FORM });
    expect(await search('trains from Delhi', 'hosur')).to.equal('TRAIN, Delhi>Hosur');
    expect(await search('trains from Delhi', 'to Pune on Friday')).to.equal('TRAIN, Delhi>Pune, 03-06');
    expect(await search('trains from Delhi', 'I want to go to Hosur')).to.equal('TRAIN, Delhi>Hosur');
    expect(await search('trains from Delhi', 'my name is Asha Rao')).to.equal(undefined);
    expect(control('name').value).to.equal('Asha Rao');
  });

  it('asks which station only when the site says so', async () => {
    const onSearch = ({ source }) => (source.id ? undefined : 'SOURCE_AMBIGUOUS');
    const { search } = mount({ stations: STATIONS, onSearch });
    expect(await search('Bombay to Goa', 'Dadar')).to.equal('Mumbai#5>Goa');
    expect(await search('Bombay to Goa', 'the second one')).to.equal('Mumbai#6>Goa');
    expect(await search('Portland to Goa', 'Maine')).to.equal('Portland#9>Goa');
  });

  it('offers the site’s own choices', async () => {
    const choices = ['Springfield North', 'Springfield South'];
    const onSearch = ({ source }) =>
      choices.includes(source.city) ? undefined : { condition: 'SOURCE_AMBIGUOUS', choices };
    expect(await mount({ onSearch }).search('buses from Springfield', 'south')).to.equal('BUS, Springfield South>');
  });

  it('asks again for a date that cannot be travelled', async () => {
    const { say, requests } = mount();
    expect((await say('Pune to Goa on March 1 2020')).reply).to.contain('has passed');
    expect((await say('March 20, back tomorrow')).reply).to.contain('before you leave');
    expect(requests).to.eql([]);
    await say('Sunday');
    expect(requests.map(brief)).to.eql(['Pune>Goa, round, 03-20, back 03-22']);
  });

  it('names what is wrong with its input', () => {
    const { touchpoint, journey } = mount();
    const onSearch = () => {};
    expect(() => travel(touchpoint, {})).to.throw('onSearch');
    expect(() => travel(touchpoint, { onSearch, stations: {} })).to.throw('must be a list');
    expect(() => travel(touchpoint, { onSearch, stations: [{ code: 'X' }] })).to.throw('stations[0] needs a city');
    expect(() => journey.context.set({ onwardDate: 'Friday' })).to.throw('YYYY-MM-DD');
  });
});
