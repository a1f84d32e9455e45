// npm run build:wordpress
import { build } from './build/build.mjs';
import { main } from './setup/command.mjs';

await main(async () => {
  build();
  const { writePlugin, ZIP } = await import('./wordpress/zip.mjs');
  writePlugin();
  console.log(`Built ${ZIP}.`);
});
