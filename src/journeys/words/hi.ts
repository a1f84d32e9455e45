import type { SharedWords } from '../language.js';

export const shared: SharedWords = {
  mixesEnglish: true,
  prompts: {
    SUCCESS: 'हो गया।',
    WAITING: 'एक पल रुकिए।',
    UNSUPPORTED: 'माफ़ कीजिए, यहाँ यह नहीं हो सकता।',
    FAILURE: 'माफ़ कीजिए, कुछ गड़बड़ हो गई। फिर से कोशिश कीजिए।',
  },
};
