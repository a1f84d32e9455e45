import type { Labels } from '../labels.js';
import { firstWords } from './first-words.js';

export const labels: Labels = {
  ...firstWords,
  stopListening: 'सुनना बंद करें',
  interrupt: 'रोककर बोलें',

  panel: 'वॉइस सहायक',
  listening: 'सुन रहे हैं…',
  thinking: 'काम जारी है…',
  speaking: 'बोल रहे हैं…',
  scoped: 'यह फ़ॉर्म',
  undo: 'पहले जैसा करें',

  modes: { dictation: 'डिक्टेशन', commands: 'केवल कमांड' },
  asleep: (wakePhrase) => `पहले “${wakePhrase}” कहें`,
  paused: {
    silence: 'कोई आवाज़ नहीं आई, इसलिए सुनना बंद कर दिया। जारी रखने के लिए माइक पर टैप करें।',
    tap: 'सुनना जारी रखने के लिए माइक पर टैप करें।',
  },

  conversation: 'बातचीत',
  welcome: 'बोलें या टाइप करें कि क्या भरना है या कहाँ जाना है।',
  speakNow: 'अब बोलिए।',
  youSaid: 'आपने कहा:',
  filled: 'फ़ील्ड',
  notFilled: 'नहीं बदला',
  suggestions: 'यह कहकर देखें',
  options: 'बोलें या टैप करें',
  more: (count) => `${count} और`,
  waysOut: ['छोड़ें', 'वापस', 'दोहराएँ', 'रुकें', 'रद्द करें', 'रहने दें'],
  help: 'आप क्या कह सकते हैं',
  closeHelp: 'मदद बंद करें',
  dismissNotice: 'सूचना हटाएँ',

  privacy: {
    title: 'निजता',
    share: 'पेज का टेक्स्ट एजेंटों से साझा करें',
    note: 'अगर यह साइट कोई AI एजेंट जोड़ती है, तो वह पेज और आपका चुना हुआ टेक्स्ट पढ़ सकता है। इसे बंद रखने पर भी आपको पेज से जवाब मिल सकते हैं।',
    show: 'एजेंट को क्या मिलेगा',
  },
  agentAsks: (question) => `एक दूसरे सहायक को आपका जवाब चाहिए। ${question}`,
  confirmAddress: (address) => `क्या ${address} खोलना है? इस पेज पर इसका लिंक नहीं है। हाँ या नहीं कहिए।`,

  language: 'भाषा',
  textBox: 'अपनी बात टाइप करें',
  send: 'भेजें',
};
