// npm start
import { build } from './build/build.mjs';
import { main, UsageError } from './setup/command.mjs';
import { serve } from './site/serve.mjs';

const PORT_FAULTS = { EADDRINUSE: 'is in use', EACCES: 'is not open to this user' };

await main(async () => {
  const port = process.env.PORT?.trim() || '8080';
  if (!/^\d+$/.test(port) || Number(port) > 65_535) {
    throw new UsageError(`PORT is "${port}". It must be a number up to 65535, or 0 for any free port.`);
  }
  build();
  try {
    const site = await serve({ port: Number(port) });
    console.log(`The demo is at http://localhost:${site.port}/ (Ctrl+C stops it).`);
  } catch (error) {
    if (!PORT_FAULTS[error.code]) throw error;
    const example = process.platform === 'win32' ? '$env:PORT=0; npm start' : 'PORT=0 npm start';
    throw new UsageError(
      `Port ${port} ${PORT_FAULTS[error.code]}. Set PORT to another, or to 0 for any free one: ${example}`,
    );
  }
});
