import type { TravelWords } from './words.js';

/** Every English word of the travel journey. Phrases are separated by `|`, and have no apostrophes. */
export const en: TravelWords = {
  terms: {
    mode: {
      BUS: 'bus|buses|busses|coach|coaches',
      TRAIN: 'train|trains|rail|railway',
      FLIGHT: 'flight|flights|fly|flying|plane|planes|airplane|aeroplane|air|airfare|airfares',
    },
    trip: {
      ONE_WAY:
        'one way|1 way|oneway|single ticket|single trip|no return|without a return|not coming back|remove the return',
      ROUND_TRIP: 'round trip|roundtrip|two way|2 way|both ways|there and back',
    },
    filter: {
      direct: 'direct|nonstop|non stop|no stops|without stops|no changes|without changes|no layovers|without layovers',
      'one stop': 'one stop|1 stop',
      ac: 'ac|a c|air conditioned|air conditioning|aircon',
      sleeper: 'sleeper|sleepers',
      'semi sleeper': 'semi sleeper',
      seater: 'seater|seaters',
      express: 'express|superfast|high speed',
      overnight: 'overnight|red eye',
      refundable: 'refundable|free cancellation',
      wifi: 'wifi|wi fi',
      economy: 'economy|economy class|coach class',
      'premium economy': 'premium economy',
      'business class': 'business class|business',
      'first class': 'first class|1 st class',
      'second class': 'second class|2 nd class',
    },
    sort: {
      'PRICE ASCENDING':
        'cheapest|cheap|cheaper|least expensive|lowest price|lowest prices|lowest fare|lowest fares|best price',
      'PRICE DESCENDING': 'most expensive|costliest|priciest|dearest|highest price|highest fare',
      'DEPARTURE ASCENDING': 'earliest|soonest|earliest departure|earliest departures|leaving first',
      'DEPARTURE DESCENDING': 'latest|latest departure|latest departures|leaving last',
      'ARRIVAL ASCENDING':
        'earliest arrival|earliest arrivals|arriving first|arriving earliest|arrives first|arrives earliest',
      'ARRIVAL DESCENDING': 'latest arrival|latest arrivals|arriving last|arriving latest',
      'DURATION ASCENDING': 'fastest|quickest|shortest|faster|quicker',
      'DURATION DESCENDING': 'slowest|longest',
      'RATING DESCENDING': 'best rated|top rated|highest rated|highest rating|best rating|best reviewed',
      'RATING ASCENDING': 'worst rated|lowest rated|lowest rating',
      'SEATS DESCENDING': 'most seats|most available seats|most free seats|emptiest',
      'SEATS ASCENDING': 'fewest seats|least seats',
    },
    sortKey: {
      'PRICE ASCENDING': 'price|prices|fare|fares|cost',
      'DEPARTURE ASCENDING': 'departure time|departure times|time',
      'ARRIVAL ASCENDING': 'arrival time|arrival times',
      'DURATION ASCENDING': 'duration|travel time|journey time|length',
      'RATING DESCENDING': 'rating|ratings|reviews',
      'SEATS DESCENDING': 'available seats|seats available|seats left|seat availability|availability|number of seats',
    },
    order: {
      ASCENDING: 'ascending|increasing|low to high|lowest to highest|lowest|fewest|ascending order|increasing order',
      DESCENDING: 'descending|decreasing|high to low|highest to lowest|highest|most|descending order|decreasing order',
    },
    period: {
      '04:00 08:00': 'early morning|early in the morning|dawn',
      '05:00 12:00': 'morning|mornings',
      '12:00 17:00': 'afternoon|afternoons',
      '17:00 21:00': 'evening|evenings',
      '20:00 23:59': 'night|tonight|late night|late at night|late evening|late in the evening',
      '00:00 23:59': 'any time|anytime|all day',
    },
    passenger: {
      ADULT: 'adult|adults|grown up|grown ups|senior|seniors|student|students|man|men|woman|women',
      CHILD: 'child|children|childs|kid|kids',
      INFANT: 'infant|infants|baby|babies|toddler|toddlers',
      ANY: 'people|person|persons|passenger|passengers|traveller|travellers|traveler|travelers|pax|of us',
      TICKET: 'ticket|tickets|seat|seats|berth|berths',
    },
    companion: {
      ADULT: 'my wife|my husband|my partner|my friend|a friend|my mother|my father|my mom|my mum|my dad|my colleague',
      CHILD: 'my son|my daughter|my child|my kid',
      INFANT: 'my baby',
    },
    terminal: {
      BUS: 'bus station|bus stand|bus stop|bus terminal|coach station',
      TRAIN: 'train station|railway station|rail station',
      FLIGHT: 'airport|international airport',
      UNKNOWN: 'station|terminal',
    },
    days: { 1: 'day|days|nights', 7: 'week|weeks' },
    cue: {
      from: `from|out of|starting from|starting in|starting at|source|source to|origin|origin to|departure city
        |departure city to`,
      to: 'to|towards|into|till|until|through|destination|destination to|arrival city|arrival city to',
      via: 'via',
      for: 'for|family of|party of|group of',
      in: 'in',
      and: 'and',
      between: 'between',
      at: 'at|around|about',
      by: 'by',
      before: 'before|earlier than|no later than|not later than|not after',
      after: 'after|later than|no earlier than|not earlier than|not before',
      under:
        'under|below|less than|cheaper than|up to|upto|within|at most|max|maximum|budget|no more than|not more than',
      over: 'over|above|more than|at least|minimum',
      orLess: 'or less|or under|or cheaper',
      orLater: 'onwards|or later',
      unit: 'hour|hours|hrs|star|stars|stops',
      depart: 'leave|leaves|leaving|depart|departs|departing|departure|departures|outbound|onward',
      arrive:
        'arrive|arrives|arriving|arrival|arrivals|reach|reaches|reaching|land|lands|landing|get there|gets there|getting there|gets in|getting in|be there',
      back: 'back|return|returns|returning|come back|coming back|inbound',
      sortBy: 'sort|sorted|sort by|sorted by|order by|ordered by|rank by|order them by',
      travel: 'trip|trips|travel|traveling|travelling|journey|route|routes|getaway',
      change:
        'instead|instead of|rather than|make it|make that|change|change it|change that|what about|how about|actually|rather|try',
      changeTo: 'change it to|change that to|change to|switch to|move it to|change the date to|change the day to',
      only: 'only|just',
      add: 'add|plus|also',
      more: 'more|extra|another',
      including: 'including|of whom|of which',
      not: 'no|not|non|without|except|exclude',
      remove: 'remove|drop|forget',
      clear:
        'clear filters|clear the filters|clear all filters|remove the filters|remove all filters|reset the filters|reset filters|no filters',
      swap: 'swap|swap them|swap the cities|reverse|other way round|other way around|opposite direction',
      alone: 'just me|only me|just myself|alone',
      nextWeek: 'next week',
      filler: `a|an|the|i|id|im|ill|we|wed|were|me|us|my|myself|am|is|are|be|it|its|that|this|these|those|them|there|on|of|with
        |please|thanks|thank you|ok|okay|um|uh|hi|hello|hey|so|well|now|then|but|or|can|could|would|will|you|do|does|have|has|got
        |want|wants|wanna|need|like|love|id like|lets|let|show|find|search|look|looking|look up|see|check|list|give|get|getting
        |book|booking|reserve|buy|take|taking|catch|go|goes|going|head|heading|run|runs|running|plan|planning|trying|help
        |any|some|all|ones|options|option|results|available|first|next|possible|what|whats|which|when|whens|how|much|how much
        |prefer|preferably|sometime|somewhere|way|best|date|day of|class|filter|make|keep|each|per person|costing|priced|costs|too`,
    },
  },
  counts: 'zero|one a an another|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve',
  weekdays: 'monday|tuesday|wednesday|thursday|friday|saturday|sunday|weekend|mon|tue|tues|wed|thu|thurs|fri|sat|sun',
  months: `january|february|march|april|may|june|july|august|september|october|november|december
    |jan|feb|mar|apr|jun|jul|aug|sep|sept|oct|nov|dec`,
  fromToday: 'today|tomorrow|tonight|this|now',
  fromOnward: 'day|days|week|weeks|fortnight|month|months',
  fromLast: 'later|earlier|next|following|previous|after|before',
  halves: 'am|pm|m|noon|midday|midnight|hundred|hours',
  joiners: 'of|on|the|upon',
  aboutPage: 'is the|are the|does the|do the|is it|does it|do they|are they',
  replace: 'change',
  routeFields: 'from|to|leaving|leaving from|arriving|returning',
  nameEnds: 'city',
  modeVerbs: 'fly',
  insteadOf: 'instead of|rather than',
  misheardTwo: 'to|too',
  elsewhere: `my name|name is|i am from|im from|we are from|were from|i come from|i live|live in|born|birth|birthday|address|email
    |phone|password|city|field|box|button|link|page|tab|menu|section|form|scroll|click|press|tap|type|write|dictate|select
    |was|did|had|took|went|flew|came|been|missed|lost|ago|dont|doesnt|didnt|wont|cant|never|hate|why|who|where|cancel|cancelled
    |canceled|refund|delayed|status|policy|baggage|luggage|allowance|mean|means|my flight|my train|my bus|my ticket
    |my tickets|my booking|my trip|i love|i like|we love|how long|how far|how early|ship|shipping|deliver|delivery|weather
    |see you|have a nice|have a safe`,
  everyday: `top|bottom|left|right|up|down|here|home|start|end|beginning|middle|side|last|previous|other|another|something|someone
    |somebody|anyone|anything|nothing|everything|everyone|he|she|they|him|her|his|your|our|their|yes|yeah|if|as|very|really|again
    |cart|basket|checkout|pricing|contact|settings|account|profile|support|login|log|sign|agent|human|mode|dark|light|text|title
    |name|number|size|volume|quantity|amount|country|state|language|english|message|note|notes|subject|order|orders|list|item
    |set|put|send|move|turn|switch|talk|speak|listen|say|tell|read|open|close|jump|skip|navigate|continue|proceed|submit|save
    |copy|convert|translate|reply|subscribe|agree|pay|call|ask|know|think|meet|hear|use|used|work|sleep|eat|play|learn|wait|stop
    |welcome|happy|glad|good|great|fine|bad|hard|easy|ready|able|sorry|pleased|supposed|seems|forward|close|face|bed|lunch|dinner
    |school|late|early|should|must|might|gone|moved|moving|sent|said|says|thing|things|stuff|info|information|details|include
    |urgently|quickly|soon|asap|maybe|probably|anymore|still|already|kindly|surname|upgrade|transfer|rename|replace|link|pin`,
  description: 'Search for a bus, a train or a flight',
  samples: ['trains from Delhi to Pune tomorrow', 'cheapest first'],
  prompts: {
    START: 'Where would you like to go?',
    DATE_PASSED: 'That date has passed. Which day would you like?',
    RETURN_TOO_EARLY: 'That return is before you leave. When are you coming back?',
    SUCCESS: 'Here is what I found.',
    ROUTE_NOT_FOUND: 'I found nothing on that route.',
    TICKET_NOT_AVAILABLE: 'There are no tickets left. You could try another day.',
    NEED_SOURCE: 'Where are you leaving from?',
    NEED_DESTINATION: 'Where are you going?',
    SOURCE_INVALID: 'I can’t search from there. Where are you leaving from?',
    DESTINATION_INVALID: 'I can’t search for that place. Where are you going?',
    SOURCE_AMBIGUOUS: 'Which station are you leaving from?',
    DESTINATION_AMBIGUOUS: 'Which station are you going to?',
  },
};
