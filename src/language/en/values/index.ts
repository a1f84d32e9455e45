import type { Readers } from '../../readers.js';
import { dateReader } from '../../values/dates.js';
import { reader } from '../../values/grammar.js';
import { email, url } from './addresses.js';
import { dateRange } from './date-ranges.js';
import { date } from './dates.js';
import { digits, phone } from './digits.js';
import { duration } from './durations.js';
import { number } from './numbers.js';
import { postcode, spelling } from './spelling.js';
import { time } from './times.js';

export const readers: Readers = {
  number: reader(number),
  duration: reader(duration),
  date: dateReader(date),
  dateRange: reader(dateRange),
  time: reader(time),
  digits: reader(digits),
  phone: reader(phone),
  postcode: reader(postcode),
  email: reader(email),
  url: reader(url),
  spelling: reader(spelling),
};
