import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { serve } from '../../../scripts/site/serve.mjs';

export const PASSWORD = 'only-for-this-check';

const configuration = (origin, socket, log) => `<?php
define('DB_NAME', 'wordpress');
define('DB_USER', 'root');
define('DB_PASSWORD', '');
define('DB_HOST', 'localhost:${socket}');
define('DB_CHARSET', 'utf8mb4');
define('WP_HOME', '${origin}');
define('WP_SITEURL', '${origin}');
define('WP_DEFAULT_THEME', 'twentytwentythree');
define('FS_METHOD', 'direct');
define('WP_HTTP_BLOCK_EXTERNAL', true);
define('DISABLE_WP_CRON', true);
define('WP_DEBUG', true);
define('WP_DEBUG_DISPLAY', false);
define('WP_DEBUG_LOG', '${log}');
$table_prefix = 'wp_';
require_once ABSPATH . 'wp-settings.php';`;

const OFFLINE = `<?php
add_filter('pre_http_request', fn () => new WP_Error('offline', 'This site makes no requests.'));
add_filter('pre_wp_mail', '__return_false');
add_filter('pre_option_show_avatars', '__return_zero');`;

async function until(isReady, what) {
  for (let tries = 0; tries < 300; tries++) {
    if (await isReady()) return;
    await setTimeout(200);
  }
  throw new Error(`${what} did not start.`);
}

async function freePort() {
  const server = await serve();
  server.close();
  return server.port;
}

/** A new site with the user `admin`, from a copy of Debian's WordPress and a database of its own. It makes no requests. */
export async function startWordPress() {
  const folder = mkdtempSync(join(tmpdir(), 'voice-wordpress-'));
  const [root, socket, log] = ['site', 'database.sock', 'debug.log'].map((name) => join(folder, name));
  const host = `127.0.0.1:${await freePort()}`;
  const origin = `http://${host}`;
  const servers = [];
  const start = (program, args) => servers.push(spawn(program, args, { stdio: 'ignore' }));
  const php = (code, ahead = '') =>
    execFileSync('php', ['-r', `$_SERVER['HTTP_HOST'] = '${host}'; ${ahead} require '${root}/wp-load.php'; ${code}`], {
      encoding: 'utf8',
    });

  async function stop() {
    const running = servers.filter(({ exitCode, signalCode }) => exitCode === null && signalCode === null);
    await Promise.all(running.map((server) => server.kill() && once(server, 'exit')));
    rmSync(folder, { recursive: true, force: true });
  }

  try {
    // Debian links in libraries from other packages.
    execFileSync('cp', ['-rL', '/usr/share/wordpress', root]);
    writeFileSync(join(root, 'wp-config.php'), configuration(origin, socket, log));
    mkdirSync(join(root, 'wp-content/mu-plugins'));
    writeFileSync(join(root, 'wp-content/mu-plugins/offline.php'), OFFLINE);

    const database = ['--no-defaults', `--datadir=${join(folder, 'database')}`, `--user=${userInfo().username}`];
    execFileSync('mariadb-install-db', [...database, '--auth-root-authentication-method=normal'], { stdio: 'pipe' });
    start('/usr/sbin/mariadbd', [...database, '--skip-networking', `--socket=${socket}`]);
    await until(() => existsSync(socket), 'The database');
    execFileSync('mariadb', ['--no-defaults', `--socket=${socket}`, '--user=root', '-e', 'CREATE DATABASE wordpress']);
    php(
      `require ABSPATH . 'wp-admin/includes/upgrade.php';
      wp_install('A blog', 'admin', 'admin@example.com', false, '', '${PASSWORD}');`,
      "define('WP_INSTALLING', true);",
    );
    start('php', ['-S', host, '-t', root]);
    await until(() => fetch(`${origin}/readme.html`).catch(() => false), 'PHP');
  } catch (error) {
    await stop();
    throw error;
  }
  return { origin, folder, log, php, stop };
}
