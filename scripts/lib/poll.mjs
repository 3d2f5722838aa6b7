import { setTimeout } from 'node:timers/promises';

/** Repeats a probe until it returns something truthy, and returns that. A throw counts as "not yet". */
export async function until(what, probe, timeout = 45_000) {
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
