import type { Operating } from '../operating.js';
import { dictation } from './dictation.js';

function ask(name: string, kind: Parameters<Operating['ask']>[1]): string {
  if (name.endsWith('?')) return name;
  if (kind === 'toggle') return `${name.replace(/[.।]$/, '')}: हाँ या नहीं?`;
  const noun = name.replace(/ (दर्ज करें|लिखें|डालें|भरें|चुनें)$/, '');
  if (/^(कहाँ|कहां|कब|से|तक)( |$)/.test(noun) || noun.split(' ').length > 5) return `${name}?`;
  // "आपका" or "आपकी" would need the gender of the label.
  if (kind === 'own') return `${noun} क्या है?`;
  return `${noun} में क्या ${kind === 'value' ? 'भरना' : 'चुनना'} है?`;
}

export const operating: Operating = {
  dictation,

  clicked: (name) => (name ? `${name} पर क्लिक किया।` : 'क्लिक किया।'),
  confirmClick: (name) => `क्या ${name ? `“${name}”` : 'इसे'} दबाना है? हाँ या नहीं कहिए।`,
  confirmSubmit: (button) => `क्या ${button && `“${button}” दबाकर `}फ़ॉर्म सबमिट करना है? हाँ या नहीं कहिए।`,
  submitted: 'सबमिट कर दिया।',
  noForm: 'यहाँ कोई फ़ॉर्म नहीं है।',
  nothingNamed: (name) => `यहाँ “${name}” नाम से कुछ नहीं मिला। “नंबर दिखाएँ” कहकर देखिए।`,
  whichNumber: (count) => `ऐसे ${count} हैं। कौन सा नंबर?`,
  numbersShown: 'जिस पर क्लिक करना है, उसका नंबर बोलिए।',
  noSuchNumber: (number) => `नंबर ${number} पर कुछ नहीं है।`,
  nothingToClick: 'सामने क्लिक करने लायक कुछ नहीं है।',
  problem: (field, message) => `${field}: ${message.replace(/(?<![.!?।])$/, '।')}`,
  moreProblems: (count) => `${count} और फ़ील्ड पर ध्यान देना है।`,
  someField: 'एक फ़ील्ड',

  undone: 'पहले जैसा कर दिया।',
  redone: 'फिर से कर दिया।',
  partlyUndone: 'कुछ हिस्सा वैसा ही छोड़ दिया: वह तब से बदल चुका है या पहुँच से बाहर है।',
  nothingToUndo: 'वापस लेने के लिए कोई बदलाव नहीं है।',
  nothingToRedo: 'फिर से करने के लिए कुछ नहीं है।',
  stoppedListening: 'सुनना बंद कर दिया।',
  modes: {
    dictation: 'डिक्टेशन चालू है। खत्म करने के लिए “डिक्टेशन बंद करें” कहिए।',
    commands: 'केवल कमांड। बाहर आने के लिए “सामान्य मोड” कहिए।',
    mixed: 'अब सामान्य मोड है।',
  },
  noEditor: 'पहले किसी टेक्स्ट फ़ील्ड पर जाइए।',
  notFound: (text) => `वहाँ “${text}” नहीं मिला।`,
  nothingToDelete: 'मिटाने के लिए कुछ नहीं है।',
  selected: (text) => `“${text}” चुन लिया।`,

  ask,
  optionsAre: (options) => `आप ${options} कह सकते हैं।`,
  andMore: (count) => `${count} अन्य`,
  noOptions: 'यहाँ चुनने के लिए कोई सूची नहीं है।',
  skip: 'छोड़ें',
  submit: 'सबमिट करें',
  guideStopped: 'रोक दिया। आपने जो भरा था, वह मौजूद है।',
  guideDone: 'बस इतना ही।',
  missing: (fields) => `अभी बाकी: ${fields}।`,
  onlyOptional: (fields) => `कुछ भी ज़रूरी बाकी नहीं है। अभी खाली: ${fields}।`,
  nothingMissing: 'कुछ बाकी नहीं है।',
  nothingFilled: 'अभी कुछ नहीं भरा गया है।',
  next: 'आगे बढ़ें',
  toGoOn: 'जारी रखने के लिए “आगे बढ़ें” कहिए।',
  toSubmit: 'तैयार होने पर “सबमिट करें” कहिए।',

  help: {
    reply: 'इस पेज पर आप यह कह सकते हैं।',
    fill: 'भरें',
    goTo: 'जाएँ और क्लिक करें',
    site: 'इस साइट पर',
    sayClick: (name) => `${name} पर क्लिक करें`,
    sections: {
      form: {
        title: 'फ़ॉर्म',
        sentences: ['फ़ॉर्म भरने में मदद करें', 'अगला फ़ील्ड', 'क्या बाकी है', 'मैंने क्या भरा है', 'पहले जैसा करें', 'सबमिट करें'],
      },
      page: { title: 'पेज पर घूमें', sentences: ['नंबर दिखाएँ', 'नीचे स्क्रॉल करें', '… तक स्क्रॉल करें', 'वापस जाएँ'] },
      text: {
        title: 'लिखें',
        sentences: ['डिक्टेशन शुरू करें', 'इसे वापस लें', '… की जगह … लिखें', 'आखिरी शब्द मिटाएँ', '… चुनें'],
      },
      reading: { title: 'सुनें और पूछें', sentences: ['यह पेज पढ़ें', '… क्या है', '… कैसे करें'] },
      listening: { title: 'सुनना', sentences: ['दोहराएँ', 'कमांड मोड', 'सुनना बंद करें'] },
    },
  },
};
