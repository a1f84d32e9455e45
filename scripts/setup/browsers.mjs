import { homedir } from 'node:os';
import { join } from 'node:path';
import { UsageError } from './command.mjs';
import { aptInstall, canInstall, isProgram, onPath, within } from './system.mjs';

const BROWSERS = {
  chromium: {
    title: 'Chromium or Chrome',
    variable: 'CHROME_PATH',
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'],
    linux: ['/usr/bin/chromium', '/usr/bin/google-chrome', '/opt/google/chrome/chrome', '/snap/bin/chromium'],
    darwin: ['Google Chrome.app/Contents/MacOS/Google Chrome', 'Chromium.app/Contents/MacOS/Chromium'],
    win32: ['Google/Chrome/Application/chrome.exe', 'Chromium/Application/chrome.exe'],
    packages: { apt: 'chromium', dnf: 'chromium', brew: 'google-chrome', winget: 'Google.Chrome' },
  },
  firefox: {
    title: 'Firefox',
    variable: 'FIREFOX_PATH',
    commands: ['firefox', 'firefox-esr'],
    linux: ['/usr/bin/firefox', '/usr/bin/firefox-esr', '/snap/bin/firefox'],
    darwin: ['Firefox.app/Contents/MacOS/firefox'],
    win32: ['Mozilla Firefox/firefox.exe'],
    packages: { apt: 'firefox-esr', dnf: 'firefox', brew: 'firefox', winget: 'Mozilla.Firefox' },
  },
};

function usualPlaces(browser) {
  const { PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': PROGRAMFILES_X86 } = process.env;
  if (process.platform === 'win32') return within([PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA], browser.win32);
  if (process.platform === 'darwin') return within(['/Applications', join(homedir(), 'Applications')], browser.darwin);
  return browser.linux;
}

function search(name) {
  if (!Object.hasOwn(BROWSERS, name)) throw new UsageError(`Unknown browser "${name}". Use chromium or firefox.`);
  const browser = BROWSERS[name];
  const chosen = process.env[browser.variable];
  if (!chosen) return onPath(browser.commands) ?? usualPlaces(browser).find(isProgram);
  const path = isProgram(chosen) ? chosen : onPath([chosen]);
  if (path) return path;
  throw new UsageError(`${browser.variable} is "${chosen}", which is not a program. Correct it, or unset it.`);
}

function installCommand({ apt, dnf, brew, winget }) {
  if (process.platform === 'darwin') return `brew install --cask ${brew}`;
  if (process.platform === 'win32') return `winget install ${winget}`;
  if (onPath(['dnf'])) return `sudo dnf install ${dnf}`;
  if (onPath(['pacman'])) return `sudo pacman -S ${dnf}`;
  if (onPath(['apk'])) return `sudo apk add ${dnf}`;
  // Ubuntu ships its browsers as snaps.
  if (onPath(['snap'])) return `sudo snap install ${dnf}`;
  return `sudo apt-get update && sudo apt-get install ${apt}`;
}

/** The path of 'chromium' or 'firefox'. Without one, the error says what to run. */
export function findBrowser(name) {
  const path = search(name);
  if (path) return path;
  const { title, variable, packages } = BROWSERS[name];
  throw new UsageError(
    `${title} was not found. Set ${variable} to its program, or install it:\n\n  ${installCommand(packages)}\n`,
  );
}

/** Like `findBrowser`, but as root on Debian it installs a missing one. */
export function installBrowser(name) {
  if (!search(name) && canInstall()) aptInstall([BROWSERS[name].packages.apt, 'fonts-liberation']);
  return findBrowser(name);
}
