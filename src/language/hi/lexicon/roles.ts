import type { Role, RoleWords } from '../../lexicon.js';

export const roles: Record<Role, RoleWords> = {
  start: {
    labels: 'शुरुआत,शुरू,आरंभ,प्रारंभ,से,स्टार्ट,from,origin,source',
    cues: 'शुरुआत,आरंभ,स्टार्ट',
    prepositions: 'from,फ़्रॉम',
    postpositions: 'से,से लेकर',
  },
  end: {
    labels: 'अंत,समाप्ति,अंतिम,तक,गंतव्य,डेस्टिनेशन,कहां जाना,to,end',
    cues: 'अंत,समाप्ति,गंतव्य,डेस्टिनेशन',
    prepositions: 'to,टू',
    postpositions:
      'तक,के लिए,जाना,जाने,जाऊंगा,जाऊंगी,जाएंगे,जा रहा,जा रही,जा रहे,पहुंचना,की फ़्लाइट,की ट्रेन,की टिकट,का टिकट,के लिए टिकट,के लिए फ़्लाइट,के लिए ट्रेन',
  },
  depart: {
    labels: 'प्रस्थान,रवानगी,जाने,डिपार्चर,depart,onward',
    cues: 'प्रस्थान,रवानगी,जाने की,डिपार्चर',
    postpositions: 'को जाना,को निकलना,को रवाना,को जाऊंगा,को जाऊंगी,को जाएंगे',
  },
  arrive: { labels: 'आगमन,पहुंचने,arrival', cues: 'आगमन,arrival', postpositions: 'को पहुंचना,को पहुंचेंगे' },
  return: {
    labels: 'वापसी,लौटने,रिटर्न',
    cues: 'वापसी,वापस,लौटना,लौटने,रिटर्न',
    postpositions: 'को वापस,को वापसी,को लौटना,को लौटूंगा,को लौटूंगी,को लौटेंगे,को रिटर्न',
  },
  checkIn: { labels: 'चेक-इन,चेकइन', cues: 'चेक इन,चेकइन,आगमन', postpositions: 'को चेक इन,को आएंगे,को पहुंचेंगे' },
  checkOut: { labels: 'चेक-आउट,चेकआउट', cues: 'चेक आउट,चेकआउट,प्रस्थान', postpositions: 'को चेक आउट,को निकलेंगे' },
  pickUp: { labels: 'पिकअप,पिक-अप,pick-up', cues: 'पिकअप,पिक अप', postpositions: 'से पिकअप,से लेना' },
  dropOff: { labels: 'ड्रॉप,ड्रॉप-ऑफ़', cues: 'ड्रॉप,वापसी', postpositions: 'छोड़ना,छोड़ दो,पर छोड़ना,पर ड्रॉप' },
  least: {
    labels: 'न्यूनतम,कम से कम,मिनिमम,minimum,min',
    cues: 'न्यूनतम,मिनिमम,minimum',
    prepositions: 'कम से कम',
    postpositions: 'से ज़्यादा,से अधिक,से ऊपर',
  },
  most: {
    labels: 'अधिकतम,ज़्यादा से ज़्यादा,मैक्सिमम,बजट,maximum,max',
    cues: 'अधिकतम,मैक्सिमम,बजट,maximum',
    prepositions: 'ज़्यादा से ज़्यादा,अधिक से अधिक,under',
    postpositions: 'से कम,से नीचे,के अंदर,तक,से ज़्यादा नहीं',
  },
  sender: { labels: 'प्रेषक,भेजने वाला,sender', cues: 'प्रेषक,मेरा,मेरे', postpositions: 'से' },
  receiver: { labels: 'प्राप्तकर्ता,पाने वाला,लाभार्थी,recipient', cues: 'प्राप्तकर्ता,उनका,उसका', postpositions: 'को,में' },
  billing: { labels: 'बिलिंग,बिल', cues: 'बिलिंग,बिल' },
  shipping: { labels: 'डिलीवरी,शिपिंग,वितरण', cues: 'डिलीवरी,शिपिंग,डिलीवर,सामान' },
  repeat: { labels: 'पुष्टि,दोबारा,फिर से,पुनः,कन्फ़र्म,re-enter', cues: 'पुष्टि,दोबारा,फिर से,कन्फ़र्म' },
  other: {
    labels:
      'अन्य,दूसरा,अतिरिक्त,आपातकालीन,अभिभावक,पिता,माता,पति,पत्नी,फ़ैक्स,other,alternate,emergency,father,mother,guardian',
  },
  past: { labels: 'जारी,घटना,खरीद,नियुक्ति,पिछली,issue,purchase,incident' },
};
