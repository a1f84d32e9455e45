import { spawn } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Refusal } from '../http/refusal.js';
import { GATEWAY_LIMITS } from '../limits.js';
import type { Transcriber } from '../options.js';
import { readCommandLine } from './command-line.js';

const failed = (code: string, fault: string): Refusal => new Refusal(502, code, `The speech program ${fault}`);

/** The error output is dropped, since engines print what they hear there too. */
function run(program: string, args: string[], signal: AbortSignal): Promise<string> {
  signal.throwIfAborted();
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^VOICE_\w+_KEY$/.test(name)));
  // In a group of its own, so that whatever a script has started ends with it.
  const detached = process.platform !== 'win32';
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'ignore'], env, detached, windowsHide: true });
  const end = (): void => {
    child.stdout.destroy();
    try {
      if (child.pid) process.kill(detached ? -child.pid : child.pid, 'SIGKILL');
    } catch {
      // It has ended already.
    }
  };
  signal.addEventListener('abort', end);
  return new Promise((done, fail) => {
    const chunks: Buffer[] = [];
    let size = 0;
    child.stdout.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size > GATEWAY_LIMITS.transcriptBytes) end();
      else chunks.push(chunk);
    });
    child.on('error', () => fail(failed('command-not-started', 'could not be started.')));
    child.on('close', (status) => {
      signal.removeEventListener('abort', end);
      if (size > GATEWAY_LIMITS.transcriptBytes) fail(failed('command-output', 'printed too much for a transcript.'));
      else if (status !== 0) fail(failed('command-failed', `failed (exit status ${status ?? 'none'}).`));
      else done(Buffer.concat(chunks).toString());
    });
  });
}

/** Lets `most` jobs run at once, and a few more wait their turn. */
function limitTo(most: number): <T>(job: () => Promise<T>) => Promise<T> {
  const waiting: (() => void)[] = [];
  let running = 0;
  return async (job) => {
    if (running < most) running++;
    else if (waiting.length < GATEWAY_LIMITS.waitingClips) await new Promise<void>((turn) => waiting.push(turn));
    else throw new Refusal(503, 'busy', 'The speech program is busy. Please try again.', { 'retry-after': '2' });
    try {
      return await job();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else running--;
    }
  };
}

/** Of the request, only the audio reaches the program, in a file that we name. */
export function localTranscriber(commandLine: string, concurrency: number): Transcriber {
  const { program, args } = readCommandLine(commandLine);
  const inTurn = limitTo(concurrency);
  return async ({ file }, signal) => {
    const audio = Buffer.from(await file.arrayBuffer());
    // Some engines hand other formats to ffmpeg, which would follow a playlist to other files and hosts.
    if (audio.toString('latin1', 0, 4) !== 'RIFF' || audio.toString('latin1', 8, 12) !== 'WAVE')
      throw new Refusal(415, 'not-wav', 'The speech program takes WAV audio only.');
    return inTurn(async () => {
      signal.throwIfAborted();
      const folder = await mkdtemp(resolve(tmpdir(), 'voice-touchpoint-'));
      try {
        const path = join(folder, 'clip.wav');
        await writeFile(path, audio, { mode: 0o600 });
        const filledIn = args.map((arg) => arg.split('{file}').join(path));
        return (await run(program, filledIn, signal)).replace(/\[BLANK_AUDIO\]/g, '').replace(/\s+/g, ' ');
      } finally {
        await rm(folder, { recursive: true, force: true, maxRetries: 2 });
      }
    });
  };
}
