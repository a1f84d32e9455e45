import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { serve } from '../../../scripts/site/serve.mjs';
import { speak } from '../support/site.js';

export const bundle = (project, entry, options) =>
  build({
    absWorkingDir: project.folder,
    entryPoints: [entry],
    outdir: 'out',
    bundle: true,
    splitting: true,
    format: 'esm',
    logLevel: 'silent',
    ...options,
  });

/** Serves the project with this page at its root, and passes the open page to `use`. */
export async function visit(site, project, body, use) {
  const pages = new Map([['/', `<!doctype html><html lang="en"><title>Consumer</title><body>${body}`]]);
  const server = await serve({ root: project.folder, pages });
  try {
    const page = await site.open(site.fixture('', { widget: '' }));
    await page.goto(server.origin);
    await use(page);
    assert.deepEqual(page.errors, []);
  } finally {
    server.close();
  }
}

const FORM = '<form><label>First name <input></label><label>Email <input type="email"></label></form>';

const assertFills = (site, project, widget) =>
  visit(site, project, FORM + widget, async (page) => {
    await speak(page, 'first name Amara, email amara at example dot com');
    await page.waitForFunction(() => [...document.forms[0].elements].every(({ value }) => value));
    const values = await page.$$eval('input', (inputs) => inputs.map(({ value }) => value));
    assert.deepEqual(values, ['Amara', 'amara@example.com']);
  });

function addressOf({ folder }, file) {
  const path = createRequire(join(folder, 'package.json')).resolve(`voice-touchpoint/dist/cdn/${file}`);
  return `/${relative(folder, path).replaceAll('\\', '/')}`;
}

const withTouchpoint = (src) => `<script type="module" src="${src}"></script><voice-touchpoint></voice-touchpoint>`;

/** Each way in which a project that has installed the package fills a form. */
export const WAYS = {
  async 'through a bundler'(site, project) {
    project.write({ 'plain.js': "import 'voice-touchpoint/define';" });
    await bundle(project, 'plain.js');
    await assertFills(site, project, withTouchpoint('/out/plain.js'));
  },
  'from the module script': (site, project) =>
    assertFills(site, project, withTouchpoint(addressOf(project, 'voice-touchpoint.js'))),
  'from the classic script': (site, project) =>
    assertFills(site, project, `<script src="${addressOf(project, 'voice-touchpoint.classic.js')}"></script>`),
};
