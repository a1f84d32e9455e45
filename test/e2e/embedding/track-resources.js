/**
 * Runs in the page, before its scripts. `held()` lists what the built files have taken and not given back, and
 * `started` all but the listeners that they ever took. A listener inside one of our elements goes with it.
 */
export function trackResources() {
  const held = new Set();
  window.started = [];
  window.held = () => [...held].filter(({ isLive }) => isLive?.() ?? true).map(({ what }) => what);

  function take(what, more) {
    const caller = /\/dist\/.*/.exec(new Error().stack)?.[0];
    const entry = { what: `${what} at ${caller}`, ...more };
    if (caller) held.add(entry);
    if (caller && !entry.listener) window.started.push(entry.what);
    return entry;
  }
  const release = (matches) => held.forEach((entry) => matches(entry) && held.delete(entry));
  function wrap(owner, name, around) {
    const original = owner[name];
    owner[name] = function (...given) {
      return around.call(this ?? window, (...passed) => original.apply(this, passed), ...given);
    };
  }

  const isOurs = (node) => !!node && (/^voice-/.test(node.localName) || isOurs(node.parentNode ?? node.host));
  const outlivesUs = (target) =>
    target instanceof Node
      ? target.isConnected && !isOurs(target)
      : [window, window.navigation, window.visualViewport, speechSynthesis].includes(target) ||
        target instanceof MediaQueryList;
  const captures = (options) => options === true || !!options?.capture;
  wrap(EventTarget.prototype, 'addEventListener', function (add, type, listener, options) {
    const isLive = () => !options?.signal?.aborted && outlivesUs(this);
    const entry = take(`${type} listener`, { target: this, type, listener, capture: captures(options), isLive });
    if (options?.once) add(type, () => held.delete(entry), options);
    return add(type, listener, options);
  });
  wrap(EventTarget.prototype, 'removeEventListener', function (remove, type, listener, options) {
    const capture = captures(options);
    release((one) => one.target === this && one.type === type && one.listener === listener && one.capture === capture);
    return remove(type, listener, options);
  });

  for (const [start, end] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    wrap(window, start, (set, run, ...rest) => {
      const entry = take(start, { end });
      return (entry.id = set((...given) => (start === 'setInterval' || held.delete(entry), run(...given)), ...rest));
    });
    wrap(window, end, (clear, id) => (release((one) => one.end === end && one.id === id), clear(id)));
  }

  for (const { name, prototype } of [MutationObserver, ResizeObserver, IntersectionObserver]) {
    wrap(prototype, 'observe', function (observe, ...given) {
      take(name, { observer: this });
      return observe(...given);
    });
    wrap(prototype, 'disconnect', function (disconnect) {
      release(({ observer }) => observer === this);
      return disconnect();
    });
  }

  for (const [name, isOpen] of [
    ['WebSocket', ({ readyState }) => readyState < 2],
    ['AudioContext', ({ state }) => state !== 'closed'],
  ]) {
    window[name] = new Proxy(window[name], {
      construct(Class, given) {
        const made = new Class(...given);
        take(name, { isLive: () => isOpen(made) });
        return made;
      },
    });
  }
}
