import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner-chrome';

const args = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'];
if (process.getuid?.() === 0) args.push('--no-sandbox');

export default {
  files: 'test/**/*.test.js',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  concurrency: 1,
  hostname: '127.0.0.1',
  plugins: [esbuildPlugin({ ts: true, tsconfig: 'tsconfig.json' })],
  browsers: [
    chromeLauncher({ launchOptions: { executablePath: process.env.CHROME_PATH ?? '/usr/bin/chromium', args } }),
  ],
  testFramework: { config: { timeout: 10_000 } },
};
