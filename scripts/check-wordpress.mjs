// npm run check:wordpress: tries the plugin in Debian's WordPress. It needs PHP and a database, so CI leaves it out.
import { existsSync } from 'node:fs';
import { build } from './build/build.mjs';
import { installBrowser } from './setup/browsers.mjs';
import { main, UsageError } from './setup/command.mjs';
import { aptInstall, canInstall } from './setup/system.mjs';
import { TEST_BROWSER } from './site/launch.mjs';
import { runEndToEndTests } from './test/end-to-end.mjs';

/** Each package, with a file that shows it to be installed. */
const PACKAGES = {
  wordpress: '/usr/share/wordpress/wp-load.php',
  'wordpress-theme-twentytwentythree': '/usr/share/wordpress/wp-content/themes/twentytwentythree',
  'php-cli': '/usr/bin/php',
  'mariadb-server': '/usr/sbin/mariadbd',
};

const missing = () => Object.keys(PACKAGES).filter((name) => !existsSync(PACKAGES[name]));

await main(async () => {
  if (missing().length && canInstall()) aptInstall(missing());
  if (missing().length) throw new UsageError(`This check needs these Debian packages: ${missing().join(' ')}`);
  installBrowser(TEST_BROWSER);
  build();
  const { passed, failed } = await runEndToEndTests(['test/e2e/wordpress/plugin.check.js']);
  console.log(`\n${passed} passed, ${failed} failed`);
  if (failed || !passed) process.exitCode = 1;
});
