import { copyFile, lstat, open, realpath, rename, rm } from 'node:fs/promises';
import { runProgram } from './run-program';

/** All that differs between systems and volumes, in one object, so that a test can make any of it fail. */
export const system = {
  platform: process.platform,
  /** How long a file may stay in use before we give up. */
  patienceMilliseconds: 3000,
  copyFile,
  lstat,
  open,
  realpath: (path: string): Promise<string> => realpath(path),
  rename,
  rm,
  runProgram,
};
