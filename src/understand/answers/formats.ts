const ISO_DATE = /^(\d{4})-(\d\d)(?:-(\d\d)(?:[T ](\d\d):(\d\d))?)?/;
const ISO_DURATION = /^P(?:0+Y)?(?:0+M)?(?:(\d+)D)?(?:T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$/i;
const UNITS = { day: 86_400, hour: 3_600, minute: 60, second: 1 };
/** The UN/CEFACT codes that `Intl` has a unit for. */
const UNIT_CODES = new Map(
  Object.entries({
    KGM: 'kilogram',
    GRM: 'gram',
    LBR: 'pound',
    ONZ: 'ounce',
    MTR: 'meter',
    CMT: 'centimeter',
    MMT: 'millimeter',
    INH: 'inch',
    FOT: 'foot',
    LTR: 'liter',
    MLT: 'milliliter',
    HUR: 'hour',
    DAY: 'day',
    WEE: 'week',
    MON: 'month',
    ANN: 'year',
  }),
);

/** Only with a point for decimals: "1,299" and "1.299,00" could be misread, so they are said as written. */
export function numberOf(text = ''): number | undefined {
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text);
  return /^\d{1,3}((,\d{3})+\.\d+|(,\d{3}){2,})$/.test(text) ? Number(text.replaceAll(',', '')) : undefined;
}

export function sayMoney(amount: string, currency: string | undefined, lang: string): string {
  const number = numberOf(amount);
  if (number === undefined || !currency || !/^[a-z]{3}$/i.test(currency))
    return currency && /^[\d.,\s]+$/.test(amount) ? `${amount} ${currency}` : amount;
  const whole = Number.isInteger(number) && { minimumFractionDigits: 0 };
  // A price in fractions of a cent is not rounded away.
  const fine = /\.\d\d\d*[1-9]/.test(`${number}`) && { maximumFractionDigits: 6 };
  return number.toLocaleString(lang, { style: 'currency', currency, ...whole, ...fine });
}

export function sayQuantity(amount: string, code: string, lang: string): string | undefined {
  const [number, unit] = [numberOf(amount), UNIT_CODES.get(code)];
  return unit && number?.toLocaleString(lang, { style: 'unit', unit, unitDisplay: 'long' });
}

export function sayUnit(code: string, lang: string): string | undefined {
  return sayQuantity('1', code, lang)
    ?.replace(/\p{Nd}/u, '')
    .trim();
}

export function sayTime(minutes: number, lang: string): string {
  return new Date(minutes * 60_000).toLocaleTimeString(lang, { timeStyle: 'short', timeZone: 'UTC' });
}

/** A time is said as the site wrote it, which is the time at the place. What is no ISO date stays as it is. */
export function sayDate(text: string, lang: string, withTime = false): string {
  const [, year, month, day, hour, minute] = ISO_DATE.exec(text) ?? [];
  const date = new Date(`${year}-${month}-${day ?? '01'}T${hour ?? '00'}:${minute ?? '00'}Z`);
  if (date.getUTCMonth() + 1 !== Number(month)) return text;
  const style: Intl.DateTimeFormatOptions = day
    ? { dateStyle: withTime ? 'full' : 'long', ...(withTime && hour && { timeStyle: 'short' }) }
    : { year: 'numeric', month: 'long' };
  return date.toLocaleString(lang, { ...style, timeZone: 'UTC' });
}

export function sayDuration(text: string, lang: string): string | undefined {
  const parts = ISO_DURATION.exec(text);
  if (!parts) return /^P\S*$/.test(text) || numberOf(text) !== undefined ? undefined : text;
  let left = Math.round(Object.values(UNITS).reduce((sum, size, at) => sum + size * Number(parts[at + 1] ?? 0), 0));
  const said = Object.entries(UNITS).flatMap(([unit, size]) => {
    const count = Math.floor(left / size);
    left %= size;
    return count ? count.toLocaleString(lang, { style: 'unit', unit, unitDisplay: 'long' }) : [];
  });
  return new Intl.ListFormat(lang).format(said) || undefined;
}
