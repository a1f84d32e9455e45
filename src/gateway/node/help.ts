export const HELP = `Usage: voice-touchpoint serve [options]

Serves POST /agent, POST /v1/audio/transcriptions and GET /health.

Access
  --port N                    Default 8787; 0 takes any free port
  --host ADDRESS              Default 127.0.0.1
  --allow-origin ORIGIN       A site whose pages may call it, or *; repeatable
  --allow-host NAME           A further host name to answer to; repeatable
  --trust-proxy HEADER        Where your proxy writes the visitor's address
  --rate-limit N              Requests a minute per address; default 120, 0 for none
  --timeout SECONDS           For one answer or transcription; default 30

Agent
  --chat-url URL              Base URL of an OpenAI-compatible service, up to /v1
  --chat-model NAME           A model that can call tools
  --instructions FILE         The site's own instructions
  --knowledge FILE            Text to answer from; repeatable
  --grounding POLICY          strict or best-effort (default)
  --max-steps N               Rounds of commands in a turn; default 5
  --cache-size N              Knowledge answers kept; default 200, 0 for none

Transcription
  --transcribe-url URL        Base URL of an OpenAI-compatible service, up to /v1
  --transcribe-model NAME     Default whisper-1
  --transcribe-command LINE   Or a program that prints the words of the WAV {file}
  --transcribe-concurrency N  Copies of that program at once; default 2

Keys come from the environment: VOICE_CHAT_KEY and VOICE_TRANSCRIBE_KEY.`;
