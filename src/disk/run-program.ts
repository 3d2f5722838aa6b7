import { plainBytes } from '../binary/bytes';
import { LIMITS } from '../binary/limits';

export interface ProgramResult {
  /** Absent if the program did not start, or was stopped. */
  readonly status: number | undefined;
  readonly output: Uint8Array;
  /** Why it failed, on one line. */
  readonly complaint: string;
}

const LONGEST_RUN_MILLISECONDS = 60_000;

/** Without a shell, and with nothing to read, so that it cannot wait for an answer. */
export function runProgram(
  program: string,
  args: readonly string[],
  cwd: string,
  variables: Readonly<Record<string, string>> = {},
): Promise<ProgramResult> {
  // Slow to load, and few saves need it.
  const { execFile } = process.getBuiltinModule('node:child_process');
  const limits = { timeout: LONGEST_RUN_MILLISECONDS, maxBuffer: LIMITS.fileSize.maximum };
  return new Promise((resolve) => {
    const options = {
      cwd,
      env: { ...process.env, ...variables },
      encoding: 'buffer',
      windowsHide: true,
      ...limits,
    } as const;
    execFile(program, args, options, (error, stdout, stderr) => {
      const status = error ? error.code : 0;
      resolve({
        status: typeof status === 'number' ? status : undefined,
        output: plainBytes(stdout),
        complaint: (stderr.toString().trim() || (error?.message ?? '')).split('\n')[0]!,
      });
    }).stdin?.end();
  });
}
