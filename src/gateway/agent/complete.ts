import type OpenAI from 'openai';
import type { ChatCompletionChunk, ChatCompletionCreateParamsStreaming } from 'openai/resources/chat/completions';
import { Refusal } from '../http/refusal.js';
import { GATEWAY_LIMITS } from '../limits.js';

export interface Call {
  id?: string;
  index?: number;
  name: string;
  arguments: string;
}

export interface Completion {
  text: string;
  calls: Call[];
}

const tooLong = (): Refusal =>
  new Refusal(502, 'answer-too-long', 'The assistant’s answer ran too long. Please ask for one thing at a time.');

/** Some services give every call the same index, or none, so a new id also begins a new call. */
function addFragment(calls: Call[], { id, index, function: part }: ChatCompletionChunk.Choice.Delta.ToolCall): void {
  let call = calls.findLast((other) => other.index === index && (!id || other.id === id));
  if (!call) calls.push((call = { id, index, name: '', arguments: '' }));
  call.name ||= part?.name ?? '';
  call.arguments += part?.arguments ?? '';
}

/** Local reasoning models think aloud in their content. */
const withoutThinking = (text: string): string => text.split('</think>').at(-1)?.split('<think>')[0]?.trim() ?? '';

/** Resolves only with a whole answer: half a tool call must not run, and half a sentence may mislead. */
export async function complete(
  client: OpenAI,
  request: Omit<ChatCompletionCreateParamsStreaming, 'stream'>,
  signal: AbortSignal,
): Promise<Completion> {
  const calls: Call[] = [];
  let text = '';
  for await (const chunk of await client.chat.completions.create({ ...request, stream: true }, { signal })) {
    const choice = chunk.choices?.[0];
    text += choice?.delta?.content ?? choice?.delta?.refusal ?? '';
    for (const fragment of choice?.delta?.tool_calls ?? []) addFragment(calls, fragment);
    const length = calls.reduce((sum, call) => sum + call.arguments.length, text.length);
    if (length > GATEWAY_LIMITS.answerLength || calls.length > GATEWAY_LIMITS.callsPerStep) throw tooLong();
    if (choice?.finish_reason === 'length') throw tooLong();
    if (choice?.finish_reason === 'content_filter')
      throw new Refusal(502, 'filtered', 'The assistant cannot help with that.');
    if (choice?.finish_reason) return { text: withoutThinking(text), calls };
  }
  throw new Error('The stream ended with no finish_reason.');
}
