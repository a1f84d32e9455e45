import { createGateway } from './gateway.js';
import { flagOf, readFlags } from './node/flags.js';
import { HELP } from './node/help.js';
import { listen } from './node/server.js';
import { OptionError } from './options.js';

const CAUSES: Record<string, string> = {
  EADDRINUSE: 'That port is in use. Choose another with --port.',
  EACCES: 'This user may not listen on that port. Choose another with --port.',
  EADDRNOTAVAIL: '--host is not an address of this machine.',
  ENOTFOUND: '--host is not an address of this machine.',
};

function describe(error: NodeJS.ErrnoException): string {
  if (error instanceof OptionError) return `${flagOf(error.option)} ${error.fault}`;
  return CAUSES[error.code ?? ''] ?? error.message.replace(/ To specify a positional.*/s, '');
}

async function serve(): Promise<void> {
  const flags = readFlags(process.argv.slice(2), process.env);
  if (!flags) return console.log(HELP);
  const { host, port, options } = flags;
  const log = (line: string): void => console.error(`${new Date().toISOString()} ${line}`);
  const server = await listen(createGateway({ ...options, log }), host, port);
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => server.close());
  console.log(`Listening on ${server.url}`);
  if (!options.allowOrigins) log('No page may call the gateway until you give --allow-origin.');
}

serve().catch((error: Error) => {
  console.error(`voice-touchpoint: ${describe(error)}\nSee voice-touchpoint --help.`);
  process.exitCode = 1;
});
