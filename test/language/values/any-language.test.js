import { readersForAny } from '../../../src/language/values/any-language.ts';
import { testsOf } from './reading.js';

const testsFor = (lang, given) => testsOf(readersForAny(lang, given), lang);

describe('values in a language without a pack', () => {
  const AUGUST_6 = {
    it: ['6 agosto 2031', '6/8/31'],
    ru: ['6 августа 2031 г.', '06.08.2031'],
    hu: ['2031. augusztus 6.'],
    sv: ['2031-08-06', '31-08-06'],
    ja: ['2031年8月6日', '２０３１年８月６日', '31/8/6'],
    zh: ['2031年8月6号'],
    ko: ['2031년 8월 6일'],
    'ar-SA': ['٦ أغسطس ٢٠٣١', '٦/٨/٢٠٣١'],
    th: ['6 สิงหาคม 2031'],
  };
  for (const [lang, texts] of Object.entries(AUGUST_6)) {
    testsFor(lang).reads('date', Object.fromEntries(texts.map((text) => [text, '2031-08-06'])));
  }

  const { reads, finds } = testsFor('it');
  reads('date', {
    dopodomani: '2026-03-06',
    'tra 3 giorni': '2026-03-07',
    '2 settimane fa': '2026-02-18',
    sabato: '2026-03-07',
  });
  reads('number', { '1.250,5': 1250.5, '12 %': '12%', due: undefined });
  reads('time', { '17:45': '17:45' });
  reads('phone', { '+39 06 5550 1234': '+390655501234' });
  reads('email', { 'ada@negozio.it': 'ada@negozio.it' });
  finds('date', { 'vado al mare con 2 amici': [] });
  testsFor('ja').reads('time', { 午後3時30分: '15:30' });
  testsFor('fa').reads('number', { '۱۲٫۵': 12.5 });
  testsFor('not a tag').reads('number', { 12: 12 });
});

describe("values in a site's own pack", () => {
  const italian = testsFor('it', {
    numbers: {
      uno: 1,
      due: 2,
      tre: 3,
      otto: 8,
      venti: 20,
      trenta: 30,
      cento: 100,
      mille: 1000,
      mila: 1000,
      mezzo: 0.5,
    },
    signs: { chiocciola: '@', punto: '.', virgola: ',' },
  });
  italian.reads('number', {
    duemilatrecentoventotto: 2328,
    'cento trenta due': 132,
    'due virgola tre': 2.3,
    'tre e mezzo': 3.5,
    'tre e venti': undefined,
  });
  italian.reads('date', { 'ventuno maggio': '2026-05-21' });
  italian.reads('email', { 'ada punto neri chiocciola negozio punto it': 'ada.neri@negozio.it' });
  testsFor('nl', { numbers: { twee: 2, vier: 4, twintig: 20, honderd: 100 } }).reads('number', {
    vierhonderdtweeëntwintig: 422,
  });
});
