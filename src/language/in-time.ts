/** In milliseconds. */
const LONGEST_WAIT = 10_000;

/** Words that a site fetches must not hold up the conversation for ever. */
export async function inTime<Value>(loading: Value | Promise<Value>, what: string): Promise<Value> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`${what} took more than ${LONGEST_WAIT / 1000} seconds.`)), LONGEST_WAIT);
  });
  return Promise.race([loading, late]).finally(() => clearTimeout(timer));
}
