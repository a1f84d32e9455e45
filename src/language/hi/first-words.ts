import type { FirstWords } from '../first-words.js';

export const firstWords: FirstWords = {
  lang: 'hi',
  listen: 'बोलना शुरू करें',
  listenToForm: 'बोलकर भरें',
  type: 'टाइप करें',
  close: 'बंद करें',
  nudge: 'इस पेज को आवाज़ से चलाने के लिए माइक पर टैप करें।',
  loadFailed: 'वॉइस सहायक लोड नहीं हो सका। कनेक्शन जाँचकर फिर कोशिश करें।',
};
