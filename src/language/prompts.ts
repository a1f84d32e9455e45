/** Everything that the assistant says. Lists arrive joined in the language's own way. */
export interface Prompts {
  filledOne(field: string, value: string): string;
  filled(fields: string): string;
  filledMany(count: number): string;
  cleared(fields: string): string;
  ticked(field: string): string;
  unticked(field: string): string;
  /** How a checkbox's state, and no value, are shown. */
  yes: string;
  no: string;
  empty: string;
  goingTo(destination: string): string;
  goingBack: string;
  goingForward: string;
  done: string;
  cancel: string;
  cancelled: string;
  waiting: string;
  failed: string;

  which(choices: string): string;
  whichOf(choices: string, field: string): string;
  whatValue(field: string): string;
  /** Asks for a slot that has no prompt of its own. */
  whichValue(slot: string): string;
  withdrawn: string;
  noSuchField(field: string): string;
  noSuchOption(field: string, options: string): string;
  confirm(what: string): string;
  notUnderstood(suggestion?: string): string;
  tooLong(limit: number): string;
  tooMany: string;
  secretRefused: string;
  /** Why a turn goes on without the site's agent. */
  agent: { down: string; slow: string; stopped: string };

  sayField(field: string, example: string): string;
  sayTick(field: string): string;
  sayGoTo(destination: string): string;

  audioGoesTo: { device: string; 'browser-service': string; site: string };
}
