// Small forms of the kinds that sites have. Every control is reached by its `name`.
const input = (label, name, attributes = '') => `<p><label>${label} <input name="${name}" ${attributes}></label></p>`;
const check = (label, name) => `<p><label><input type="checkbox" name="${name}"> ${label}</label></p>`;
const select = (label, name, options) =>
  `<p><label>${label} <select name="${name}"><option value=""></option>${options
    .map((option) => [option].flat())
    .map(([value, text = value]) => `<option value="${value}">${text}</option>`)
    .join('')}</select></label></p>`;
const group = (legend, type, name, options) =>
  `<fieldset><legend>${legend}</legend>${options
    .map((option) => `<label><input type="${type}" name="${name}" value="${option}"> ${option}</label>`)
    .join('')}</fieldset>`;
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => String(from + index));
const form = (...parts) => `<form>${parts.join('')}</form>`;

const STATES = [
  ['OH', 'Ohio'],
  ['OR', 'Oregon'],
  ['IN', 'Indiana'],
  ['NY', 'New York'],
  ['MA', 'Massachusetts'],
  ['WA', 'Washington'],
  ['VA', 'Virginia'],
  ['WV', 'West Virginia'],
];
const COUNTRIES = [
  ['US', 'United States'],
  ['GB', 'United Kingdom'],
  ['DE', 'Germany'],
  ['FR', 'France'],
  ['CA', 'Canada'],
  ['IN', 'India'],
  ['JP', 'Japan'],
  ['JO', 'Jordan'],
  ['MX', 'Mexico'],
];
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'].map(
  (text, index) => [String(index), text],
);

const address = (legend, prefix) =>
  `<fieldset><legend>${legend}</legend>${input('Street', `${prefix}Street`)}${input('City', `${prefix}City`)}${input('Postcode', `${prefix}Postcode`)}</fieldset>`;

export const FORMS = {
  signUp: form(
    input('First name', 'first'),
    input('Last name', 'last'),
    input('Email', 'email', 'type="email"'),
    input('Phone', 'phone'),
    input('Street address', 'street'),
    input('Apartment', 'unit'),
    input('City', 'city'),
    select('State', 'state', STATES),
    input('ZIP code', 'zip'),
    select('Country', 'country', COUNTRIES),
    input('Date of birth', 'born', 'type="date"'),
    input('Website', 'site', 'type="url"'),
    check('Send me the newsletter', 'newsletter'),
    check('I agree to the terms of service', 'terms'),
  ),
  train: form(
    input('From', 'from'),
    input('To', 'to'),
    input('Date', 'date', 'type="date"'),
    input('Time', 'time', 'type="time"'),
    input('Tickets', 'tickets', 'type="number" min="1" max="9"'),
    group('Class', 'radio', 'class', ['Standard', 'First class']),
    check('Travel insurance', 'insurance'),
  ),
  hotel: form(
    input('Destination', 'destination'),
    input('Check-in', 'checkIn', 'type="date"'),
    input('Check-out', 'checkOut', 'type="date"'),
    select('Adults', 'adults', range(1, 6)),
    select('Children', 'children', range(0, 4)),
    input('Minimum price', 'min', 'type="number"'),
    input('Maximum price', 'max', 'type="number"'),
    group('Do you have a pet?', 'radio', 'pet', ['Yes', 'No']),
  ),
  pizza: form(
    select('Size', 'size', ['Small', 'Medium', 'Large']),
    group('Crust', 'radio', 'crust', ['Thin and crispy', 'Deep pan', 'Sourdough']),
    group('Toppings', 'checkbox', 'toppings', [
      'Mushrooms',
      'Olives',
      'Onions',
      'Pepperoni',
      'Red peppers',
      'Green peppers',
    ]),
    input('Quantity', 'quantity', 'type="number"'),
  ),
  contact: form(
    input('Your name', 'name'),
    input('Email', 'email'),
    input('Subject', 'subject'),
    input('Preferred date', 'date', 'type="date"'),
    '<label>Message <textarea name="message"></textarea></label>',
  ),
  checkout: form(address('Billing address', 'bill'), address('Shipping address', 'ship')),
  split: form(
    '<fieldset><legend>Date of birth</legend>',
    select('Month', 'month', MONTHS),
    select('Day', 'day', range(1, 31)),
    select('Year', 'year', range(1930, 2020)),
    '</fieldset>',
    '<p><label for="area">Phone</label> <input id="area" name="area" maxlength="3"> <input name="prefix" maxlength="3"> <input name="line" maxlength="4"></p>',
    input('Start date', 'start', 'placeholder="DD/MM/YYYY"'),
    input('Address', 'address'),
    input('Full name', 'name', 'maxlength="24"'),
  ),
  details: form(
    input('Amount', 'amount', 'type="number" step="0.01"'),
    input('Discount (%)', 'discount', 'type="number"'),
    input('Temperature', 'temperature', 'type="number" step="any"'),
    input('Duration (minutes)', 'minutes', 'type="number"'),
    input('Reference', 'reference'),
    input('Mobile', 'mobile', 'pattern="\\d{3}-\\d{3}-\\d{4}"'),
    input('Postcode', 'postcode'),
    input('Reminder', 'reminder', 'type="datetime-local"'),
    input('Favourite animal', 'animal'),
    select('Age', 'age', ['Under 18', '18-34', '35-64', '65+']),
    input('State', 'state', 'maxlength="2"'),
    input('Colour', 'colour', 'type="color"'),
  ),
};

/** What a form holds, by name, less what is empty. It refers to nothing outside itself, so a browser can evaluate it. */
export function readForm(element = document.querySelector('form')) {
  const values = {};
  for (const [name, value] of new FormData(element)) {
    if (value && value !== '#000000') values[name] = name in values ? `${values[name]}, ${value}` : value;
  }
  return values;
}

/** Makes it Wednesday, 4 March 2026, 10:00, and returns a function that undoes it. A browser can evaluate it. */
export function fixToday() {
  const RealDate = Date;
  const shift = new RealDate(2026, 2, 4, 10) - RealDate.now();
  globalThis.Date = class extends RealDate {
    constructor(...parts) {
      super(...(parts.length ? parts : [RealDate.now() + shift]));
    }
  };
  return () => (globalThis.Date = RealDate);
}
