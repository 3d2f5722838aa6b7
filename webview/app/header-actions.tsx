import type { VNode } from 'preact';
import type { FileState } from '../../src/protocol/messages';
import { ExportDrawing } from '../drawing/drawing-header';
import { COMPARE_CONTEXT, EXPORT_CONTEXT, RESOURCES_CONTEXT } from '../input/context-menu';
import { MenuButton, ToolButton } from '../widgets/tool-button';
import type { EditorStore } from './editor-store';

/** "…" opens the table's context menu, so that whatever is added there has a button too. */
export function HeaderActions({ store, file }: { store: EditorStore; file: FileState }): VNode {
  if (store.drawings.current)
    return (
      <div class="header-actions" role="group" aria-label="Actions">
        <ExportDrawing store={store} />
        <CompareButton />
      </div>
    );
  return (
    <div class="header-actions" role="group" aria-label="Actions">
      <ToolButton
        icon="add"
        label="Add"
        title={file.readOnlyReason ?? 'Add a resource from a file'}
        showsLabel
        disabled={file.readOnlyReason !== undefined}
        onClick={() => store.runCommand('add')}
      />
      <ExportButton store={store} file={file} />
      <CompareButton />
      <MenuButton icon="ellipsis" label="More actions" menuContext={RESOURCES_CONTEXT} />
    </div>
  );
}

/** A program, or a file that has a script, has more than one way to export everything, so its button opens a menu. */
function ExportButton({ store, file }: { store: EditorStore; file: FileState }): VNode {
  const face = { icon: 'desktop-download', label: 'Export', showsLabel: true };
  const hasSelection = store.selection.keys.size > 0;
  const isEmpty = store.rows.entries.length === 0;
  if ((file.isProgram || file.hasScript) && !isEmpty) {
    const title = `Export as files${file.isProgram ? ', as one .res' : ''} or as a script`;
    return <MenuButton {...face} title={title} menuContext={EXPORT_CONTEXT} />;
  }
  return (
    <ToolButton
      {...face}
      title={hasSelection ? 'Export the selection' : 'Export all resources'}
      disabled={isEmpty}
      onClick={() => store.runCommand(hasSelection ? 'export' : 'exportAll')}
    />
  );
}

function CompareButton(): VNode {
  return (
    <MenuButton
      icon="git-compare"
      label="Compare"
      title="Compare with the saved file, or with HEAD"
      showsLabel
      menuContext={COMPARE_CONTEXT}
    />
  );
}
