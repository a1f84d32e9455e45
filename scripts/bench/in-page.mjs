/* global document, window */
// These run in the page, so each uses nothing from around it.

/** The median times of both scans, taken in turn, each just after the page has changed. */
export async function timeScans(runs, fields) {
  const scans = {
    ours: (await import('/dist/cdn/index.js')).analyzePageForms,
    nlx: window.nlxai.touchpointUi.analyzePageForms,
  };
  const times = { ours: [], nlx: [] };
  for (let run = -1; run < runs; run++) {
    for (const [name, scan] of Object.entries(scans)) {
      await new Promise((resolve) => setTimeout(resolve, 30));
      document.forms[0].prepend(Object.assign(document.createElement('p'), { textContent: 'Changed' }));
      const start = performance.now();
      const { length } = scan().context;
      if (run >= 0) times[name].push(performance.now() - start);
      if (length !== fields) throw new Error(`The scan of ${name} found ${length} fields of ${fields}.`);
    }
  }
  return Object.values(times).map((all) => all.sort((a, b) => a - b)[runs >> 1]);
}

/** The median time from a sentence to its last value being in its field, each just after the page has changed. */
export async function timeTurns(runs) {
  const touchpoint = document.querySelector('voice-touchpoint');
  const city = document.getElementById('city');
  const times = [];
  let writtenAt;
  city.addEventListener('input', () => (writtenAt = performance.now()));
  for (let run = -10; run < runs; run++) {
    const [name, town] = run % 2 ? ['Amara', 'Leeds'] : ['Tomas', 'York'];
    // Long enough for the work that follows a turn to be over.
    await new Promise((resolve) => setTimeout(resolve, 400));
    document.forms[0].prepend(Object.assign(document.createElement('p'), { textContent: 'Changed' }));
    const start = performance.now();
    await touchpoint.sendText(`my first name is ${name} and the city is ${town}`);
    if (city.value !== town) throw new Error('The sentence did not fill the form.');
    if (run >= 0) times.push(writtenAt - start);
  }
  return times.sort((a, b) => a - b)[runs >> 1];
}

/** Takes turns, and puts a new touchpoint in the old one's place as often as asked. */
export async function wear(turns, remounts) {
  for (let turn = 1; turn <= turns; turn++) {
    const touchpoint = document.querySelector('voice-touchpoint');
    const email = `guest${(window.turns = (window.turns ?? 0) + 1)}@example.com`;
    await touchpoint.sendText(`my email is ${email}`);
    if (document.getElementById('email').value !== email) throw new Error('The sentence did not fill the form.');
    if (!remounts || turn % (turns / remounts)) continue;
    touchpoint.remove();
    await new Promise((resolve) => setTimeout(resolve));
    document.body.append(Object.assign(document.createElement('voice-touchpoint'), { muted: true }));
  }
}

/** Before the page's scripts: counts the timers and observers that are made. */
export function countWork() {
  window.work = 0;
  const timers = ['setTimeout', 'setInterval', 'requestAnimationFrame', 'requestIdleCallback'];
  const observers = ['MutationObserver', 'ResizeObserver', 'IntersectionObserver'];
  for (const name of [...timers, ...observers]) {
    window[name] = new Proxy(window[name], {
      apply: (...call) => (window.work++, Reflect.apply(...call)),
      construct: (...call) => (window.work++, Reflect.construct(...call)),
    });
  }
}
