import { mountPage } from '../../support/widget.js';

const input = (label, name, type = 'text') => `<p><label>${label} <input name="${name}" type="${type}"></label></p>`;
const select = (label, name, ...options) =>
  `<p><label>${label} <select name="${name}"><option></option><option>${options.join('<option>')}</select></label></p>`;
const form = (...parts) => `<form>${parts.join('')}<button>जमा करें</button></form>`;
const address = (legend, prefix) =>
  `<fieldset><legend>${legend}</legend>${input('पता', `${prefix}Street`)}${input('शहर', `${prefix}City`)}${input('पिन कोड', `${prefix}Postcode`)}</fieldset>`;

export const PAGES = {
  signUp:
    '<nav><a href="/">होम</a> <a href="/prices">कीमतें</a> <a href="/contact">Contact us</a></nav>' +
    form(
      input('पहला नाम', 'first'),
      input('उपनाम', 'last'),
      input('ईमेल पता', 'email', 'email'),
      input('मोबाइल नंबर', 'phone'),
      input('जन्म तिथि', 'born', 'date'),
      select('लिंग', 'gender', 'पुरुष', 'महिला', 'अन्य'),
      input('शहर', 'city'),
      input('पासवर्ड', 'password', 'password'),
      input('मुझे न्यूज़लेटर भेजें', 'news', 'checkbox'),
      input('मैं नियम और शर्तों से सहमत हूँ', 'terms', 'checkbox'),
    ),
  english: form(
    input('Full name', 'name'),
    input("Father's name", 'father'),
    select('Gender', 'gender', 'Male', 'Female'),
    select('State', 'state', 'Bihar', 'Uttar Pradesh', 'Madhya Pradesh'),
    select('Country', 'country', 'India', 'Nepal'),
  ),
  checkout: form(address('बिलिंग पता', 'bill'), address('डिलीवरी का पता', 'ship')),
  travel: form(
    input('कहाँ से', 'from'),
    input('कहाँ तक', 'to'),
    input('प्रस्थान की तारीख', 'out', 'date'),
    input('वापसी की तारीख', 'back', 'date'),
    input('वयस्क', 'adults', 'number'),
    input('बच्चे', 'children', 'number'),
  ),
  contact: form(input('आपका नाम', 'name'), '<label>आपका संदेश <textarea name="message"></textarea></label>'),
};

export const mount = (html) => mountPage(html, { muted: '', lang: 'hi-IN' });
