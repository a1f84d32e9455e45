import { plain } from './match.js';

/** `month` counts from January of year zero, so that months can be subtracted. */
export interface Day {
  month: number;
  day: number;
}

const namesByLanguage = new Map<string, string[][]>();

function monthNames(lang: string): string[][] {
  if (!namesByLanguage.has(lang)) {
    const nameOf = (month: number, style: 'long' | 'short'): string =>
      plain(new Date(2000, month).toLocaleString(lang, { month: style }));
    try {
      namesByLanguage.set(
        lang,
        Array.from({ length: 12 }, (_, month) => [nameOf(month, 'long'), nameOf(month, 'short')]),
      );
    } catch {
      return [];
    }
  }
  return namesByLanguage.get(lang)!;
}

/** The month that a text such as "Saturday, May 3rd, 2031" or "2031-05-03" is in. */
export function monthIn(text: string): number | undefined {
  const iso = /^(\d{4})-(\d\d)-\d\d/.exec(text);
  if (iso) return +iso[1]! * 12 + +iso[2]! - 1;
  const year = /(?<!\d)\d{4}(?!\d)/.exec(text)?.[0];
  if (!year) return undefined;
  const languages = [document.documentElement.lang, 'en'].map(monthNames);
  const words = plain(text).split(' ');
  // Full names come first, since "mar" is also a Tuesday.
  for (const length of [0, 1]) {
    for (const word of words) {
      const month = Math.max(...languages.map((names) => names.findIndex((name) => name[length] === word)));
      if (month >= 0) return +year * 12 + month;
    }
  }
  return undefined;
}

/** The date in a text, where the order of its parts is beyond doubt. `format` may say it, as "DD/MM/YYYY" does. */
export function readDate(text: string, format: string): Day | undefined {
  const numbers = text.match(/\d+/g) ?? [];
  const month = monthIn(text);
  if (month !== undefined && numbers.length < 4) {
    const day = Number(numbers.filter((part) => part.length < 3).at(-1));
    return day ? { month, day } : undefined;
  }
  const order = format.toLowerCase().match(/\b(d+|m+|y+)\b/g);
  if (order?.length !== 3 || numbers.length !== 3) return undefined;
  const [year, inYear, day] = [...'ymd'].map((letter) =>
    Number(numbers[order.findIndex((part) => part[0] === letter)]),
  );
  return year! > 999 && inYear! >= 1 && inYear! <= 12 && day ? { month: year! * 12 + inYear! - 1, day } : undefined;
}

/** The date in a format such as "DD/MM/YYYY", if that is one. */
export function writeDate({ month, day }: Day, format: string): string | undefined {
  const parts: Record<string, number> = { d: day, m: (month % 12) + 1, y: Math.floor(month / 12) };
  return /\b(dd|mm|yyyy)([-/.](dd|mm|yyyy)){2}\b/
    .exec(format.toLowerCase())?.[0]
    .replace(/\w+/g, (part) => String(parts[part[0]!]).padStart(2, '0'));
}
