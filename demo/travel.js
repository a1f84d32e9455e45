// A travel search: one function answers both the form and the voice.

import { travel } from '/dist/cdn/travel.js';
import { FEATURES, servicesBetween, STATIONS } from './timetable.js';

const MODES = { BUS: 'Bus', TRAIN: 'Train', FLIGHT: 'Flight' };
const STATUS = {
  SOURCE_INVALID: 'We do not leave from there.',
  DESTINATION_INVALID: 'We do not go there.',
  SOURCE_AMBIGUOUS: 'Choose a station to leave from.',
  DESTINATION_AMBIGUOUS: 'Choose a station to go to.',
  ROUTE_NOT_FOUND: 'Nothing runs on that route.',
  TICKET_NOT_AVAILABLE: 'No tickets fit this search.',
  FAILURE: 'The timetable cannot be reached.',
  WAITING: 'Asking the airlines…',
};
const FOUND_ONE = {
  en: 'I found one departure.',
  es: 'He encontrado una salida.',
  fr: 'J’ai trouvé un départ.',
  de: 'Ich habe eine Verbindung gefunden.',
  pt: 'Encontrei uma partida.',
  hi: 'एक विकल्प मिला है।',
};
const FOUND_MANY = {
  en: 'I found {count} departures.',
  es: 'He encontrado {count} salidas.',
  fr: 'J’ai trouvé {count} départs.',
  de: 'Ich habe {count} Verbindungen gefunden.',
  pt: 'Encontrei {count} partidas.',
  hi: '{count} विकल्प मिले हैं।',
};
/** In milliseconds. */
const AIRLINE_DELAY = 600;

const $ = (id) => document.getElementById(id);
const nameOf = (place) => [place?.city, place?.terminal].filter(Boolean).join(' ');
const isWithin = (time, range) => !range || (time >= range.from && time <= range.to);
const stationsAt = (name) =>
  STATIONS.filter((one) => [one.city, nameOf(one)].some((own) => own.toLowerCase() === name.trim().toLowerCase()));
let airlines;

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function fitting(services, { passengers, price, filters, sort }, departure, arrival) {
  const party = passengers.reduce((sum, { type, count }) => sum + (type === 'INFANT' ? 0 : count), 0);
  const key = sort?.by.toLowerCase() ?? 'departure';
  const direction = sort?.order === 'DESCENDING' ? -1 : 1;
  return services
    .filter((one) => one.seats >= party && filters.every((filter) => one.features.includes(filter)))
    .filter((one) => one.price >= (price?.minAmount ?? 0) && one.price <= (price?.maxAmount ?? Infinity))
    .filter((one) => isWithin(one.departure, departure) && isWithin(one.arrival, arrival))
    .sort((a, b) => direction * ((a[key] > b[key]) - (a[key] < b[key])));
}

function showLeg(from, to, date, services) {
  const day =
    date && new Date(`${date}T12:00`).toLocaleDateString('en', { weekday: 'long', month: 'long', day: 'numeric' });
  const rows = services.map(({ mode, departure, arrival, duration, price, seats, rating, features }) => {
    const title = `${MODES[mode]} ${departure} – ${arrival}`;
    const onclick = () => {
      journey.reportClick();
      $('status').textContent = `${title} is chosen. This is a demo, so nothing was booked.`;
    };
    const facts = [`${duration} h`, ...features, `${seats} seats`, `★ ${rating}`].join(' · ');
    const about = element('p', {}, element('b', {}, title), element('span', { className: 'note' }, facts));
    const choose = element('button', { onclick, ariaLabel: `₹${price}, ${title}` }, `₹${price}`);
    return element('div', { className: 'card service' }, about, choose);
  });
  $('results').append(element('h2', {}, `${nameOf(from)} to ${nameOf(to)}${day ? `, ${day}` : ''}`), ...rows);
}

function list(request, services) {
  const { source, destination, onwardDate, returnDate, tripType } = request;
  const onward = fitting(services, request, request.onwardDeparture, request.onwardArrival);
  const back = tripType === 'ROUND_TRIP' && fitting(services, request, request.returnDeparture, request.returnArrival);
  if (!onward.length || back.length === 0) return 'TICKET_NOT_AVAILABLE';
  showLeg(source, destination, onwardDate, onward);
  if (back) showLeg(destination, source, returnDate, back);
  return { condition: 'SUCCESS', count: onward.length };
}

/** A tap on a station settles the spoken question too. */
function offer(request, end, stations) {
  const choose = (station) => {
    const chosen = { ...request, [end]: station };
    journey.context.set(chosen);
    journey.notify(report(search(chosen)));
  };
  $('choices').append(...stations.map((one) => element('button', { onclick: () => choose(one) }, one.terminal)));
}

function search(request) {
  clearTimeout(airlines);
  for (const id of ['choices', 'results']) $(id).replaceChildren();
  for (const end of ['source', 'destination']) $(end).value = nameOf(request[end]);
  $('date').value = request.onwardDate ?? '';
  if ($('outage').checked) return 'FAILURE';
  if (!request.filters.every((filter) => FEATURES.includes(filter))) return 'UNSUPPORTED';

  for (const end of ['source', 'destination']) {
    const [place, name] = [request[end], end.toUpperCase()];
    if (!place) return `NEED_${name}`;
    if (place.id) continue;
    const stations = stationsAt(place.city);
    if (!stations.length) return `${name}_INVALID`;
    offer(request, end, stations);
    return `${name}_AMBIGUOUS`;
  }
  const services = servicesBetween(request.source.id, request.destination.id).filter(({ mode }) =>
    [mode, 'UNKNOWN'].includes(request.mode),
  );
  if (!services.length) return 'ROUTE_NOT_FOUND';
  if (request.mode !== 'FLIGHT') return list(request, services);
  airlines = setTimeout(() => journey.notify(report(list(request, services))), AIRLINE_DELAY);
  return 'WAITING';
}

function report(verdict) {
  $('status').textContent = STATUS[verdict] ?? '';
  return verdict;
}

await customElements.whenDefined('voice-touchpoint');
const journey = travel(document.querySelector('voice-touchpoint'), {
  stations: STATIONS,
  onSearch: (request) => report(search(request)),
  prompts: { SUCCESS: (_, { count }) => (count === 1 ? FOUND_ONE : FOUND_MANY) },
});

$('cities').append(...STATIONS.map((station) => new Option(nameOf(station))));
$('search').addEventListener('submit', (event) => {
  event.preventDefault();
  const [source, destination] = ['source', 'destination'].map((end) => {
    const stations = stationsAt($(end).value);
    return stations.length === 1 ? stations[0] : { city: $(end).value };
  });
  journey.context.set({ source, destination, onwardDate: $('date').value });
  journey.reportSearch();
  report(search(journey.context.get()));
});
