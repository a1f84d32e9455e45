/** A failure whose message is ours alone, and so is safe to show and to log. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly headers: Record<string, string> = {},
  ) {
    super(message);
  }

  toResponse(): Response {
    const { status, code, message, headers } = this;
    return Response.json({ error: { code, message } }, { status, headers });
  }
}

export const badRequest = (message: string): Refusal => new Refusal(400, 'bad-request', message);
