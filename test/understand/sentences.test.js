import { fills } from './cases.js';

describe('sentences that name no field', () =>
  fills([
    [
      'signUp',
      "I'm Amara Okafor, I live at 12 Elm Street in Dayton Ohio 45402",
      { first: 'Amara', last: 'Okafor', street: '12 Elm Street', city: 'Dayton', state: 'OH', zip: '45402' },
    ],
    [
      'signUp',
      'This is Jordan Washington, reach me on 555 010 4477',
      { first: 'Jordan', last: 'Washington', phone: '555 010 4477' },
    ],
    [
      'signUp',
      'Ship it to 80 North Park Avenue, apartment 4B, Salem, OR 97301',
      { street: '80 North Park Avenue', unit: '4B', city: 'Salem', state: 'OR', zip: '97301' },
    ],
    ['signUp', 'I live at twelve Cedar Grove Lane in New York', { street: '12 Cedar Grove Lane', city: 'New York' }],
    ['signUp', 'I was born on the ninth of June nineteen eighty four', { born: '1984-06-09' }],
    ['signUp', "My name's Joost van der Berg", { first: 'Joost', last: 'van der Berg' }],
    ['contact', 'I am Tim Brown', { name: 'Tim Brown' }],
    ['contact', 'Not pink', {}],
    ['signUp', 'I am Will Brown', { first: 'Will', last: 'Brown' }],
    [
      'train',
      'Two tickets from Leeds to York next Friday at half past nine',
      { from: 'Leeds', to: 'York', date: '2026-03-13', time: '09:30', tickets: '2' },
    ],
    [
      'train',
      'Harrogate to Whitby tomorrow at 6 pm, first class, for three',
      { from: 'Harrogate', to: 'Whitby', date: '2026-03-05', time: '18:00', tickets: '3', class: 'First class' },
    ],
    ['train', 'I need to get to Thirsk from Malton', { from: 'Malton', to: 'Thirsk' }],
    ['train', 'Go to Ipswich at 5', { to: 'Ipswich', time: '17:00' }],
  ]));

describe('sentences that name their fields', () =>
  fills([
    [
      'signUp',
      'My first name is Amara, last name Okafor, email amara at example dot com, and tick the newsletter box',
      { first: 'Amara', last: 'Okafor', email: 'amara@example.com', newsletter: 'on' },
    ],
    [
      'signUp',
      'Um, could you please put Tiverton as the city and, uh, 02878 for the zip, thanks',
      { city: 'Tiverton', zip: '02878' },
    ],
    [
      'signUp',
      'Surname Baker given name Rose town Little Falls',
      { first: 'Rose', last: 'Baker', city: 'Little Falls' },
    ],
    ['signUp', "Last name Smyth, that's S M Y T H", { last: 'Smyth' }],
    ['signUp', 'Last name is kilo alpha november echo', { last: 'Kane' }],
    ['signUp', 'My website is example dot org slash shop', { site: 'https://example.org/shop' }],
    ['details', 'Postcode EX4 7QT', { postcode: 'EX4 7QT' }],
    ['signUp', 'Use kit dot lee at example dot net as my email', { email: 'kit.lee@example.net' }],
    ['signUp', 'Zip code for one to oh nine', { zip: '41209' }],
    ['signUp', 'My company is Northwind and my city is Akron', { city: 'Akron' }],
    [
      'details',
      'Favourite animal is red panda and the reference is A B one two three',
      { reference: 'AB123', animal: 'red panda' },
    ],
    [
      'contact',
      'Subject is problem with my order and my email is jo at example dot com',
      { email: 'jo@example.com', subject: 'Problem with my order' },
    ],
  ]));

describe('roles', () =>
  fills([
    ['hotel', 'From the 3rd to the 9th of May', { checkIn: '2026-05-03', checkOut: '2026-05-09' }],
    [
      'hotel',
      'Lisbon on April 10th for three nights',
      { destination: 'Lisbon', checkIn: '2026-04-10', checkOut: '2026-04-13' },
    ],
    ['hotel', ['Check in on June 28th', 'For a week'], { checkIn: '2026-06-28', checkOut: '2026-07-05' }],
    ['hotel', ['We arrive on May 28th', 'We leave on the 2nd'], { checkIn: '2026-05-28', checkOut: '2026-06-02' }],
    ['hotel', 'Leaving Sunday, arriving Friday', { checkIn: '2026-03-06', checkOut: '2026-03-08' }],
    ['hotel', 'Two adults and a child', { adults: '2', children: '1' }],
    ['hotel', 'A 2-adult room', { adults: '2' }],
    ['hotel', 'Three kids, two grown-ups', { adults: '2', children: '3' }],
    ['hotel', 'Between 80 and 150 dollars', { min: '80', max: '150' }],
    ['hotel', 'From 250 to 300 thousand', { min: '250000', max: '300000' }],
    ['hotel', 'Minimum a quarter of a million', { min: '250000' }],
    ['hotel', 'No more than $200', { max: '200' }],
    ['hotel', 'Minimum 50, maximum 90', { min: '50', max: '90' }],
    ['hotel', 'Under 120 a night', { max: '120' }],
    ['checkout', 'Shipping postcode is LS1 4AP', { shipPostcode: 'LS1 4AP' }],
    [
      'checkout',
      'Bill it to 4 Mill Lane, Otley, LS21 1AA and deliver to 9 High Street, Ripon',
      {
        billStreet: '4 Mill Lane',
        billCity: 'Otley',
        billPostcode: 'LS21 1AA',
        shipStreet: '9 High Street',
        shipCity: 'Ripon',
      },
    ],
    ['checkout', 'The city for billing is Derby', { billCity: 'Derby' }],
  ]));

describe('an answer to the focused field', () =>
  fills([
    ['signUp', 'Make it Fresno please', { city: 'Fresno' }, 'city'],
    ['signUp', "Um, it's Okafor", { last: 'Okafor' }, 'last'],
    ['signUp', 'Amara', { first: 'Amara' }, 'first'],
    ['signUp', 'Mary Ann', { first: 'Mary Ann' }, 'first'],
    ['signUp', 'Amara Okafor', { first: 'Amara', last: 'Okafor' }, 'first'],
    ['signUp', 'De la Cruz', { last: 'De la Cruz' }, 'last'],
    ['signUp', 'My email is kit at example dot net', { email: 'kit@example.net' }, 'city'],
    ['signUp', 'Yes please', { newsletter: 'on' }, 'newsletter'],
    ['signUp', ['Fresno', 'Let me think about that'], { city: 'Fresno' }, 'city'],
    ['details', "Let's go with the snow leopard, please", { animal: 'the snow leopard' }, 'animal'],
    ['pizza', 'The second one', { size: 'Medium' }, 'size'],
    ['pizza', 'For', { quantity: '4' }, 'quantity'],
    ['hotel', 'No', { pet: 'No' }, 'pet'],
    ['train', 'Thirsk', { to: 'Thirsk' }, 'to'],
  ]));

describe('corrections', () =>
  fills([
    ['train', 'Tuesday, no sorry, Wednesday', { date: '2026-03-04' }],
    ['train', 'Two tickets to Leeds, I mean York, on Friday', { to: 'York', date: '2026-03-06', tickets: '2' }],
    ['train', 'Friday, no, Saturday', { date: '2026-03-07' }],
    ['train', 'Three tickets, actually make that four', { tickets: '4' }],
    ['train', 'Not Friday, Saturday', { date: '2026-03-07' }],
    ['train', 'To Ripon instead of Leeds', { to: 'Ripon' }],
    ['train', ['From Leeds to York', 'No, Ripon'], { from: 'Leeds', to: 'Ripon' }],
    ['signUp', ['My city is Dayton', 'Change the city to Akron'], { city: 'Akron' }],
    ['signUp', ['My city is Dayton', 'Change the city from Dayton to Akron'], { city: 'Akron' }],
    ['signUp', ['My city is Dayton', 'Change Dayton to Akron'], { city: 'Akron' }],
    ['signUp', ['My city is Dayton', 'Change that to Akron'], { city: 'Akron' }],
    ['signUp', ['My city is Dayton', 'Change the city', 'Akron'], { city: 'Akron' }],
    ['signUp', ['Phone 555 010 4477, city Dayton', 'Clear the phone number'], { city: 'Dayton' }],
    [
      'signUp',
      ['Phone 555 010 4477, city Dayton, zip 45402', 'Delete the city and the zip code'],
      { phone: '555 010 4477' },
    ],
    ['signUp', ['City Dayton', "Don't clear the city"], { city: 'Dayton' }],
    ['pizza', ['A large one', 'No, medium'], { size: 'Medium' }],
  ]));

describe('yes, no and several choices', () =>
  fills([
    ['signUp', ['Sign me up for the newsletter and I accept the terms', 'No newsletter'], { terms: 'on' }],
    ['signUp', ['Tick newsletter and terms', 'Untick the terms box'], { newsletter: 'on' }],
    ['signUp', "I don't want to subscribe", {}],
    ['train', ['Add insurance', "I don't need insurance"], {}],
    ['train', 'No, I want the insurance', { insurance: 'on' }],
    ['hotel', 'I have a pet', { pet: 'Yes' }],
    ['hotel', "We don't have any pets", { pet: 'No' }],
    ['hotel', "I'm bringing my dog", { pet: 'Yes' }],
    ['pizza', 'Mushrooms and olives but no onions', { toppings: 'Mushrooms, Olives' }],
    [
      'pizza',
      ['Onions, olives and pepperoni', 'Remove the olives and add mushrooms'],
      { toppings: 'Mushrooms, Onions, Pepperoni' },
    ],
    ['pizza', ['Onions and olives', 'Only pepperoni'], { toppings: 'Pepperoni' }],
    ['pizza', 'No onions or olives, with red peppers', { toppings: 'Red peppers' }],
  ]));

describe('options', () =>
  fills([
    ['pizza', 'Two large pizzas with a thin crust', { size: 'Large', crust: 'Thin and crispy', quantity: '2' }],
    ['pizza', 'A big one on sour dough with peperoni', { size: 'Large', crust: 'Sourdough', toppings: 'Pepperoni' }],
    ['pizza', ['Add peppers', 'Green'], { toppings: 'Green peppers' }],
    ['signUp', 'State is NY and country is the UK', { state: 'NY', country: 'GB' }],
    ['signUp', 'State Massachusets', { state: 'MA' }],
    ['signUp', 'I live in West Virginia', { state: 'WV' }],
    ['signUp', 'Country is D E', { country: 'DE' }],
    ['details', "I'm 41 years old", { age: '35-64' }],
    ['details', 'Age 70', { age: '65+' }],
  ]));

describe('long text', () =>
  fills([
    [
      'contact',
      'Message: please call me on Monday and ask for Sam',
      { message: 'please call me on Monday and ask for Sam' },
    ],
    [
      'contact',
      "I'm Kit Lee and my message is sorry, I mean to visit on Friday. My email is down.",
      { name: 'Kit Lee', message: 'sorry, I mean to visit on Friday. My email is down.' },
    ],
    [
      'contact',
      'Please call me on Monday, my name is on the door',
      { message: 'Please call me on Monday, my name is on the door' },
      'message',
    ],
    ['contact', 'My name is Kit Lee', { name: 'Kit Lee' }, 'message'],
    ['contact', ['Message: It is broken.', 'Message: It was new.'], { message: 'It is broken. It was new.' }],
    ['contact', ['Message: It is broken.', 'Change the message to all is well'], { message: 'all is well' }],
  ]));

describe('chatter', () =>
  fills([
    ...[
      'Hang on, the dog is barking',
      "I'm not sure about this",
      "I'm starving",
      "I'm a teacher",
      'What is my first name?',
      'That city is lovely',
      'Is the newsletter any good?',
      'My phone is ringing',
      'I forgot my email',
      'I was in Paris last year',
      'The name is wrong',
      'OK',
    ].map((text) => ['signUp', text, {}]),
    ...[
      'See you tomorrow',
      'I want to think about it',
      'Give me one second',
      'Good morning',
      'May I ask something?',
      'What does the insurance cover?',
      'This is the first time',
    ].map((text) => ['train', text, {}]),
    ['details', 'Petrol was four dollars a gallon yesterday, unbelievable', {}],
    ...['Go to the checkout', 'Log out', 'Zoom in', 'Open basket'].map((text) => [
      'signUp',
      ['Okafor', text],
      { last: 'Okafor' },
      'last',
    ]),
    ['signUp', 'Go to the checkout', {}, 'last'],
    ['signUp', ['City Akron', 'Is the city Dayton?'], { city: 'Akron' }],
    ['signUp', ['City Akron', 'The city is wrong', "I'm tired"], { city: 'Akron' }],
    ['signUp', 'Do you ship to Oregon?', {}],
    ['signUp', 'My sister lives in Oregon', {}],
    ['signUp', 'Phone 555 123 4567 555 987 6543', {}],
    ['signUp', 'Thanks, that is great', {}, 'city'],
    ['signUp', 'What should I put here?', {}, 'first'],
    ['details', 'Hmm, let me think', {}, 'animal'],
  ]));
