import type { FileStart } from './read-file';
import type { ProgramResult } from './run-program';

/** What Node adds to `workspace.fs`, whose writes are not atomic and which knows neither permissions nor part reads. */
export interface LocalDisk {
  readStart(path: string, length: number): Promise<FileStart>;
  replaceFile(path: string, bytes: Uint8Array): Promise<void>;
  writeExport(path: string, bytes: Uint8Array, replace: boolean): Promise<void>;
  findLeftOverCopy(path: string): Promise<string | undefined>;
  isWriteProtected(path: string): Promise<boolean>;
  runProgram(
    program: string,
    args: readonly string[],
    cwd: string,
    variables?: Readonly<Record<string, string>>,
  ): Promise<ProgramResult>;
  describeSystemError(error: unknown): string;
  errorCodeOf(error: unknown): string | undefined;
}
