import { constants } from 'node:os';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Runs work that must tidy up before the process ends. The work is told when it should stop. */
export type Shield = (work: (interruption?: AbortSignal) => Promise<void>) => Promise<void>;

/** For the command: a signal ends the process only after the work has finished or backed out. */
export const holdSignals: Shield = async (work) => {
  const interruption = new AbortController();
  let received: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => {
    received ??= signal;
    interruption.abort();
  };
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    await work(interruption.signal);
  } finally {
    for (const signal of SIGNALS) process.off(signal, hold);
    if (received) dieOf(received);
  }
};

/** A shell stops its loop only if the signal itself ended the program. Windows cannot send one. */
function dieOf(signal: NodeJS.Signals): void {
  if (process.platform !== 'win32') process.kill(process.pid, signal);
  process.exit(128 + constants.signals[signal]);
}
