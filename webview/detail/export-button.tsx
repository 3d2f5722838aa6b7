import type { VNode } from 'preact';
import type { EditorStore } from '../app/editor-store';
import { Button } from '../widgets/controls';

/** Exports the selection, or everything while nothing is selected. */
export function ExportButton({ store }: { store: EditorStore }): VNode | null {
  if (store.rows.entries.length === 0) return null;
  return store.selection.keys.size > 0 ? (
    <Button label="Export…" onClick={() => store.runCommand('export')} />
  ) : (
    <Button label="Export All…" onClick={() => store.runCommand('exportAll')} />
  );
}
