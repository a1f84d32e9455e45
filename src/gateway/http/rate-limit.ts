import { GATEWAY_LIMITS } from '../limits.js';
import { Refusal } from './refusal.js';

const MINUTE_MS = 60_000;

/** One IPv6 subscriber has a whole /64. Some proxies add the port, which changes with each connection. */
function subscriberOf(address: string): string {
  const bare = address.replace(/^\[([^\]]*)\].*/, '$1').replace(/^::ffff:(?=\d+\.)/i, '');
  if (!URL.canParse(`http://[${bare}]`)) return bare.replace(/:\d+$/, '');
  const [head = [], tail = []] = new URL(`http://[${bare}]`).hostname
    .slice(1, -1)
    .split('::')
    .map((half) => half.split(':').filter(Boolean));
  return [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail].slice(0, 4).join(':');
}

/** Returns a function that counts a request, and throws once its address has had its share of the minute. */
export function rateLimiter(perMinute: number): (address: string) => void {
  // In order of age, so the expired ones come first.
  const windows = new Map<string, { ends: number; count: number }>();
  return (address) => {
    if (!perMinute) return;
    const now = Date.now();
    for (const [key, { ends }] of windows) {
      if (ends > now && windows.size <= GATEWAY_LIMITS.addresses) break;
      windows.delete(key);
    }
    const key = subscriberOf(address.slice(0, 64));
    const window = windows.get(key) ?? { ends: now + MINUTE_MS, count: 0 };
    windows.set(key, window);
    if (++window.count <= perMinute) return;
    const seconds = String(Math.ceil((window.ends - now) / 1000));
    throw new Refusal(429, 'rate-limited', `Too many requests. Try again in ${seconds} seconds.`, {
      'retry-after': seconds,
    });
  };
}
