import type { VNode } from 'preact';
import type { EditorStore } from '../app/editor-store';
import { focusTable } from '../input/focus';
import { Button } from '../widgets/controls';

export function EmptyTable({ store }: { store: EditorStore }): VNode {
  if (store.rows.entries.length === 0) return <NoResources store={store} />;
  if (store.search.searching) return <p class="empty secondary">Searching inside resources…</p>;
  const showAll = (): void => {
    store.query({ filter: '', scope: null });
    focusTable();
  };
  return (
    <div class="empty">
      <p class="secondary">
        No resource {store.arrangement.scope !== null && 'of this type '}matches the filter.
      </p>
      <Button label="Show All" onClick={showAll} />
    </div>
  );
}

function NoResources({ store }: { store: EditorStore }): VNode {
  if (store.file?.readOnlyReason !== undefined)
    return <p class="empty secondary">This file has no resources.</p>;
  return (
    <div class="empty">
      <p>This file has no resources yet.</p>
      <p class="secondary">
        {store.file?.isProgram
          ? 'Give it an icon, a manifest or any other file, or paste what you have copied in a .res or another program.'
          : 'Add a file, or paste what you have copied in another resource file.'}
      </p>
      <div class="actions">
        <Button label="Add from File…" primary onClick={() => store.runCommand('add')} />
        {store.file?.takesStrings && (
          <Button label="Add String…" onClick={() => store.runCommand('addString')} />
        )}
        <Button label="Paste" onClick={() => store.runCommand('paste')} />
      </div>
    </div>
  );
}
