import { execFileSync } from 'node:child_process';
import { describeCleanTabs } from './safety/clean-tabs';
import { describeHostileInput } from './safety/hostile-input';
import { describeOutsideChanges } from './safety/outside-changes';
import { describeReadOnly } from './safety/read-only';
import { describeRenames } from './safety/renames';
import { describeSaving } from './safety/saving';
import { describeTyping } from './safety/typing';
import { describeUnsavedEdits } from './safety/unsaved-edits';
import { beosFile } from './support/fixtures';
import { fileSystemExtension } from './support/open-file';
import { useVscode } from './support/use-vscode';

// A window is slow to start, so these suites share one.
describe('never losing an edit', () => {
  const vscode = useVscode({
    unprivileged: true,
    extensions: [fileSystemExtension],
    settings: { 'git.autorefresh': false, 'files.autoSaveDelay': 100 },
    files: { 'committed.rsrc': beosFile() },
    prepare(cwd) {
      const git = (...args) => execFileSync('git', args, { cwd, stdio: 'pipe' });
      git('init');
      git('add', '.');
      git('-c', 'user.name=test', '-c', 'user.email=', '-c', 'commit.gpgsign=false', 'commit', '-m', 'Add');
    },
  });
  afterEach('open the gate', () => vscode().executeCommand('gate.open'));

  describeOutsideChanges(vscode);
  describeSaving(vscode);
  describeReadOnly(vscode);
  describeCleanTabs(vscode);
  describeTyping(vscode);
  describeHostileInput(vscode);
  describeRenames(vscode);
  describeUnsavedEdits(vscode);
});
