import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { launchOptions } from './scripts/site/launch.mjs';
import { totalsReporter } from './scripts/test/unit.mjs';
import { bundleLibraries } from './test/widgets/bundle-plugin.mjs';

export default {
  files: 'test/**/*.test.js',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // Only the tab in front has the focus and draws frames.
  concurrency: 1,
  hostname: '127.0.0.1',
  plugins: [bundleLibraries(), esbuildPlugin({ ts: true, tsconfig: 'tsconfig.json' })],
  // TEST_BROWSER=firefox chooses Firefox.
  browsers: [chromeLauncher({ puppeteer, launchOptions: launchOptions() })],
  browserStartTimeout: 120_000,
  testsStartTimeout: 60_000,
  reporters: [defaultReporter(), totalsReporter()],
  testFramework: { config: { timeout: 10_000 } },
};
