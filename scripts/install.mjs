// Installs the packages that are missing, for scripts that go on to run one of them.
import { main } from './setup/command.mjs';
import { installPackages } from './setup/packages.mjs';

await main(installPackages);
