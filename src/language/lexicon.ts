import type { Duration } from './readers.js';

/** Phrases with commas between them. */
export type PhraseList = string;

/** What a field can be for. */
export type Purpose =
  | 'fullName'
  | 'givenName'
  | 'middleName'
  | 'familyName'
  | 'honorific'
  | 'cardName'
  | 'gender'
  | 'recipient'
  | 'provider'
  | 'artist'
  | 'director'
  | 'actor'
  | 'otherName'
  | 'company'
  | 'jobTitle'
  | 'username'
  | 'code'
  | 'email'
  | 'phone'
  | 'dialCode'
  | 'url'
  | 'street'
  | 'houseNumber'
  | 'unit'
  | 'city'
  | 'region'
  | 'postcode'
  | 'country'
  | 'place'
  | 'venue'
  | 'song'
  | 'album'
  | 'film'
  | 'event'
  | 'title'
  | 'genre'
  | 'cuisine'
  | 'birthDate'
  | 'date'
  | 'day'
  | 'month'
  | 'year'
  | 'time'
  | 'hour'
  | 'minute'
  | 'duration'
  | 'party'
  | 'adults'
  | 'children'
  | 'infants'
  | 'quantity'
  | 'rating'
  | 'age'
  | 'amount'
  | 'message'
  | 'search'
  | 'newsletter'
  | 'terms';

export interface PurposeWords {
  /** What both a label and a visitor call such a field. The first is used in replies. */
  names: PhraseList;
  /** What only a label or an attribute would call it. In labels, those that start with `?` yield to any other word. */
  labels?: PhraseList;
  /** Words before a value that all but name the field: "my name is", "born on". */
  leads?: PhraseList;
  /** Words before a value that only hint at it: "in", "by". */
  hints?: PhraseList;
  /** Words after a value that point to the field: "Thai *food*", "two *seats*". */
  trails?: PhraseList;
  /** Words after a value that all but name the field, as `leads` do in a language that puts its verb last. */
  tails?: PhraseList;
  /** Values that are recognized by themselves. */
  known?: PhraseList;
  /** Words that are part of such values: "Airport", "Springs". */
  parts?: PhraseList;
  /** For a suggestion. */
  example?: string;
}

/** What tells apart two fields of one purpose. */
export type Role =
  | 'start'
  | 'end'
  | 'depart'
  | 'arrive'
  | 'return'
  | 'checkIn'
  | 'checkOut'
  | 'pickUp'
  | 'dropOff'
  | 'least'
  | 'most'
  | 'sender'
  | 'receiver'
  | 'billing'
  | 'shipping'
  | 'repeat'
  | 'other'
  | 'past';

export interface RoleWords {
  /** In a label, a group's name or an attribute. The first is used in questions. */
  labels: PhraseList;
  /** In speech, some words before the value. */
  cues?: PhraseList;
  /** In speech, directly before the value. */
  prepositions?: PhraseList;
  /** In speech, directly after the value. */
  postpositions?: PhraseList;
}

export interface Grammar {
  /** Between a field's name and its value: "is", "to". */
  links: PhraseList;
  /** Links that join a name to a text only after one of the `setters`: "set the city *to*", but "a hotel *with*". */
  weakLinks: PhraseList;
  setters: PhraseList;
  /** Before the spelling of a word just said. */
  spelled: PhraseList;
  /** Between a value and its field's name: "as my". */
  linksBack: PhraseList;
  /** Before a field's name, showing that it is one: "my", "set". */
  pointers: PhraseList;
  /** After a field's name: "field", "box". */
  controls: PhraseList;
  determiners: PhraseList;
  /** May be the first word of a title. */
  articles: PhraseList;
  /** A verb follows these. */
  subjects: PhraseList;
  /** Between the parts of a sentence, and part of no value at its edge. */
  glue: PhraseList;
  /** Before anything at all: hesitations, greetings, politeness. */
  fillers: PhraseList;
  /** Before a bare answer: "make it". */
  carriers: PhraseList;
  /** After a value or a command: "please". */
  closers: PhraseList;
  /** Open a wish. */
  requests: PhraseList;
  /** Show that the visitor wants something of the page. */
  wishes: PhraseList;
  /** Show that the visitor tells of the past or of someone else. */
  narration: PhraseList;
  /** Open a question about the world, which sets nothing by the way. */
  inquiries: PhraseList;
  /** Open small talk. */
  asides: PhraseList;
  /** A "to" that a verb follows. */
  infinitives: PhraseList;
  /** Take back what was just said. */
  corrections: PhraseList;
  change: PhraseList;
  clear: PhraseList;
  /** The field in hand: "it", "this field". */
  itself: PhraseList;
  /** Follow a verb, and so show that a word with a capital starts a sentence. */
  objects: PhraseList;
  tick: PhraseList;
  untick: PhraseList;
  negators: PhraseList;
  /** Before a value that is not meant. */
  exclusions: PhraseList;
  /** Hold a negator and mean yes: "don't mind". */
  concessions: PhraseList;
  /** End the reach of a negator: "but". */
  contrasts: PhraseList;
  /** After a choice, ruling it out: "is not needed". */
  dismissals: PhraseList;
  yes: PhraseList;
  no: PhraseList;
  and: PhraseList;
  or: PhraseList;
  all: PhraseList;
  only: PhraseList;
  /** "A", as a count of one. */
  single: PhraseList;
  /** Stand in lower case inside names and titles. */
  joiners: PhraseList;
  /** Start a family name: "van". */
  particles: PhraseList;
  /** Plain words that are people's names too. */
  plainNames: PhraseList;
  /** Second halves of double given names. */
  secondNames: PhraseList;
  /** Words of a label that say nothing of what it is about: "number of", "allowed". */
  labelFiller: PhraseList;
  /** In a placeholder, before an example. */
  examples: PhraseList;
  /** Show that a text has punctuation in words. */
  spokenMarks: PhraseList;
  streetTypes: PhraseList;
  /** End a street's name or a town's: "Park". */
  weakStreetTypes: PhraseList;
  compass: PhraseList;
  /** Put a bare hour into the second half of the day. */
  evening: PhraseList;
}

/** Words for the constructions that only some languages have. */
export interface OtherGrammar {
  /** After a field's name, with the verb last: "E-Mail *löschen*". */
  clearAfter: PhraseList;
  /** After the name of a checkbox or an option: "Newsletter *ankreuzen*". `dismissals` are their opposite. */
  tickAfter: PhraseList;
  /** After a value that is not meant: "दिल्ली *नहीं*". */
  exclusionsAfter: PhraseList;
  /** Negators that never negate a verb: "*no* clear it". */
  interjections: PhraseList;
  /** After a destination: "Preise *öffnen*". */
  goToAfter: PhraseList;
  /** Lose their vowel before the next word, which is still a word of its own: the "l" of "l'adresse". */
  elisions: PhraseList;
  /** Before a street's name: "calle", "rue". `streetTypes` stand after it. */
  streetOpeners: PhraseList;
  /** The ends of words that are a street's whole name: "straße", "weg". */
  streetEndings: PhraseList;
  /** Between a street and its house number: "número". */
  houseWords: PhraseList;
}

/** How a language differs from English in what its words and capitals show. */
export interface Syntax {
  /** The first noun of a label says what it is: "dirección de la empresa". */
  headFirst?: boolean;
  /** Nouns are joined into one word, so a label's unknown words are split into known ones: "Rechnungsadresse". */
  compounds?: boolean;
  /** Every noun has a capital, so one on a common word shows no name. */
  capitalNouns?: boolean;
  /** A house number follows its street. */
  numberLast?: boolean;
  /** A postcode stands before its town. Defaults to `numberLast` or `headFirst`. */
  postcodeFirst?: boolean;
  /** Of three names or more, the last two are the family's. */
  twoFamilyNames?: boolean;
  /** The letters for day, month and year in a placeholder, in that order: "jma" for "JJ/MM/AAAA". */
  dateLetters?: string;
}

export type BuiltIn =
  | 'stopListening'
  | 'back'
  | 'forward'
  | 'nextPage'
  | 'previousPage'
  | 'nextStep'
  | 'previousStep'
  | 'nextField'
  | 'previousField'
  | 'focus'
  | 'scrollDown'
  | 'scrollUp'
  | 'scrollLeft'
  | 'scrollRight'
  | 'scrollTop'
  | 'scrollBottom'
  | 'scrollTo'
  | 'showNumbers'
  | 'hideNumbers'
  | 'clickNumber'
  | 'number'
  | 'click'
  | 'choose'
  | 'submit'
  | 'undo'
  | 'redo'
  | 'help'
  | 'guide'
  | 'missing'
  | 'readBack'
  | 'options'
  | 'repeat'
  | 'skip'
  | 'guideBack'
  | 'guideStop'
  | 'stop'
  | 'startDictation'
  | 'commandMode'
  | 'mixedMode'
  | 'readPage'
  | 'readSection'
  | 'readPause'
  | 'readResume'
  | 'readStop'
  | 'search'
  | 'aboutPage'
  | 'question'
  | 'maybeQuestion'
  | 'deleteWords'
  | 'deleteSentence'
  | 'deleteParagraph'
  | 'deleteSelection'
  | 'deleteText'
  | 'select'
  | 'replace';

export interface CommandWords {
  goTo: PhraseList;
  /** After a destination: "page". */
  pages: PhraseList;
  /** May follow the "yes" to a confirmation. */
  proceed: PhraseList;
  cancel: PhraseList;
}

/** A language's words. Data, and two small rules. */
export interface Lexicon {
  /** Maps the forms of a word to one key. It gets a folded word. */
  stem(word: string): string;
  /** Whether its form alone shows that a word is no name. */
  isOrdinary(word: string): boolean;
  /** Words that carry a sentence and are no value by themselves, with spaces between them. */
  plain: string;
  /** Other common words, with spaces between them. A word in neither list is likely a name. */
  everyday: string;
  grammar: Grammar & Partial<OtherGrammar>;
  syntax?: Syntax;
  purposes: Record<Purpose, PurposeWords>;
  roles: Record<Role, RoleWords>;
  /** Each is a list of phrases that mean the same as an option or in a label. */
  synonyms: PhraseList[];
  /** States and provinces, each as its code, a space and its name. */
  regions: PhraseList;
  /** Each as its six hexadecimal digits, a space and its name. */
  colors: PhraseList;
  /** How a label names each unit of time. */
  units: Record<Duration['unit'], PhraseList>;
  commands: CommandWords;
  /** The phrase of each built-in command, in the syntax of a site's phrases. Slots: name, number, old, new. */
  builtIns: Record<BuiltIn, string>;
}
