import type { BuiltIn, PhraseList } from '../../lexicon.js';
import { splitList } from '../../vocabulary.js';
import { CHOOSE, DO, GO, OPEN, REMOVE, SEND, SHOW, WRITE } from './grammar.js';
import { withSpellings } from './word-forms.js';

const either = (list: PhraseList): string => `(${splitList(list).join('|')})`;

const [doIt, go, open, show, send, remove, choose, write] = [DO, GO, OPEN, SHOW, SEND, REMOVE, CHOOSE, WRITE].map(
  either,
);
const goThere = `([पर|में] ${go}|${open}|${show})`;
const next = '(अगला|अगले|अगली|नेक्स्ट)';
const previous = '(पिछला|पिछले|पिछली|प्रीवियस)';
const last = '(आखिरी|अंतिम|पिछला|पिछले|पिछली|लास्ट)';
const page = '(पेज|पृष्ठ|पन्ना|पन्ने)';
const step = '(चरण|स्टेप|कदम)';
const field = '(फ़ील्ड|बॉक्स|खाना|खाने|कॉलम)';
const form = '([यह|इस|मेरा] फ़ॉर्म [को]|इसे|यह)';
const press = `([पर|को] (क्लिक|टैप|प्रेस) [${doIt}]|[को] (दबाओ|दबाएं|दबाइए|दबा (दो|दें|दीजिए)))`;
const scroll = `(स्क्रॉल [${doIt}]|${doIt}|${go}|आओ|खिसकाओ)`;
const tell = '(बताओ|बताएं|बताइए|बता दो)';
const read = '(पढ़ो|पढ़ें|पढ़िए|पढ़ दो|[पढ़कर|पढ़ कर|पढ़ के] (सुनाओ|सुनाएं|सुनाइए|सुना दो))';
const end = `((बंद|खत्म|स्टॉप|ऑफ़) [${doIt}]|रोको|रोकें|रोक दो|off)`;
const begin = `(शुरू|चालू|स्टार्ट|ऑन) [${doIt}]`;
const dictation = '(डिक्टेशन|श्रुतलेख) [मोड]';
const numbers = '(नंबर|संख्याएं|numbers)';
const halt = `रुको|रुकें|रुकिए|रुक जाओ|रोको|रोकें|बस [करो]|(स्टॉप|रद्द|कैंसिल) [${doIt}]|रहने (दो|दें|दीजिए)`;
const asks = '(क्या|कब|कहां|कौन|क्यों|कैसे|कैसा|कैसी|कितना|कितनी|कितने|किसने|किसका|किस)';
const is = '(है|हैं|होगा|होगी)';

const scrolling = (way: string, english: string): string =>
  `[${page} [को]] [थोड़ा|और|थोड़ा और] ${way} [की (ओर|तरफ़)] [${scroll}]|स्क्रॉल (${english}|${way}) [${doIt}]`;

const phrases: Record<BuiltIn, string> = {
  stopListening: `(सुनना|माइक|माइक्रोफ़ोन) ${end}|मत सुनो|स्टॉप (listening|लिसनिंग)`,
  back: `(वापस|पीछे|बैक) [${go}|लौटो]|बैक ${doIt}|गो बैक`,
  forward: `आगे ${go}|[गो] फ़ॉरवर्ड`,
  nextPage: `[go to] ${next} ${page} [${goThere}]`,
  previousPage: `[go to] ${previous} ${page} [${goThere}]`,
  nextStep: `${next} [${step} [${goThere}]]|आगे [बढ़ो|बढ़ें|बढ़िए]|जारी (रखो|रखें|रखिए)|कंटिन्यू`,
  previousStep: `${previous} [${step} [${goThere}]]|एक ${step} पीछे [${go}]`,
  nextField: `${next} ${field} [${goThere}]|टैब [दबाओ]`,
  previousField: `${previous} ${field} [${goThere}]`,
  focus: `{name} [वाले|वाली|के|की] ${field} (पर|में) ${go}|{name} पर (फ़ोकस|focus) ${doIt}|go to {name} field`,
  scrollDown: `${scrolling('नीचे', 'डाउन')}|[और] स्क्रॉल|पेज डाउन`,
  scrollUp: `${scrolling('ऊपर', 'अप')}|पेज अप`,
  scrollLeft: `(बाएं|बाईं|बायें|लेफ़्ट) [ओर|तरफ़] ${scroll}|स्क्रॉल लेफ़्ट`,
  scrollRight: `(दाएं|दाईं|दायें|राइट) [ओर|तरफ़] ${scroll}|स्क्रॉल राइट`,
  scrollTop: `[${page} (के|में)] (सबसे|एकदम|बिल्कुल) ऊपर [तक] [${scroll}]|[${page} (के|की)] (टॉप|शुरुआत) (पर|में) ${scroll}|(go|scroll) to [the] top`,
  scrollBottom: `[${page} (के|में)] (सबसे|एकदम|बिल्कुल) नीचे [तक] [${scroll}]|[${page} के] (बॉटम|अंत|आखिर) (पर|में|तक) ${scroll}|(go|scroll) to [the] bottom`,
  scrollTo: `{name} [सेक्शन|वाले हिस्से] (तक|पर) स्क्रॉल [${doIt}]|scroll to {name}`,
  showNumbers: `${numbers} ${show}|शो ${numbers}`,
  hideNumbers: `${numbers} (छिपाओ|छिपाएं|छुपाओ|छुपाएं|छिपा दो|छुपा दो|chhupao)|hide ${numbers}`,
  clickNumber: `[नंबर] {number} [नंबर] ${press}|क्लिक [नंबर] {number}`,
  number: `[नंबर] {number} [नंबर] [${choose}|${open}]`,
  click: `{name} ${press}|(क्लिक|प्रेस|टैप) [on|करो|करें] {name}`,
  choose: `{name} [को] ${choose}|सेलेक्ट {name}`,
  submit: `[${form}] (सबमिट [${doIt} [ना]]|(जमा|सेंड) ${doIt} [ना]|${send})|सबमिट [बटन] ${press}|submit [the] form|एंटर दबाओ`,
  undo: `[इसे] (अनडू|अन डू|पूर्ववत) [${doIt}|that]|[इसे|${last} बदलाव|बदलाव] वापस (लो|लें|लीजिए|ले लो)|पहले जैसा ${doIt}`,
  redo: `(रीडू|री डू) [${doIt}]|(फिर से|दोबारा) [लागू] ${doIt}`,
  help: `[मेरी] (मदद|सहायता|हेल्प) [${doIt}|चाहिए|${show}]|[मैं] [यहां] क्या [क्या] (बोल|कह|कर) (सकता|सकती|सकते) (हूं|हैं|हो)|(आप|तुम) क्या [क्या] कर सकते (हैं|हो)|[मैं] क्या (बोलूं|कहूं)`,
  guide: `[${form}] भरने में [मेरी] (मदद|सहायता|हेल्प) (${doIt}|चाहिए)|${form} (भरवाओ|भरवाएं|भरवाइए|भरवा दो|भरो|भरें|भरना है)|गाइड (${doIt}|me)|एक एक करके (पूछो|पूछें|पूछिए)`,
  missing: `[अभी] क्या [क्या] [भरना] (बाकी|बचा|छूटा|छूट गया|रह गया) [है]|कुछ (बाकी|बचा|छूटा) है [क्या]|(what's|what is) (missing|left)`,
  readBack: `([यह|मेरा|पूरा] फ़ॉर्म [को]|मेरे जवाब|सब [कुछ]|जो भरा है [वह]) ${read}|मैंने [अब तक|अभी तक] क्या [क्या] (भरा|लिखा) [है] [${read}|${tell}]|मैंने जो [भी] (भरा|लिखा) [है] [वह|उसे] (${read}|${tell})|read [it] back`,
  options: `[क्या [क्या]|कौन [कौन] से] (विकल्प|ऑप्शन|options) [[क्या [क्या]] ${is}|${tell}|${show}]`,
  repeat: `(फिर से|दोबारा) [बोलो|बोलें|बोलिए|कहो|कहें|कहिए|${tell}]|दोहराओ|दोहराएं|दोहराइए|रिपीट|[आपने] क्या (कहा|बोला)`,
  skip: `[इसे|यह] [खाली] (छोड़ो|छोड़ें|छोड़िए|छोड़ (दो|दें|दीजिए)|स्किप)|${next} [सवाल|${field}]|आगे [बढ़ो|बढ़ें|चलो]`,
  guideBack: `(वापस|पीछे|बैक) [${go}]|गो बैक|${previous} [सवाल|${field}] [पर ${go}]`,
  guideStop: `${halt}|[गाइड|पूछना] बंद ${doIt}|[बस] हो गया|बस इतना ही`,
  stop: `${halt}|चुप [रहो|हो जाओ]|बोलना ${end}`,
  startDictation: `${dictation} [${begin}]|स्टार्ट डिक्टेशन|(लिखना|बोलकर लिखना) ${begin}`,
  commandMode: `कमांड मोड [${begin}]|(सिर्फ़|केवल) कमांड`,
  mixedMode: `(${dictation}|कमांड मोड|लिखना) ${end}|स्टॉप डिक्टेशन|(सामान्य|नॉर्मल) मोड [${begin}|(पर|में) ${go}]`,
  readPage: `[यह|इस] [पूरा|पूरे] (${page}|लेख|आर्टिकल|खबर) [को] ${read}|[इसे|यह] ${read}|पढ़ना ${begin}|read (this|the) page`,
  readSection: `(यह|इस|{name} [वाला|वाले]) (हिस्सा|हिस्से|भाग|सेक्शन) [को] ${read}`,
  readPause: `पॉज़|(पढ़ना|थोड़ी देर) (रोको|रोकें)|ठहरो|ठहरें`,
  readResume: `पढ़ना जारी (रखो|रखें|रखिए)|आगे ${read}|पढ़ते रहो|resume`,
  readStop: `पढ़ना (बंद|स्टॉप) [${doIt}]|मत पढ़ो|stop reading`,
  search: `{name} [को|के बारे में] (खोजो|खोजें|खोजिए|ढूंढो|ढूंढें|ढूंढिए|सर्च ${doIt})|(खोजो|खोजें|सर्च [करो|for]) {name}`,
  aboutPage: `{name} (क्या|कितना|कितनी|कितने का|कितने की|कौन|कहां) ${is}|{name} (किसने|क्यों|क्या (होता|होती|होते)) *|[क्या] (तुम्हें|आपको|मुझे) पता है *|[{name}] कब [तक] (खुलता|खुलती|खुलते|खुला|खुली|बंद) [*]|क्या यह {name}`,
  question: `${asks} {name}|{name} ${asks} [*]|{name} ${tell}|(what|when|where|who|why|how) {name}`,
  maybeQuestion: '{name} (है|हैं) (ना|न)|(is|are|can|does) {name}',
  deleteWords: `${last} [{number}] (शब्द|वर्ड) [को] ${remove}|delete [the] last word`,
  deleteSentence: `${last} (वाक्य|सेंटेंस|sentence) [को] ${remove}`,
  deleteParagraph: `${last} (पैराग्राफ़|अनुच्छेद|लाइन|पंक्ति|paragraph) [को] ${remove}`,
  deleteSelection: `(इसे|यह|चुना हुआ) ${remove}|delete (that|this)`,
  deleteText: `{old} [शब्द] [को] ${remove}`,
  select: `{old} [शब्द] [को] ${choose}|सेलेक्ट {old}`,
  replace: `{old} (की जगह [पर]|के बजाय|की बजाय|के बदले|को (बदलकर|बदल कर|बदल के)) {new} (${write}|${doIt})|{old} को {new} (से|में) (बदलो|बदलें|बदलिए|बदल (दो|दें|दीजिए))|replace {old} with {new}`,
};

export const builtIns = Object.fromEntries(
  Object.entries(phrases).map(([name, phrase]) => [name, withSpellings(phrase, (all) => `(${all.join('|')})`)]),
) as Record<BuiltIn, string>;
