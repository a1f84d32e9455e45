/** Each field is a label, with `=` and its value, `:` and its type, or `[` and its options. */
export const FORMS = {
  frAddress: ['Prénom', 'Nom', 'Société', 'Adresse', 'Code postal', 'Ville'],
  frTrip: ['De', 'À', 'Aller:date', 'Retour:date', 'Mode de livraison'],
  ptAddress: ['Nome', 'Sobrenome', 'Rua', 'Número', 'Complemento', 'Bairro', 'Cidade', 'Mensagem:textarea'],
  ptFilled: ['Nome=Ana', 'Sobrenome=Lima', 'Quero receber novidades:checkbox', 'Aceito os termos:checkbox'],
  deAddress: ['Vorname', 'Nachname', 'Firma', 'Straße', 'Hausnummer', 'PLZ', 'Ort'],
  deFilled: ['Vorname=Jan', 'Nachname=Roth', 'Fahrradmitnahme:checkbox'],
  deStay: ['Anreise:date', 'Abreise:date', 'Personen:number'],
  hiTerms: ['न्यूज़लेटर:checkbox', 'नियम और शर्तें:checkbox', 'भुगतान [क्रेडिट कार्ड|यूपीआई|नकद]'],
  hiAddress: ['नाम', 'कंपनी', 'पता', 'लैंडमार्क', 'शहर', 'पिन कोड'],
  enLong: ['Hotel:textarea', 'First name', 'Email', 'City'],
  enFilled: ['Name=Ann', 'Surname=Lee', 'Phone=555 0100', 'I accept the terms:checkbox'],
};

/** `[lang, form, said, what changes, focus]` */
export const CASES = [
  [
    'fr-BE',
    'frAddress',
    'Rue de la Loi 16, 1000 Bruxelles',
    { Adresse: 'Rue de la Loi 16', 'Code postal': '1000', Ville: 'Bruxelles' },
  ],
  [
    'fr',
    'frAddress',
    '14 rue du Général de Gaulle, 78000 Versailles',
    { Adresse: '14 Rue du Général de Gaulle', 'Code postal': '78000', Ville: 'Versailles' },
  ],
  ['fr', 'frAddress', "J'habite au 10 rue du 8 Mai 1945 à Lyon", { Adresse: '10 Rue du 8 Mai 1945', Ville: 'Lyon' }],
  ['fr', 'frAddress', 'Il reste une place libre', {}],
  ['fr', 'frAddress', "J'ai deux cours demain", {}],
  ['fr', 'frAddress', "La ville, c'est La Rochelle", { Ville: 'La Rochelle' }],
  ['fr', 'frAddress', 'Le Gall', { Nom: 'Le Gall' }, 'Nom'],
  ['fr', 'frAddress', "D'Amico", { Nom: "D'Amico" }, 'Nom'],
  ['fr', 'frAddress', "Je m'appelle Anne d'Arcy", { Prénom: 'Anne', Nom: "d'Arcy" }],
  ['fr', 'frTrip', 'De Nantes à Lille', { De: 'Nantes', À: 'Lille' }],
  ['fr', 'frTrip', 'Un vol pour Rome', { À: 'Rome' }],
  ['fr', 'frTrip', 'Pour le 3 mai 2027', { Aller: '2027-05-03' }],
  ['pt-BR', 'ptFilled', 'Não apague o sobrenome', {}],
  ['pt-BR', 'ptFilled', 'Não, apague o sobrenome', { Sobrenome: '' }],
  ['pt-BR', 'ptFilled', 'Marque novidades e termos', { 'Quero receber novidades': true, 'Aceito os termos': true }],
  ['pt-BR', 'ptAddress', 'Ele perguntou meu nome e saiu correndo', {}],
  [
    'pt-BR',
    'ptAddress',
    'Meu nome é Ana Paula Rodrigues de Almeida',
    { Nome: 'Ana Paula', Sobrenome: 'Rodrigues de Almeida' },
  ],
  [
    'pt-BR',
    'ptAddress',
    'Rua Augusta, 100, bairro Centro, São Paulo',
    { Rua: 'Rua Augusta', Número: '100', Bairro: 'Centro', Cidade: 'São Paulo' },
  ],
  ['pt-BR', 'ptAddress', 'O sobrenome é Souza, quer dizer, Sousa', { Sobrenome: 'Sousa' }],
  ['pt-BR', 'ptAddress', 'A rua está cheia de gente', {}],
  ['pt-BR', 'ptAddress', 'Dos Santos', { Sobrenome: 'Dos Santos' }, 'Sobrenome'],
  ['de', 'deFilled', 'Lösch den Vornamen nicht', {}],
  ['de', 'deFilled', 'Mein Vorname ist nicht Jan, sondern Jens', { Vorname: 'Jens' }],
  ['de', 'deFilled', 'Mit Fahrrad bitte', { Fahrradmitnahme: true }],
  [
    'de-CH',
    'deAddress',
    'Bahnhofstrasse zehn, 8001 Zürich',
    { Straße: 'Bahnhofstrasse', Hausnummer: '10', PLZ: '8001', Ort: 'Zürich' },
  ],
  ['de', 'deAddress', 'Die Hausnummer ist siebzehn', { Hausnummer: '17' }],
  ['de', 'deAddress', 'Lindenweg 5a', { Straße: 'Lindenweg', Hausnummer: '5a' }],
  ['de', 'deAddress', 'Die Firma ist pleite gegangen', {}],
  ['de', 'deStay', 'Wir reisen am 15. Mai 2027 ab', { Abreise: '2027-05-15' }],
  ['hi', 'hiTerms', 'शर्तें दिखाओ', {}],
  ['hi', 'hiTerms', 'न्यूज़लेटर और शर्तें दोनों नहीं चाहिए', {}],
  ['hi', 'hiTerms', 'क्रेडिट कार्ड नहीं यूपीआई', { भुगतान: 'यूपीआई' }],
  ['hi', 'hiAddress', 'शहर दिल्ली नहीं मुंबई', { शहर: 'मुंबई' }],
  ['hi', 'hiAddress', 'नाम राहुल नहीं रोहित है', { नाम: 'रोहित' }],
  ['hi', 'hiAddress', 'पता बी 42 लाजपत नगर', { पता: 'बी 42 लाजपत नगर' }],
  ['hi', 'hiAddress', 'लाइट चली गई', {}, 'नाम'],
  ['hi', 'hiAddress', 'लैंडमार्क में सिटी मॉल लिखो', { लैंडमार्क: 'सिटी मॉल' }],
  ['en', 'enFilled', "Don't clear the phone", {}],
  ['en', 'enFilled', 'Do not delete my surname', {}],
  ['en', 'enFilled', 'No clear the phone', { Phone: '' }],
  ['en', 'enFilled', 'Never clear the phone', {}],
  ['en', 'enFilled', 'Clear the phone, not the name', { Phone: '' }],
  ['en', 'enFilled', 'Show me the terms', {}],
  ['en', 'enLong', 'my first name is Tomas and the city is York', { 'First name': 'Tomas', City: 'York' }],
  ['en', 'enFilled', "I'm Amara Okafor", { Name: 'Amara', Surname: 'Okafor' }],
];

export function fieldsOf(form) {
  return FORMS[form].map((field) => {
    const [, name, value = '', type = 'text', options] = /^(.*?)(?:=(.*)|:(\w+)| \[(.*)\])?$/.exec(field);
    return { name, value, type, options: options?.split('|') };
  });
}
