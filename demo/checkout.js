// The checkout's own behaviour: steps, a mask, validation and a review. Nothing here knows of voice.
import { enhanceSelect } from './select.js';

const form = document.querySelector('#checkout');
const steps = [...form.querySelectorAll('.step')];
const { elements } = form;
const find = (selector) => document.querySelector(selector);
const digitsOf = (text) => text.replace(/\D/g, '');
let current = 0;

/** The shop's own checks. Each gives a message, or nothing when the value is good. */
const RULES = {
  phone: (value) => digitsOf(value).length !== 10 && 'Enter a phone number with 10 digits.',
  'postal-code': (value) => {
    const [pattern, message] = {
      US: [/^\d{5}(-\d{4})?$/, 'Enter a ZIP code with 5 digits.'],
      CA: [/^[a-z]\d[a-z] ?\d[a-z]\d$/i, 'Enter a postal code like K1A 0B1.'],
      AU: [/^\d{4}$/, 'Enter a postcode with 4 digits.'],
    }[elements.country.value];
    return !pattern.test(value.trim()) && message;
  },
};

function validate(field) {
  const message = (field.value && RULES[field.name]?.(field.value)) || field.validationMessage;
  const error = document.getElementById(`${field.id}-error`) ?? document.createElement('p');
  Object.assign(error, { id: `${field.id}-error`, className: 'error', textContent: message });
  if (message) {
    field.after(error);
    field.setAttribute('aria-invalid', 'true');
    field.setAttribute('aria-describedby', error.id);
  } else {
    error.remove();
    field.removeAttribute('aria-invalid');
    field.removeAttribute('aria-describedby');
  }
  return !message;
}

function validateStep() {
  const fields = [...steps[current].querySelectorAll('.field :is(input, select, textarea):enabled')];
  const [invalid] = fields.filter((field) => !validate(field));
  invalid?.focus();
  return !invalid;
}

function review() {
  const value = (name) => elements[name].value;
  const joined = (separator, ...names) => names.map(value).filter(Boolean).join(separator);
  const express = value('delivery') === 'express';
  const rows = {
    Name: joined(' ', 'first-name', 'last-name'),
    Contact: joined(', ', 'email', 'phone'),
    Address: joined(', ', 'street', 'apartment', 'city', 'state', 'postal-code'),
    Delivery: `${express ? 'Express' : 'Standard'}, ${value('time-of-day').toLowerCase()}`,
    Notes: value('notes'),
    'Gift for': elements.gift.checked && value('recipient'),
    Total: express ? '$39.00' : '$30.00',
  };
  const cell = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });
  const filled = Object.entries(rows).filter(([, text]) => text);
  return filled.flatMap(([name, text]) => [cell('dt', name), cell('dd', text)]);
}

function show(index) {
  current = index;
  steps.forEach((step, at) => (step.hidden = at !== index));
  document.querySelectorAll('.steps li').forEach((item, at) => (item.ariaCurrent = at === index ? 'step' : null));
  find('#review').replaceChildren(...review());
  document.querySelectorAll('.hints ul').forEach((list, at) => (list.hidden = at !== index));
  steps[index].querySelector('h2').focus();
}

function reveal(part, shown) {
  part.hidden = !shown;
  for (const field of part.querySelectorAll('input')) field.disabled = !shown;
}

elements.phone.addEventListener('input', ({ target }) => {
  const [, area, exchange, line] = digitsOf(target.value)
    .replace(/^1/, '')
    .match(/^(.{0,3})(.{0,3})(.{0,4})/);
  target.value = (area && `(${area}`) + (exchange && `) ${exchange}`) + (line && `-${line}`);
});

form.addEventListener('change', ({ target }) => {
  if (target.matches('.field :is(input, select)') && (target.value || target.ariaInvalid)) validate(target);
  reveal(find('#gift-details'), elements.gift.checked);
  reveal(find('#card-details'), elements.payment.value === 'card');
});

form.addEventListener('click', ({ target }) => {
  if (target.matches('.next') && validateStep()) show(current + 1);
  if (target.matches('.back')) show(current - 1);
});

form.addEventListener('submit', (event) => {
  event.preventDefault();
  event.stopPropagation();
  if (!validateStep()) return;
  // Enter in a field means "next" until the last step.
  if (current < steps.length - 1) return show(current + 1);
  for (const part of [form, find('.steps'), find('.hints')]) part.hidden = true;
  find('#confirmation dl').replaceChildren(...review());
  find('#confirmation').hidden = false;
  find('#confirmation h2').focus();
});

find('#show-returns').addEventListener('click', () => find('#returns').showModal());
find('#returns button').addEventListener('click', () => find('#returns').close());
enhanceSelect(find('#delivery-time'), elements['time-of-day'], ['Any time', 'Morning', 'Afternoon', 'Evening']);
