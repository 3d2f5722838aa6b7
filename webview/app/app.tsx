import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { FileState } from '../../src/protocol/messages';
import { DetailPane } from '../detail/detail-pane';
import { DrawingView } from '../drawing/drawing-view';
import { fileContext } from '../input/context-menu';
import { maximizeOnKey } from '../input/maximizing';
import { columnsOf, tableNeedsOf, withShownNames } from '../table/columns';
import { ResourceTable } from '../table/resource-table';
import { ResourceTree } from '../tree/resource-tree';
import { treeWidthOf } from '../tree/tree-width';
import type { EditorStore } from './editor-store';
import { Header } from './header';
import { Notices } from './notices';
import { layOutPanes } from './pane-layout';
import { Splitter } from './splitter';
import { UnreadablePage } from './unreadable-page';
import { type PaneSize, withPaneSize } from './view-state';

export function App({ store }: { store: EditorStore }): VNode | null {
  if (store.unreadable) return <UnreadablePage store={store} message={store.unreadable} />;
  return store.file && <Editor store={store} file={store.file} />;
}

function Editor({ store, file }: { store: EditorStore; file: FileState }): VNode {
  const { arrangement, rows, revision } = store;
  const [treeAskedFor, setTreeAskedFor] = useState(false);
  const columns = useMemo(() => columnsOf(file, store), [revision, arrangement.columnWidths]);
  // The panes are laid out for all rows, so that a filter never moves them.
  const shownColumns = useMemo(() => withShownNames(columns, store), [columns, store.shown]);
  const { treeFits, treeShare, stacked, detailShare } = layOutPanes(
    {
      width: window.innerWidth,
      height: window.innerHeight,
      table: tableNeedsOf(columns),
      treeWidth: useMemo(() => treeWidthOf(rows), [revision]),
      rowCount: rows.entries.length,
      firstRowCount: useMemo(() => rows.entries.length, [rows]),
    },
    arrangement,
  );
  const drawing = store.drawings.current;
  const listsShown = !arrangement.detailMaximized;
  const treeShown = listsShown && (treeFits || treeAskedFor);
  const resize = (size: PaneSize, share: number | undefined): void =>
    store.arrange(withPaneSize(store.arrangement, size, share));
  return (
    <main
      class="editor"
      data-vscode-context={fileContext(file, store.selection)}
      onKeyDown={drawing ? undefined : (event) => maximizeOnKey(event, store)}
    >
      <Header
        store={store}
        file={file}
        treeShown={treeShown}
        onToggleTree={listsShown && !treeFits ? () => setTreeAskedFor(!treeAskedFor) : undefined}
      />
      <Notices store={store} notices={file.notices} />
      {drawing ? (
        <DrawingView store={store} info={drawing} />
      ) : (
        <div class="panes">
          {treeShown && (
            <>
              <div class="pane tree-pane" style={basis(treeShare)}>
                <ResourceTree store={store} />
              </div>
              <Splitter
                label="Resize the tree"
                side="left"
                share={treeShare}
                onChange={(share) => resize('treeWidth', share)}
              />
            </>
          )}
          <div key="beside-tree" class={stacked ? 'panes stacked' : 'panes'}>
            {listsShown && (
              <>
                <ResourceTable store={store} file={file} columns={shownColumns} />
                <Splitter
                  label="Resize the details"
                  side={stacked ? 'bottom' : 'right'}
                  share={detailShare}
                  onChange={(share) => resize(stacked ? 'detailHeight' : 'detailWidth', share)}
                />
              </>
            )}
            <DetailPane key="detail" store={store} file={file} style={basis(listsShown ? detailShare : 1)} />
          </div>
        </div>
      )}
    </main>
  );
}

function basis(share: number): { flexBasis: string } {
  return { flexBasis: `${share * 100}%` };
}
