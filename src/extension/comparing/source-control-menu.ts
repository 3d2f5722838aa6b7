import * as vscode from 'vscode';
import { type Repository, watchRepositories } from '../git/git-api';
import { hasOwnExtension, hasProgramExtension, hasSharedExtension } from '../routing/view-types';

/** Source Control's menu cannot ask for a file's name, so our entry shows while any change may be to a file of ours. */
export function offerInSourceControl(): vscode.Disposable {
  let isOffered = false;
  return watchRepositories(({ repositories }) => {
    if (isOffered === repositories.some(hasOurChanges)) return;
    isOffered = !isOffered;
    void vscode.commands.executeCommand('setContext', 'resfile.hasChangesInGit', isOffered);
  });
}

function hasOurChanges({ state }: Repository): boolean {
  return [state.indexChanges, state.workingTreeChanges, state.untrackedChanges, state.mergeChanges].some(
    (changes) =>
      changes.some(({ uri }) => hasOwnExtension(uri) || hasSharedExtension(uri) || hasProgramExtension(uri)),
  );
}
