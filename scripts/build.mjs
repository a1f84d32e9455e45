// npm run build
import { build } from './build/build.mjs';
import { main } from './setup/command.mjs';

await main(() => {
  build();
  console.log('Built dist/.');
});
