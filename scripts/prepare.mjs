// npm runs this when another project installs the package from git or from a folder, where dist/ has to be built.
// It also runs it for `npm ci` and `npm pack` in the checkout: the first needs no build, and `prepack` builds the second.
import { realpathSync } from 'node:fs';
import { build } from './build/build.mjs';
import { main, ROOT } from './setup/command.mjs';

const project = process.env.npm_config_local_prefix;

if (!project || realpathSync(project) !== realpathSync(ROOT)) await main(build);
