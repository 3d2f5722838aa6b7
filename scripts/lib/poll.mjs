import { setTimeout } from 'node:timers/promises';

/** How long to wait for a sign, in milliseconds. A lower RESFILE_PATIENCE makes a failing test fail sooner. */
export const patience = Number(process.env.RESFILE_PATIENCE ?? 45_000);

/** Repeats a probe until it returns something truthy, and returns that. A throw counts as "not yet". */
export async function until(what, probe, timeout = patience) {
  const deadline = Date.now() + timeout;
  let cause;
  do {
    try {
      const value = await probe();
      if (value) return value;
      cause = undefined;
    } catch (error) {
      cause = error;
    }
    await setTimeout(50);
  } while (Date.now() < deadline);
  throw new Error(`Gave up waiting for ${what}${cause ? `: ${cause.message}` : '.'}`, { cause });
}
