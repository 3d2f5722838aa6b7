import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { FileState } from '../../src/protocol/messages';
import { DetailPane } from '../detail/detail-pane';
import { fileContext } from '../input/context-menu';
import { ResourceTable } from '../table/resource-table';
import { ResourceTree } from '../tree/resource-tree';
import type { EditorStore } from './editor-store';
import { Header } from './header';
import { Notices, UnreadablePage } from './notices';
import { Splitter } from './splitter';

const NARROWEST_WITH_DETAIL_BESIDE = 980;
const NARROWEST_WITH_TREE = 600;

export function App({ store }: { store: EditorStore }): VNode | null {
  if (store.unreadable) return <UnreadablePage store={store} message={store.unreadable} />;
  return store.file && <Editor store={store} file={store.file} />;
}

function Editor({ store, file }: { store: EditorStore; file: FileState }): VNode {
  const [treeAskedFor, setTreeAskedFor] = useState(false);
  const narrow = window.innerWidth < NARROWEST_WITH_TREE;
  const stacked = window.innerWidth < NARROWEST_WITH_DETAIL_BESIDE;
  const treeShown = !narrow || treeAskedFor;
  const detailSize = stacked ? 'detailHeight' : 'detailWidth';
  const { arrangement } = store;
  return (
    <main class="editor" data-vscode-context={fileContext(file, store.selection)}>
      <Header
        store={store}
        file={file}
        treeShown={treeShown}
        onToggleTree={narrow ? () => setTreeAskedFor(!treeAskedFor) : undefined}
      />
      <Notices store={store} notices={file.notices} />
      <div class="panes">
        {treeShown && (
          <>
            <div class="pane tree-pane" style={basis(arrangement.treeWidth)}>
              <ResourceTree store={store} />
            </div>
            <Splitter
              label="Resize the tree"
              side="left"
              share={arrangement.treeWidth}
              onChange={(treeWidth) => store.arrange({ treeWidth })}
            />
          </>
        )}
        <div class={stacked ? 'panes stacked' : 'panes'}>
          <ResourceTable store={store} file={file} />
          <Splitter
            label="Resize the details"
            side={stacked ? 'bottom' : 'right'}
            share={arrangement[detailSize]}
            onChange={(share) => store.arrange({ [detailSize]: share })}
          />
          <section class="pane detail" aria-label="Details" style={basis(arrangement[detailSize])}>
            <DetailPane store={store} file={file} />
          </section>
        </div>
      </div>
    </main>
  );
}

function basis(share: number): { flexBasis: string } {
  return { flexBasis: `${share * 100}%` };
}
