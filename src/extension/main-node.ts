import type * as vscode from 'vscode';
import { isWriteProtected, readStart } from '../disk/read-file';
import { replaceFile } from '../disk/replace-file';
import { runProgram } from '../disk/run-program';
import { describeSystemError, errorCodeOf } from '../disk/system-errors';
import { register } from './register';

export function activate(context: vscode.ExtensionContext): void {
  register(context, {
    readStart,
    replaceFile,
    isWriteProtected,
    runProgram,
    describeSystemError,
    errorCodeOf,
  });
}
