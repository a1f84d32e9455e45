import type { PhraseList, Purpose, PurposeWords, Role, RoleWords } from './lexicon.js';

// A field's `name` and `id` are mostly English, whatever the language of its page.
const PURPOSES: Partial<Record<Purpose, PhraseList>> = {
  fullName: '?name,full name',
  givenName: 'first name,given name,fname',
  middleName: 'middle name',
  familyName: 'last name,family name,surname,lname',
  honorific: 'salutation',
  cardName: 'cardholder,cc name',
  gender: 'gender',
  company: 'company,organization',
  jobTitle: 'job title',
  username: 'username,user name,nickname,?login',
  code: 'coupon,voucher',
  email: 'email,e-mail,email address',
  phone: 'phone,phone number,telephone,mobile,tel',
  url: 'url,website',
  street: '?address,street,address 1,address line 1',
  houseNumber: 'house number,street number',
  unit: 'address 2,address line 2',
  city: 'city,town',
  region: 'state,province,region',
  postcode: 'zip,zip code,postcode,postal code',
  country: 'country',
  place: 'location,origin,destination',
  birthDate: 'birth,birthday,birthdate,date of birth,dob',
  date: 'date',
  day: 'day',
  month: 'month',
  year: 'year',
  time: 'time',
  party: 'guests,passengers',
  adults: 'adults',
  children: 'children',
  quantity: 'quantity,qty',
  amount: 'amount,price',
  message: 'message,comment',
  search: 'search,q,query',
  newsletter: 'newsletter',
  terms: 'terms',
};

const ROLES: Partial<Record<Role, PhraseList>> = {
  billing: 'billing',
  shipping: 'shipping,delivery',
  checkIn: 'check-in,checkin',
  checkOut: 'check-out',
  repeat: 'confirm,confirmation,repeat',
};

function withLabels<Key extends string, Words extends { labels?: PhraseList }>(
  own: Record<Key, Words>,
  english: Partial<Record<Key, PhraseList>>,
): Record<Key, Words> {
  const entries = (Object.entries(own) as [Key, Words][]).map(([key, words]) => [
    key,
    { ...words, labels: `${words.labels ?? ''},${english[key] ?? ''}` },
  ]);
  return Object.fromEntries(entries) as Record<Key, Words>;
}

/** A language's words for purposes and roles, with the English ones of markup added. */
export function withAttributeWords(
  purposes: Record<Purpose, PurposeWords>,
  roles: Record<Role, RoleWords>,
): { purposes: Record<Purpose, PurposeWords>; roles: Record<Role, RoleWords> } {
  return { purposes: withLabels(purposes, PURPOSES), roles: withLabels(roles, ROLES) };
}
