// npm run size: what Chromium downloads before first use, and by the time a form has been filled by voice.
import { measureDownloads } from './bench/downloads.mjs';
import { build } from './build/build.mjs';
import { installBrowser } from './setup/browsers.mjs';
import { main } from './setup/command.mjs';

const kB = (bytes) => `${(bytes / 1000).toFixed(1).padStart(6)} kB`;

function report({ title, sizes, total, aim, limit }) {
  console.log(`\n${title}`);
  for (const [path, size] of sizes) console.log(`${kB(size)}  ${path}`);
  const against = (bound) => `${total > bound ? 'OVER' : 'within'} ${kB(bound).trim()}`;
  console.log(`${kB(total)}  gzip in all. Aim: ${against(aim)}. Limit: ${against(limit)}.`);
  if (total > limit) process.exitCode = 1;
}

await main(async () => {
  installBrowser('chromium');
  build();
  (await measureDownloads()).forEach(report);
});
