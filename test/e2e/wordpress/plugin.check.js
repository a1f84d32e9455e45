// `npm run check:wordpress` runs this. Each step goes on from the one before. SCREENSHOTS names a folder for pictures.
import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { zipPlugin } from '../../../scripts/wordpress/zip.mjs';
import { openSite, say, speak } from '../support/site.js';
import { PASSWORD, startWordPress } from './wordpress.js';

const SETTINGS = '/wp-admin/options-general.php?page=voice-touchpoint';
const PLUGIN = 'voice-touchpoint/voice-touchpoint.php';

const follow = (page, selector) => Promise.all([page.waitForNavigation(), page.click(selector)]);
const textOf = (page, selector = 'body') => page.$eval(selector, ({ innerText }) => innerText);
const touchpoints = (page) =>
  page.$$eval('voice-touchpoint', (all) =>
    all.map(({ attributes }) => Object.fromEntries([...attributes].map(({ name, value }) => [name, value]))),
  );

async function photograph(page, name) {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
}

describe('the plugin in WordPress', () => {
  let wordpress, site, admin;
  before(async () => {
    wordpress = await startWordPress();
    site = await openSite();
    admin = await logIn('admin');
  });
  after(async () => {
    await site?.close();
    await wordpress?.stop();
  });

  async function visit(path) {
    const page = await site.open(site.fixture('', { widget: '' }));
    page.setDefaultTimeout(60_000);
    page.requested = [];
    page.on('request', (request) => page.requested.push(request.url()));
    await page.goto(wordpress.origin + path);
    return page;
  }

  async function logIn(user) {
    const page = await visit('/wp-login.php');
    await fill(page, { '#user_login': user, '#user_pass': PASSWORD });
    await follow(page, '#wp-submit');
    return page;
  }

  const fill = (page, values) =>
    page.evaluate((given) => {
      for (const [selector, value] of Object.entries(given))
        document.querySelector(selector)[typeof value === 'boolean' ? 'checked' : 'value'] = value;
    }, values);

  async function save(values) {
    await admin.goto(wordpress.origin + SETTINGS);
    await fill(admin, values);
    await follow(admin, '#submit');
  }

  const stored = () => JSON.parse(wordpress.php("echo json_encode(get_option('voice_touchpoint', null));"));

  async function commentByVoice(page, comment) {
    await speak(page, 'my name is Amara Okafor and my email is amara at example dot com');
    await page.waitForFunction(() => document.querySelector('#email').value);
    await page.waitForFunction(() => !window.fakeRecognition.listening);
    await speak(page, `comment ${comment}`);
    await page.waitForFunction(() => document.querySelector('#comment').value);
    const values = await page.$$eval('#comment, #author, #email', (all) => all.map(({ value }) => value.toLowerCase()));
    assert.deepEqual(values, [comment, 'amara okafor', 'amara@example.com']);
    assert.deepEqual(page.errors, []);
  }

  it('installs from the zip, and shows with no settings', async () => {
    const zip = join(wordpress.folder, 'voice-touchpoint.zip');
    writeFileSync(zip, zipPlugin());
    await admin.goto(`${wordpress.origin}/wp-admin/plugin-install.php?tab=upload`);
    await (await admin.$('#pluginzip')).uploadFile(zip);
    await follow(admin, '#install-plugin-submit');
    await follow(admin, 'a[href*="action=activate"]');
    assert.match(await textOf(admin), /Plugin activated/);
    assert.deepEqual(await touchpoints(await visit('/')), [{}]);
  });

  it('saves settings with their version, and escapes them', async () => {
    const agent = "/agent?a=1&b='2'";
    await save({ '#voice-muted': true, '#voice-position': 'bottom-left', '#voice-agent-url': agent });
    assert.match(await textOf(admin), /Settings saved/);
    assert.equal(stored().version, 1);
    assert.equal(await admin.$eval('#voice-agent-url', ({ value }) => value), agent);
    assert.deepEqual(await touchpoints(await visit('/')), [{ muted: '', position: 'bottom-left', 'agent-url': agent }]);
  });

  it('names wrong values, keeps what they would replace, and saves the rest', async () => {
    await save({ '#voice-lang': 'en-GB', '#voice-agent-url': '' });
    await save({ '#voice-lang': '"><b>', '#voice-config': 'javascript:void 0', '#voice-position': '' });
    assert.match(await textOf(admin), /Language was not changed[^]*Commands file was not changed/);
    await photograph(admin, 'settings');
    const { lang, config, position } = stored();
    assert.deepEqual({ lang, config, position }, { lang: 'en-GB', config: '', position: '' });
  });

  it('refuses a form with no nonce, and an editor', async () => {
    const before = stored();
    await save({ '#_wpnonce': '', '#voice-lang': 'fr' });
    assert.match(await textOf(admin), /expired/);
    assert.deepEqual(stored(), before);
    wordpress.php(`wp_insert_user(['user_login' => 'editor', 'user_pass' => '${PASSWORD}', 'role' => 'editor']);`);
    const editor = await logIn('editor');
    assert.equal((await editor.goto(wordpress.origin + SETTINGS)).status(), 403);
  });

  it('lets a visitor fill and post the comment form by voice, with files from the site alone', async () => {
    const page = await visit('/?p=1');
    await commentByVoice(page, 'thank you for this post');
    await photograph(page, 'comment');
    await speak(page, 'click post comment');
    await page.waitForFunction(() =>
      /yes or no/.test(document.querySelector('voice-touchpoint').shadowRoot.textContent),
    );
    await Promise.all([page.waitForNavigation(), say(page, 'yes')]);
    const saved = wordpress.php("echo get_comments(['author_email' => 'amara@example.com'])[0]->comment_content;");
    assert.match(saved, /^thank you for this post$/i);
    assert.deepEqual(
      page.requested.filter((url) => url.startsWith('http') && !url.startsWith(wordpress.origin)),
      [],
    );
  });

  it('shows once where a shortcode asks, which cannot send speech elsewhere', async () => {
    await save({ '#voice-everywhere': false, '#voice-on-device': true });
    const content =
      '[voice_touchpoint position="top-left" muted="false" continuous lang="?" agent-url="/other" on-device="false"]' +
      ' [voice_touchpoint]';
    const id = wordpress.php(`echo wp_insert_post(['post_content' => '${content}', 'post_status' => 'publish']);`);
    assert.deepEqual(await touchpoints(await visit(`/?p=${id}`)), [
      { position: 'top-left', continuous: '', lang: 'en-GB', 'on-device': '' },
    ]);
    const without = await visit('/?p=1');
    assert.deepEqual(await touchpoints(without), []);
    assert.ok(!without.requested.some((url) => url.includes('voice-touchpoint')));
  });

  it('works as the classic script, with its languages', async () => {
    await save({ '#voice-everywhere': true, '#voice-on-device': false, '#voice-classic': true });
    const page = await visit('/?p=1');
    await commentByVoice(page, 'a second thought');
    await page.$eval('voice-touchpoint', (touchpoint) => Object.assign(touchpoint, { lang: 'es' }).sendText('xyzzy'));
    assert.ok(page.requested.some((url) => url.includes('/voice-touchpoint/cdn/packs/es-')));
    assert.ok(!page.requested.some((url) => url.includes('/chunks/')));
  });

  it('has logged no PHP warning, and leaves no option when it is deleted', () => {
    wordpress.php(`require ABSPATH . 'wp-admin/includes/admin.php'; deactivate_plugins('${PLUGIN}');`);
    wordpress.php(`require ABSPATH . 'wp-admin/includes/admin.php'; delete_plugins(['${PLUGIN}']);`);
    assert.equal(stored(), null);
    assert.doesNotMatch(existsSync(wordpress.log) ? readFileSync(wordpress.log, 'utf8') : '', /voice-touchpoint/);
  });
});
