// Today is Wednesday 4 March 2026.

export const STATIONS = [
  { id: 1, code: 'PNQ', city: 'Pune', province: 'Maharashtra', country: 'India' },
  { id: 2, code: 'GOI', city: 'Goa' },
  { id: 3, code: 'DEL', city: 'Delhi', names: { hi: ['Dilli'] } },
  { id: 4, code: 'MAA', city: 'Chennai', names: ['Madras'] },
  { id: 5, code: 'DDR', city: 'Mumbai', terminal: 'Dadar', names: ['Bombay'] },
  { id: 6, code: 'BOM', city: 'Mumbai', terminal: 'Sahar Airport', names: ['Bombay'] },
  { id: 7, code: 'BLR', city: 'Bengaluru' },
  { id: 8, code: 'PDX', city: 'Portland', province: 'Oregon' },
  { id: 9, code: 'PWM', city: 'Portland', province: 'Maine' },
  { id: 10, code: 'SAT', city: 'San Antonio' },
  { id: 11, city: 'London', terminal: 'Victoria Coach Station' },
];

/** A request in one line, without its defaults. A place is its city, with the id of one that has a terminal or a twin. */
export function brief(request) {
  if (!request) return undefined;
  const { mode, source, destination, tripType, passengers, price, filters, sort, ...when } = request;
  const place = (one) => (one ? one.city + ([5, 6, 8, 9].includes(one.id) ? `#${one.id}` : '') : '');
  const keys = ['onwardDate', 'onwardDeparture', 'onwardArrival', 'returnDate', 'returnDeparture', 'returnArrival'];
  const labels = ['', 'dep ', 'arr ', 'back ', 'back-dep ', 'back-arr '];
  const show = (value) => (value.from ? `${value.from}-${value.to}` : value.replace('2026-', ''));
  return [
    mode !== 'UNKNOWN' && mode,
    `${place(source)}>${place(destination)}`,
    tripType === 'ROUND_TRIP' && 'round',
    ...keys.map((key, at) => when[key] && labels[at] + show(when[key])),
    ...passengers.map(({ type, count }) => `${count} ${type}`),
    price && `${price.minAmount ?? ''}..${price.maxAmount ?? ''}${price.currency ?? ''}`,
    ...filters,
    sort && `${sort.by} ${sort.order}`,
  ]
    .filter(Boolean)
    .join(', ');
}

export const rows = (text) =>
  text
    .trim()
    .split('\n')
    .map((row) => row.split('=').map((cell) => cell.trim()));

export const SEARCHES = rows(`
Pune to Goa = Pune>Goa
trains from Delhi = TRAIN, Delhi>
a bus to Chennai tomorrow evening for two adults and a child, back on Sunday = BUS, >Chennai, round, 03-05, dep 17:00-21:00, back 03-08, 2 ADULT, 1 CHILD
I'd like to fly to Goa from Pune, please = FLIGHT, Pune>Goa
I want to go to Goa on Friday = >Goa, 03-06
are there any buses between Pune and Goa tonight? = BUS, Pune>Goa, 03-04, dep 20:00-23:59
book two train tickets from Delhi to Pune = TRAIN, Delhi>Pune, 2 ADULT
book a ticket to Goa = >Goa
I need to book a flight = FLIGHT, >
how do I get from Pune to Goa by train = TRAIN, Pune>Goa
flights from Hosur to Vellore = FLIGHT, Hosur>Vellore
flights to Mexico City = FLIGHT, >Mexico City
from New York to San Antonio = New York>San Antonio
leaving Pune at 9 am arriving in Goa before 6 pm = Pune>Goa, dep 08:30-09:30, arr 00:00-18:00
Pune two Goa on Sat for a family of four = Pune>Goa, 03-07, 4 ADULT
a train to Delhi by 9 am = TRAIN, >Delhi, arr 00:00-09:00
flights to Goa via Delhi under five hours = FLIGHT, >Goa, via delhi, under 5 hours
Pune to Goa after 6 = Pune>Goa, dep 18:00-23:59
Pune to Goa tomorrow after 6 = Pune>Goa, 03-05, dep 18:00-23:59
Pune to Goa tomorrow morning after 6 = Pune>Goa, 03-05, dep 06:00-12:00
Pune to Goa this evening at 7:30 = Pune>Goa, 03-04, dep 19:00-20:00
Pune to Goa arriving before noon = Pune>Goa, arr 00:00-12:00
Pune to Goa before midnight on Friday = Pune>Goa, 03-06
Pune to Goa between 8 and 10 pm = Pune>Goa, dep 20:00-22:00
Pune to Goa from 9 to 5 = Pune>Goa, dep 09:00-17:00
Pune to Goa on Friday 6 pm = Pune>Goa, 03-06, dep 17:30-18:30
Pune to Goa on March 20 in the morning returning Sunday evening arriving by 11 pm = Pune>Goa, round, 03-20, dep 05:00-12:00, back 03-22, back-dep 17:00-21:00, back-arr 00:00-23:00
Pune to Goa on the 28th of April, back on the 6th = Pune>Goa, round, 04-28, back 05-06
Pune to Goa on December 28 coming back March 10 = Pune>Goa, round, 12-28, back 2027-03-10
Pune to Goa on March 20 and back the next day = Pune>Goa, round, 03-20, back 03-21
Pune to Goa on March 20 returning three days later = Pune>Goa, round, 03-20, back 03-23
Pune to Goa on Friday for a week = Pune>Goa, round, 03-06, back 03-13
Pune to Goa from March 10 to March 15 = Pune>Goa, round, 03-10, back 03-15
Pune to Goa March 10 to 15 = Pune>Goa, round, 03-10, back 03-15
Pune to Goa on February 2 = Pune>Goa, 2027-02-02
Pune to Goa the day after tomorrow = Pune>Goa, 03-06
Pune to Goa this weekend = Pune>Goa, 03-07
Pune to Goa next week = Pune>Goa, 03-11
a return ticket to Goa for Friday = >Goa, round, 03-06
a return flight to Goa on Friday = FLIGHT, >Goa, round, 03-06
round trip Pune to Goa = Pune>Goa, round
one way first class to Delhi for 3 = >Delhi, 3 ADULT, first class
Pune to Goa on March 5 2 adults 2 kids and a baby = Pune>Goa, 03-05, 2 ADULT, 2 CHILD, 1 INFANT
Pune to Goa for two tomorrow = Pune>Goa, 03-05, 2 ADULT
Pune to Goa for four people including one child = Pune>Goa, 3 ADULT, 1 CHILD
flights to Goa for me and my wife = FLIGHT, >Goa, 2 ADULT
cheapest non-stop flights to Goa under $200 = FLIGHT, >Goa, ..200USD, direct, PRICE ASCENDING
non AC sleeper buses to Goa between 500 and 900 rupees = BUS, >Goa, 500..900INR, non-ac, sleeper
Volvo buses to Goa under 1500 = BUS, >Goa, ..1500, volvo
trains to Goa sorted by price high to low = TRAIN, >Goa, PRICE DESCENDING
`);

export const STATION_NAMES = rows(`
Pune Goa buses = BUS, Pune>Goa
PNQ to GOI = Pune>Goa
p n q to go a = Pune>Goa
Poona to Chenai = Pune>Chennai
trains from Deli to Bangalore = TRAIN, Delhi>Bengaluru
Dilli to Madras = Delhi>Chennai
Bombay to Pune = Mumbai>Pune
Dadar to Pune = Mumbai#5>Pune
from Mumbai Dadar to Pune station = Mumbai#5>Pune
Pune to Mumbai airport = Pune>Mumbai#6
flights from Portland, Maine to SAT = FLIGHT, Portland#9>San Antonio
trains from Victoria Coach Station = TRAIN, London>
Pune to Atlantis = Pune>Atlantis
Pune to Gaya = Pune>Gaya
`);

export const FIRST = 'buses from Pune to Goa on Friday for two adults';

/** Each follows FIRST; sentences are separated by a semicolon. */
export const REFINEMENTS = rows(`
only the direct ones = BUS, Pune>Goa, 03-06, 2 ADULT, direct
cheapest first = BUS, Pune>Goa, 03-06, 2 ADULT, PRICE ASCENDING
make it Sunday = BUS, Pune>Goa, 03-08, 2 ADULT
change it to Sunday = BUS, Pune>Goa, 03-08, 2 ADULT
no, Sunday = BUS, Pune>Goa, 03-08, 2 ADULT
tomorrow evening; after 8 = BUS, Pune>Goa, 03-05, dep 20:00-23:59, 2 ADULT
arriving before noon = BUS, Pune>Goa, 03-06, arr 00:00-12:00, 2 ADULT
what about trains = TRAIN, Pune>Goa, 03-06, 2 ADULT
trains instead of buses = TRAIN, Pune>Goa, 03-06, 2 ADULT
to Chennai instead = BUS, Pune>Chennai, 03-06, 2 ADULT
what about Chennai = BUS, Pune>Chennai, 03-06, 2 ADULT
from Delhi = BUS, Delhi>Goa, 03-06, 2 ADULT
the other way round = BUS, Goa>Pune, 03-06, 2 ADULT
add a child = BUS, Pune>Goa, 03-06, 2 ADULT, 1 CHILD
one more adult = BUS, Pune>Goa, 03-06, 3 ADULT
make it three adults = BUS, Pune>Goa, 03-06, 3 ADULT
back on Sunday; make it Monday = BUS, Pune>Goa, round, 03-09, back 03-11, 2 ADULT
back on Sunday; one way = BUS, Pune>Goa, 03-06, 2 ADULT
sleeper; remove the sleeper filter = BUS, Pune>Goa, 03-06, 2 ADULT
under 900 rupees = BUS, Pune>Goa, 03-06, 2 ADULT, ..900INR
sort by departure = BUS, Pune>Goa, 03-06, 2 ADULT, DEPARTURE ASCENDING
sort by arrival time, latest first = BUS, Pune>Goa, 03-06, 2 ADULT, ARRIVAL DESCENDING
fastest first = BUS, Pune>Goa, 03-06, 2 ADULT, DURATION ASCENDING
sort by rating = BUS, Pune>Goa, 03-06, 2 ADULT, RATING DESCENDING
sort by seats ascending = BUS, Pune>Goa, 03-06, 2 ADULT, SEATS ASCENDING
most expensive first = BUS, Pune>Goa, 03-06, 2 ADULT, PRICE DESCENDING
a day later = BUS, Pune>Goa, 03-07, 2 ADULT
the day after tomorrow = BUS, Pune>Goa, 03-06, 2 ADULT
change the destination to Chennai = BUS, Pune>Chennai, 03-06, 2 ADULT
change Pune to Delhi = BUS, Delhi>Goa, 03-06, 2 ADULT
Delhi to Chennai = Delhi>Chennai
trains from Delhi = TRAIN, Delhi>
`);

export const NO_SEARCH = rows(`
my name is Asha Rao
I live in Pune
I'm from Delhi
change the city to Pune
set the name to Asha
go to pricing
go to flights
scroll to the top
go back
back to top
switch to dark mode
nice to meet you
I need to talk to someone
welcome to Goa
add milk to cart
what is the baggage allowance on flights to Goa
do flights to Goa include meals
how long is the train to Goa
what is the price
what time is it
are you open on Sunday
I took the train from Pune to Goa
I don't want to go to Goa
my flight to Delhi is late
thank you
change Smith to Jones
is the bus air conditioned
good morning
see you tomorrow
have a good trip
Asha Rao
`).flat();
