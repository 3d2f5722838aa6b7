import type { Container, Contents, Resource } from '../../formats/contract/format';
import { Refusal } from '../../formats/contract/refusal';
import { describeSeveral, type Edited } from '../../model/editing/apply-changes';
import { SIGNATURE_KEPT } from '../../model/editing/consent';
import { resourceWithKey } from '../../model/resources/by-key';
import type { Target } from '../../protocol/messages';
import { labelled } from '../view/cell-edits';
import type { ViewContext } from '../view/view-context';
import { notify } from '../vscode/notifications';
import { confirmLosses, WouldLose } from './conversion-losses';

/** What a command acts on, as it was when the command was chosen. */
export interface Selection {
  readonly view: ViewContext;
  readonly generation: number;
  readonly contents: Contents;
  /** In the order shown. */
  readonly resources: readonly Resource[];
  /** Set if one block of one resource is selected. */
  readonly block: number | undefined;
}

export type Command = (selection: Selection) => Promise<void>;

export function selectionOf(view: ViewContext, targets: readonly Target[]): Selection | undefined {
  const { contents, revision } = view.document;
  if (!contents) return undefined;
  const resources = [...new Set(targets.flatMap(({ key }) => resourceWithKey(contents, key) ?? []))];
  const block = targets.length === 1 ? targets[0]?.block : undefined;
  return { view, generation: revision.parsed.generation, contents, resources, block };
}

/** Says why, if the command cannot edit. */
export function mayEdit({ view, resources }: Selection, needs: 'nothing' | 'some' | 'one'): boolean {
  const reason =
    view.document.readOnlyReason ??
    (needs === 'one' && resources.length !== 1 ? 'Select one resource first.' : undefined) ??
    (needs === 'some' && resources.length === 0 ? 'Select some resources first.' : undefined);
  if (reason) notify('info', reason);
  return !reason;
}

/** Makes one undo step, and tells the user what came of it. `make` gets the selected resources as they are by then. */
export async function commit(
  { view, generation, resources }: Selection,
  label: string,
  make: (container: Container, selected: Resource[]) => Edited | Refusal,
  remedies?: (refusal: Refusal) => Record<string, () => unknown>,
): Promise<void> {
  const attempt = (mayLose: boolean): Promise<Edited | Refusal> =>
    view.document.edit(generation, (container) => {
      const selected = resources.flatMap(({ key }) => resourceWithKey(container, key) ?? []);
      const edited =
        selected.length < resources.length
          ? new Refusal('The selection is no longer in the file.')
          : make(container, selected);
      const losses = mayLose || edited instanceof Refusal ? undefined : edited.losses;
      return losses ? new WouldLose(losses.join('\n')) : labelled(label, edited);
    });
  let result = await attempt(false);
  if (result instanceof WouldLose) {
    if (!(await confirmLosses(result))) return;
    result = await attempt(true);
  }
  if (result === SIGNATURE_KEPT) return;
  if (result instanceof Refusal) notify('warning', result.reason, remedies?.(result));
  else
    view.post({
      kind: 'outcome',
      text: outcomeOf(result),
      selectKeys: result.subjects.map(({ key }) => key),
    });
}

function outcomeOf({ container, followed, cautions, losses = [], notes = [] }: Edited): string {
  const MOST_CAUTIONS = 2;
  const also = followed.length > 0 ? [`Also updated ${describeSeveral(container, followed)}.`] : [];
  // The user has agreed to the losses already.
  const unread = cautions.filter((caution) => !losses.includes(caution));
  return [...also, ...unread.slice(0, MOST_CAUTIONS), ...notes].join(' ');
}
