import type * as vscode from 'vscode';
import { findLeftOverCopy } from '../disk/left-over-copy';
import { isWriteProtected, readStart } from '../disk/read-file';
import { replaceFile } from '../disk/replace-file';
import { runProgram } from '../disk/run-program';
import { describeSystemError, errorCodeOf } from '../disk/system-errors';
import { writeExport } from '../disk/write-export';
import { register } from './register';

export function activate(context: vscode.ExtensionContext): void {
  const disk = {
    readStart,
    replaceFile,
    writeExport,
    findLeftOverCopy,
    isWriteProtected,
    runProgram,
    describeSystemError,
    errorCodeOf,
  };
  register(context, disk, async (...parts) =>
    (await import('./project/worker/node-thread')).startThread(...parts),
  );
}
