import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runTool } from '../setup/command.mjs';

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

/** A web-test-runner reporter that leaves the totals in the file that TEST_TOTALS names. */
export function totalsReporter() {
  return {
    onTestRunFinished({ sessions }) {
      const totals = { passed: 0, failed: 0, skipped: 0 };
      for (const session of sessions) {
        const outcomes = testsOf(session.testResults).map((test) =>
          test.skipped ? 'skipped' : test.passed ? 'passed' : 'failed',
        );
        // A file that did not load, or whose browser crashed, has no failed test to show for it.
        if (!session.passed && !outcomes.includes('failed')) outcomes.push('failed');
        for (const outcome of outcomes) totals[outcome]++;
      }
      if (process.env.TEST_TOTALS) writeFileSync(process.env.TEST_TOTALS, JSON.stringify(totals));
    },
  };
}

/** Runs `*.test.js` files inside the browser. */
export function runUnitTests(files) {
  const folder = mkdtempSync(join(tmpdir(), 'voice-touchpoint-'));
  const report = join(folder, 'totals.json');
  try {
    const env = { ...process.env, TEST_TOTALS: report };
    const succeeded = runTool('@web/test-runner', 'wtr', files, { env });
    const totals = existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')) : { passed: 0, failed: 1, skipped: 0 };
    return { ...totals, failed: totals.failed || Number(!succeeded) };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
