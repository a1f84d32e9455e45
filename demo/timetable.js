// An invented timetable, the same on every day. Nothing here knows of voice.

export const STATIONS = [
  { id: 'pune', code: 'PNQ', city: 'Pune', names: ['Poona'] },
  { id: 'goa', code: 'GOI', city: 'Goa', names: ['Panaji'] },
  { id: 'delhi', code: 'DEL', city: 'Delhi', names: { en: ['New Delhi'], hi: ['Dilli'] } },
  { id: 'chennai', code: 'MAA', city: 'Chennai', names: ['Madras'] },
  { id: 'bengaluru', code: 'BLR', city: 'Bengaluru', names: ['Bangalore'] },
  { id: 'dadar', code: 'DDR', city: 'Mumbai', terminal: 'Dadar', names: ['Bombay'] },
  { id: 'sahar', code: 'BOM', city: 'Mumbai', terminal: 'Sahar Airport', names: ['Bombay'] },
];

/** The mode, the two ends, and the hours that it takes. */
const ROUTES = [
  ['BUS', 'pune', 'goa', 9],
  ['TRAIN', 'pune', 'goa', 11],
  ['BUS', 'pune', 'dadar', 3],
  ['BUS', 'pune', 'chennai', 20],
  ['BUS', 'bengaluru', 'chennai', 6],
  ['TRAIN', 'delhi', 'pune', 20],
  ['TRAIN', 'delhi', 'dadar', 16],
  ['TRAIN', 'dadar', 'goa', 8],
  ['FLIGHT', 'delhi', 'sahar', 2],
  ['FLIGHT', 'delhi', 'goa', 3],
  ['FLIGHT', 'delhi', 'chennai', 3],
];
const RUPEES_AN_HOUR = { BUS: 90, TRAIN: 60, FLIGHT: 1900 };
const DEPARTURES = [
  { hour: 7, extra: 0, fare: 1.2, seats: 8, rating: 4.6, features: ['direct', 'ac'] },
  { hour: 13, extra: 2, fare: 0.8, seats: 5, rating: 3.9, features: ['one stop', 'non-ac'] },
  { hour: 19, extra: 0, fare: 1, seats: 4, rating: 4.2, features: ['direct', 'ac', 'sleeper'] },
];

export const FEATURES = DEPARTURES.flatMap(({ features }) => features);

const clock = (hour) => `${String(hour % 24).padStart(2, '0')}:00`;

export function servicesBetween(from, to) {
  return ROUTES.filter(([, ...ends]) => from !== to && ends.includes(from) && ends.includes(to)).flatMap(
    ([mode, , , hours]) =>
      DEPARTURES.map(({ hour, extra, fare, ...rest }) => ({
        mode,
        departure: clock(hour),
        arrival: clock(hour + hours + extra),
        duration: hours + extra,
        price: Math.round(hours * RUPEES_AN_HOUR[mode] * fare),
        ...rest,
      })),
  );
}
