// npm run check:git-install: installs the last commit from its git URL in another project, and fills a form with it.
// npm clones and builds it, which takes minutes, so CI leaves this out.
import { pathToFileURL } from 'node:url';
import { installBrowser } from './setup/browsers.mjs';
import { main, ROOT } from './setup/command.mjs';
import { installPackages } from './setup/packages.mjs';
import { TEST_BROWSER } from './site/launch.mjs';

await main(async () => {
  installPackages();
  installBrowser(TEST_BROWSER);
  const { installPackage } = await import('../test/e2e/package/install.js');
  const { WAYS } = await import('../test/e2e/package/main-job.js');
  const { openSite } = await import('../test/e2e/support/site.js');

  const project = installPackage(`git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`);
  let site;
  try {
    site = await openSite();
    for (const [way, assertFills] of Object.entries(WAYS)) {
      await assertFills(site, project);
      console.log(`It fills a form ${way}.`);
    }
  } finally {
    await site?.close();
    project.remove();
  }
});
