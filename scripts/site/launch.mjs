import { findBrowser } from '../setup/browsers.mjs';
import { isRoot } from '../setup/system.mjs';

/** The browser that tests run in. `npm test` sets it for each of its rounds. */
export const TEST_BROWSER = process.env.TEST_BROWSER || 'chromium';

const CHROMIUM_ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
  ...(isRoot ? ['--no-sandbox'] : []),
];

const FIREFOX_PREFS = {
  // All but loopback goes to a proxy whose name, like every other, cannot be resolved.
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 1,
  'network.proxy.socks': 'nowhere.invalid',
  'network.proxy.socks_port': 1080,
  'network.proxy.failover_direct': false,
  'network.proxy.allow_bypass': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.http.http3.enable': false,
  'media.peerconnection.enabled': false,
  'dom.push.connection.enabled': false,
  // A headless window is never the active one, and would get no focus events.
  'focusmanager.testmode': true,
};

/** Puppeteer's options for a headless browser that can reach nothing but this machine. */
export function launchOptions(name = TEST_BROWSER) {
  const executablePath = findBrowser(name);
  return name === 'firefox'
    ? { browser: 'firefox', executablePath, extraPrefsFirefox: FIREFOX_PREFS }
    : { browser: 'chrome', executablePath, args: [...CHROMIUM_ARGS] };
}

export async function launch(name = TEST_BROWSER, args = []) {
  // Imported late, since the scripts that use this may have to install it first.
  const { default: puppeteer } = await import('puppeteer-core');
  const options = launchOptions(name);
  return puppeteer.launch({
    ...options,
    args: [...(options.args ?? []), ...args],
    defaultViewport: { width: 1280, height: 900 },
  });
}
