/** Replaces `setTimeout` and `performance.now`, so that a test of a long wait takes no time. */
export function installFakeClock() {
  const real = { setTimeout, clearTimeout };
  const timers = new Map();
  let now = 0;
  let lastId = 0;
  const promisesSettled = () => new Promise((resolve) => real.setTimeout.call(window, resolve));

  window.setTimeout = (run, delay = 0) => {
    timers.set(++lastId, { run, at: now + delay });
    return lastId;
  };
  window.clearTimeout = (id) => timers.delete(id);
  performance.now = () => now;

  return {
    get pending() {
      return timers.size;
    },
    async tick(milliseconds = 0) {
      const until = now + milliseconds;
      for (;;) {
        await promisesSettled();
        const [id, timer] = [...timers].sort(([, a], [, b]) => a.at - b.at)[0] ?? [];
        if (!timer || timer.at > until) break;
        timers.delete(id);
        now = timer.at;
        timer.run();
      }
      now = until;
    },
    restore() {
      Object.assign(window, real);
      delete performance.now;
    },
  };
}
