import { readFileSync } from 'node:fs';
import { fetchProgram, type programs } from '../../../scripts/lib/windows-programs.mjs';
import { skipAloud } from '../skip';

export type ProgramName = keyof typeof programs;

/** The path of a real program, which must not be written to. Without it, the calling test or hook is skipped aloud. */
export function requireProgram(context: Mocha.Context, name: ProgramName) {
  context.timeout(Math.max(context.timeout(), 120_000));
  try {
    return fetchProgram(name);
  } catch (error) {
    return skipAloud(context, `${name} could not be fetched: ${(error as Error).message}`);
  }
}

export function readProgram(context: Mocha.Context, name: ProgramName) {
  return new Uint8Array(readFileSync(requireProgram(context, name)));
}
