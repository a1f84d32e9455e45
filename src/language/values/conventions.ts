/** How a language's region writes numbers and dates. */
export interface Conventions {
  region?: string;
  decimalMark: string;
  monthFirst: boolean;
}

const known = new Map<string, Conventions>();

function localeOf(lang: string): Intl.Locale {
  try {
    return new Intl.Locale(lang.replace('_', '-'));
  } catch {
    // A page can put anything in `lang`.
    return new Intl.Locale('und');
  }
}

export function conventionsOf(lang: string): Conventions {
  let conventions = known.get(lang);
  if (!conventions) {
    const { baseName, region } = localeOf(lang);
    const order = new Intl.DateTimeFormat(baseName).formatToParts(0).map(({ type }) => type);
    const decimalMark = (0.5).toLocaleString(baseName).includes(',') ? ',' : '.';
    conventions = { region, decimalMark, monthFirst: order.indexOf('month') < order.indexOf('day') };
    known.set(lang, conventions);
  }
  return conventions;
}

/** The names of the months or weekdays, numbered from January or Monday as 1. */
export function namesOf(lang: string, unit: 'month' | 'weekday', width: 'long' | 'short'): Record<string, number> {
  const format = new Intl.DateTimeFormat(lang, { [unit]: width, timeZone: 'UTC' });
  return Object.fromEntries(
    Array.from({ length: unit === 'month' ? 12 : 7 }, (_, index) => [
      // 2001 began on a Monday.
      format.format(unit === 'month' ? Date.UTC(2001, index) : Date.UTC(2001, 0, index + 1)),
      index + 1,
    ]),
  );
}
