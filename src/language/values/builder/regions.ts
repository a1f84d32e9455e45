const known = new Map<string, string>();

/** The tag's region, or where its language is spoken most. */
export function regionOf(lang: string): string {
  let region = known.get(lang);
  if (region === undefined) {
    try {
      region = new Intl.Locale(lang.replace('_', '-')).maximize().region ?? '';
    } catch {
      // A page can put anything in `lang`.
      region = '';
    }
    known.set(lang, region);
  }
  return region;
}

function byRegion<Value>(entries: Record<string, Value>, usual: Value): (lang: string) => Value {
  return (lang) => Object.entries(entries).find(([list]) => list.split(' ').includes(regionOf(lang)))?.[1] ?? usual;
}

/** A whole number as it is dialled within the country. */
export const nationalPhone = byRegion(
  {
    'ES PT PE CL EC PY AO MZ': /^0?[1-9]\d{8}$/,
    'FR BE CH MA DZ NL': /^0\d{8,9}$/,
    'DE AT': /^0\d{8,11}$/,
    BR: /^0?\d{10,11}$/,
    'CR GT HN NI PA SV UY BO DK NO': /^0?\d{8}$/,
  },
  /^[01]?\d{10}$/,
);

export const POSTCODE_SHAPES = ['0000', '00000', '000000', '0000-000', '00000-000'];

/** A zero for each digit. */
export const postcodeShape = byRegion(
  {
    'AT CH BE LU LI AR VE PY DK NO HU BG AU NZ ZA PH TN': '0000',
    'IN CO EC RU CN RO SG': '000000',
    PT: '0000-000',
    BR: '00000-000',
    PL: '00-000',
    JP: '000-0000',
    'CL IL': '0000000',
  },
  '00000',
);

const PESOS: Record<string, string> = { MX: 'MXN', AR: 'ARS', CO: 'COP', CL: 'CLP', UY: 'UYU', DO: 'DOP' };

/** Settles what a region means by a dollar, a peso, a franc, or the sign that the first two share. */
export function currencyIn(said: string, lang: string): string {
  const region = regionOf(lang);
  const dollar = region === 'CA' ? 'CAD' : 'USD';
  const peso = PESOS[region];
  return { $: dollar, peso: peso ?? '', sign: peso ?? dollar, franc: region === 'CH' ? 'CHF' : '' }[said] ?? said;
}
