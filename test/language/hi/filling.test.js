import { expect } from '@open-wc/testing';
import { mount, PAGES } from './forms.js';

/** By page: what is said, with a slash between turns, what the form then holds, and the field that has focus. */
const CASES = {
  signUp: [
    [
      'मेरा नाम प्रिया वर्मा है, मेरा email priya@example.com है और मोबाइल नंबर 9876543210 है।',
      { first: 'प्रिया', last: 'वर्मा', email: 'priya@example.com', phone: '9876543210' },
    ],
    ['mera naam amit verma hai', { first: 'Amit', last: 'Verma' }],
    ['मैं नेहा गुप्ता हूँ और सीतापुर में रहती हूँ', { first: 'नेहा', last: 'गुप्ता', city: 'सीतापुर' }],
    ['मेरा जन्म 15 अगस्त 1990 को हुआ था', { born: '1990-08-15' }],
    ['मैं महिला हूँ', { gender: 'महिला' }],
    ['शर्तें मंज़ूर हैं लेकिन न्यूज़लेटर नहीं चाहिए', { terms: 'on' }],
    ['न्यूज़लेटर पर टिक करो / newsletter nahi chahiye', {}],
    ['मैं नियम और शर्तों से सहमत नहीं हूँ', {}],
    ['मैं शर्तें नहीं मानता', {}],
    ['शहर दिल्ली, नहीं नहीं, मुंबई', { city: 'मुंबई' }],
    ['शहर दिल्ली है / दिल्ली की जगह पटना लिखो', { city: 'पटना' }],
    ['शहर दिल्ली है और उपनाम जोशी / city clear कर दो', { last: 'जोशी' }],
    ['शहर दिल्ली है / शहर मत हटाओ', { city: 'दिल्ली' }],
    ['जी, चतुर्वेदी है', { last: 'चतुर्वेदी' }, 'last'],
    ['नौ आठ सात छह पाँच चार तीन दो एक शून्य', { phone: '9876543210' }, 'phone'],
    ['एक मिनट रुको', {}, 'first'],
    ['मेरा भाई दिल्ली में रहता है / कल मैं मुंबई गया था / शहर में बहुत भीड़ है / aaj mausam accha hai', {}],
  ],
  english: [
    ['मेरा नाम मोहम्मद इरफ़ान खान है और पिता का नाम सलीम खान है', { name: 'मोहम्मद इरफ़ान खान', father: 'सलीम खान' }],
    ['मैं पुरुष हूँ, राज्य उत्तर प्रदेश, देश भारत', { gender: 'Male', state: 'Uttar Pradesh', country: 'India' }],
  ],
  checkout: [
    ['बिलिंग पता 12 गांधी रोड, पुणे 411001 है', { billStreet: '12 गांधी रोड', billCity: 'पुणे', billPostcode: '411001' }],
    ['डिलीवरी का पिन कोड 110001 है', { shipPostcode: '110001' }],
  ],
  travel: [
    ['दिल्ली से गोवा, दो वयस्क और एक बच्चा', { from: 'दिल्ली', to: 'गोवा', adults: '2', children: '1' }],
    ['पटना जाना है लखनऊ से', { from: 'लखनऊ', to: 'पटना' }],
    ['10 अप्रैल को जाना है और 15 अप्रैल को वापस आना है', { out: '2026-04-10', back: '2026-04-15' }],
  ],
  contact: [['संदेश में लिखो कि मेरा पार्सल नहीं आया', { message: 'मेरा पार्सल नहीं आया' }]],
};

describe('filling forms in Hindi', () => {
  for (const [name, cases] of Object.entries(CASES)) {
    for (const [said, values, focus] of cases) {
      it(`${name}: ${said}`, async () => {
        const page = mount(PAGES[name]);
        if (focus) page.control(focus).focus();
        await page.say(...said.split(' / '));
        expect(page.values()).to.deep.equal(values);
      });
    }
  }
});
