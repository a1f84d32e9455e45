// As root on Debian, installs what the test with real audio needs. Elsewhere it says what is missing.
import { main, UsageError } from './command.mjs';
import { missingSpeechTools } from './speech-tools.mjs';
import { aptInstall, canInstall } from './system.mjs';

await main(() => {
  if (missingSpeechTools().length && canInstall()) aptInstall(missingSpeechTools());
  const missing = missingSpeechTools().join(', ');
  if (missing && canInstall()) throw new UsageError(`Could not install ${missing}: see the message from apt above.`);
  if (missing) console.log(`The test with real audio will be skipped. It needs ${missing}.`);
});
