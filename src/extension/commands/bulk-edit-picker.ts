import * as vscode from 'vscode';
import type { Container, Contents, Resource } from '../../formats/contract/format';
import { Refusal } from '../../formats/contract/refusal';
import type { Edited } from '../../model/editing/apply-changes';
import { changeIdentities, type IdentityChange } from '../../model/editing/identity-edit';
import { resourceWithKey } from '../../model/resources/by-key';
import { describeResource, nameOf } from '../../model/resources/naming';
import { escapeControls } from '../../text/escaping';
import { counted } from '../../text/numbers';
import { labelled } from '../view/cell-edits';
import { escapeLinks } from '../vscode/notifications';
import { commit, type Selection } from './selection';

export interface BulkEdit {
  readonly title: string;
  readonly placeholder: string;
  readonly value: string;
  changesFor(text: string): ReadonlyMap<number, IdentityChange> | Refusal;
}

const MOST_ROWS_SHOWN = 200;
/** The others come last, so that the changes themselves are in sight. */
const MOST_LEADING_CAUTIONS = 3;

/** Shows what an edit would do while its value is typed. Enter makes it, as one undo step. */
export async function previewAndCommit(selection: Selection, edit: BulkEdit): Promise<void> {
  const { view, generation, contents } = selection;
  const picker = vscode.window.createQuickPick();
  let alone = false;
  const make = (container: Container): Edited | Refusal => {
    const changes = edit.changesFor(picker.value);
    return changes instanceof Refusal ? changes : changeIdentities(container, changes, { alone });
  };
  const plan = (): Edited | Refusal =>
    view.document.plan(generation, (container) => labelled(edit.title, make(container)));
  const refresh = (): void => {
    const planned = plan();
    const items = planned instanceof Refusal ? [line('error', planned.reason)] : itemsOf(contents, planned);
    picker.items = items.map((item) => ({ ...item, alwaysShow: true }));
    picker.title = alone ? `${edit.title}, Leaving References as They Are` : edit.title;
    picker.buttons = [
      {
        iconPath: new vscode.ThemeIcon('references'),
        tooltip: alone ? 'Update References' : 'Leave References as They Are',
      },
    ];
  };

  picker.placeholder = edit.placeholder;
  picker.value = edit.value;
  picker.onDidChangeValue(refresh);
  picker.onDidTriggerButton(() => {
    alone = !alone;
    refresh();
  });
  refresh();
  picker.show();
  const isAccepted = await new Promise<boolean>((resolve) => {
    picker.onDidAccept(() => {
      if (!(plan() instanceof Refusal)) resolve(true);
    });
    picker.onDidHide(() => {
      resolve(false);
    });
  });
  try {
    if (isAccepted) await commit(selection, edit.title, make);
  } finally {
    picker.dispose();
  }
}

/** What is typed also filters and reorders labels, so the rows have their text in the description. */
function itemsOf(
  before: Contents,
  { container, subjects, followed, cautions }: Edited,
): vscode.QuickPickItem[] {
  if (subjects.length === 0) return [line('info', 'Nothing would change.')];
  const changeOf = (after: Resource): string => {
    const original = resourceWithKey(before, after.key) ?? after;
    const [was, is] =
      original.id === after.id
        ? [nameOf(before, original), nameOf(container, after)]
        : [null, after.id ?? nameOf(container, after)];
    if (was === is) return describeResource(before, original);
    return `${describeResource(before, original)}${was && original.id !== null ? ` ${was}` : ''} → ${is ?? 'no name'}`;
  };
  const rows = [
    ...subjects.slice(0, MOST_ROWS_SHOWN).map((after) => line('edit', changeOf(after))),
    ...followed
      .slice(0, MOST_ROWS_SHOWN)
      .map((after) => line('references', `Also updates ${changeOf(after)}`)),
  ];
  const warnings = cautions.slice(0, MOST_ROWS_SHOWN).map((caution) => line('warning', caution));
  const unshown = subjects.length + followed.length - rows.length;
  return [
    { label: `$(check) Press Enter to change ${counted(subjects.length, 'resource')}` },
    ...warnings.slice(0, MOST_LEADING_CAUTIONS),
    ...rows,
    ...warnings.slice(MOST_LEADING_CAUTIONS),
    ...(unshown > 0 ? [line('ellipsis', `and ${counted(unshown, 'other')}`)] : []),
  ];
}

function line(icon: string, text: string): vscode.QuickPickItem {
  return { label: `$(${icon})`, description: escapeLinks(escapeControls(text)) };
}
