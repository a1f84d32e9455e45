const skeleton = (text: string): string =>
  text
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

const numbersIn = (text: string): string => String(text.match(/\d+/g)?.map(Number).sort());

/** An amount without its currency, grouping or empty decimals. */
const amount = (text: string): string =>
  text
    .replace(/[.,]0{1,2}(?=\D{0,9}$)|(?<=[.,]\d)0(?=\D{0,9}$)/, '')
    .replace(/\D/g, '')
    .replace(/^0+(?=\d)/, '');

/** Whether what a field holds `now` is the `wanted` text in the page's own format, and not something else. */
export function isReformatting(wanted: string, now: string, before: string): boolean {
  const [given, kept] = [skeleton(wanted), skeleton(now)];
  if (now === wanted) return true;
  // A mask may leave its fixed part in a field that was cleared.
  if (!wanted) return !kept || now !== before;
  if (!now) return false;
  // A mask for another order of day and month would keep every digit, and make nonsense of them.
  if (/^\d{4}-\d\d-\d\d$/.test(wanted) && /\D/.test(now)) return numbersIn(wanted) === numbersIn(now);
  const isLongNumber = /^\d{7,}$/.test(given);
  // A calling code or a trunk prefix may be added or dropped.
  if (
    isLongNumber &&
    (kept.endsWith(given) || (kept.length > 6 && given.endsWith(kept) && given.length - kept.length < 4))
  )
    return true;
  // "1.5" is not "15", though a page that put the old one back would show the same digits.
  if (now === before && Number(wanted) - Number(now)) return false;
  if (given === kept) return true;
  if (/^\d+$/.test(given)) return amount(wanted) === amount(now) || numbersIn(wanted) === numbersIn(now);
  return now !== before && kept.includes(given);
}
