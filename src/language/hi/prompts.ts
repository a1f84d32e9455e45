import type { Prompts } from '../prompts.js';

// Verbs agree with their speaker and their object, whose genders are not known, so the wording is impersonal.
export const prompts: Prompts = {
  filledOne: (field, value) => `${field}: ${value}।`,
  filled: (fields) => `भर दिया: ${fields}।`,
  filledMany: (count) => `${count} फ़ील्ड भर दिए।`,
  cleared: (fields) => `${fields} को खाली कर दिया।`,
  ticked: (field) => `टिक लगा दिया: ${field}।`,
  unticked: (field) => `टिक हटा दिया: ${field}।`,
  yes: 'हाँ',
  no: 'नहीं',
  empty: 'खाली',
  goingTo: (destination) => `${destination} पर जा रहे हैं।`,
  goingBack: 'वापस जा रहे हैं।',
  goingForward: 'आगे जा रहे हैं।',
  done: 'हो गया।',
  cancel: 'रद्द करें',
  cancelled: 'रद्द कर दिया।',
  waiting: 'एक पल रुकिए।',
  failed: 'यह नहीं हो पाया।',

  which: (choices) => `${choices}?`,
  whichOf: (choices, field) => `${field}: ${choices}?`,
  whatValue: (field) => `${field} में क्या भरना है?`,
  withdrawn: 'यह अब उपलब्ध नहीं है। कुछ नहीं किया गया।',
  whichValue: (slot) => `${slot} बताइए।`,
  noSuchField: (field) => `यहाँ ${field} के लिए कोई फ़ील्ड नहीं है।`,
  noSuchOption: (field, options) => `${field} के विकल्प हैं: ${options}।`,
  confirm: (what) => `${what.replace(/[.?।]$/, '')}? हाँ या नहीं कहिए।`,
  notUnderstood: (suggestion) => `माफ़ कीजिए, समझ नहीं आया।${suggestion ? ` “${suggestion}” कहकर देखिए।` : ''}`,
  tooLong: (limit) => `यह बहुत लंबा है। कृपया इसे ${limit.toLocaleString('hi')} अक्षरों से कम रखिए।`,
  tooMany: 'पहले से कई काम बाकी हैं। थोड़ी देर में फिर कोशिश कीजिए।',
  secretRefused: 'सुरक्षा के लिए पासवर्ड, कार्ड नंबर और निजी जानकारी बोलकर नहीं भरी जाती। कृपया इसे टाइप कीजिए।',
  agent: {
    down: 'साइट के सहायक से अभी संपर्क नहीं हो पा रहा।',
    slow: 'साइट का सहायक बहुत समय ले रहा है।',
    stopped: 'इसमें बहुत ज़्यादा चरण लग रहे थे, इसलिए रोक दिया।',
  },

  sayField: (field, example) => `${field}: ${example}`,
  sayTick: (field) => `${field} पर टिक करें`,
  sayGoTo: (destination) => `${destination} पर जाएँ`,

  audioGoesTo: {
    device: 'आपकी आवाज़ इसी डिवाइस पर पहचानी जाती है। ऑडियो इससे बाहर नहीं जाता।',
    'browser-service': 'आवाज़ को टेक्स्ट में बदलने के लिए आपका ब्राउज़र ऑडियो को अपने निर्माता की स्पीच सेवा को भेज सकता है।',
    site: 'आवाज़ को टेक्स्ट में बदलने के लिए ऑडियो इस साइट की चुनी हुई स्पीच सेवा को भेजा जाता है।',
  },
};
