/** A request that cannot be met. Its message is for the user. */
export class Refusal extends Error {}

/** What to answer when serving `command` threw. Anything but a refusal comes of arguments of the wrong shape. */
export function refusalMessage(command: string, thrown: unknown): string {
  if (thrown instanceof Refusal) return thrown.message;
  const detail = (thrown as { message?: string } | null)?.message ?? 'no reason is known';
  return `The request '${command}' could not be served with these arguments (${detail}).`;
}
