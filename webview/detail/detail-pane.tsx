import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Fact, FileState } from '../../src/protocol/messages';
import { counted, grouped } from '../../src/text/numbers';
import type { EditorStore } from '../app/editor-store';
import { Complaint, Outcome } from '../app/notices';
import { DETAIL_ID } from '../input/focus';
import type { RowStore } from '../rows/row-store';
import { formatSize, typeName } from '../widgets/display-text';
import { Facts } from './facts';
import { FileDetail } from './file-detail';
import { ResourceDetail } from './resource-detail';
import { useFoundText } from './use-found-text';

const MOST_LISTED_TYPES = 30;

interface DetailPaneProps {
  store: EditorStore;
  file: FileState;
  style: { flexBasis: string };
}

export function DetailPane({ store, file, style }: DetailPaneProps): VNode {
  const { detailMaximized } = store.arrangement;
  useFoundText(store.found.key === store.selection.active ? store.found : {});
  return (
    <section
      id={DETAIL_ID}
      class="pane detail"
      aria-label="Details"
      tabIndex={detailMaximized ? -1 : undefined}
      style={style}
    >
      <Content store={store} file={file} />
      {detailMaximized && <Complaint store={store} />}
      {detailMaximized && <Outcome store={store} />}
    </section>
  );
}

function Content({ store, file }: { store: EditorStore; file: FileState }): VNode {
  const { keys, block } = store.selection;
  if (keys.size > 1) return <SelectionSummary store={store} />;
  const [key = null] = keys;
  const row = store.rows.entry(key)?.row;
  if (!row) return <FileDetail store={store} file={file} />;
  return <ResourceDetail store={store} row={row} block={block} />;
}

function SelectionSummary({ store }: { store: EditorStore }): VNode {
  const { rows, revision, selection } = store;
  const facts = useMemo(() => summarise(rows, selection.keys), [rows, revision, selection.keys]);
  return (
    <Facts store={store} heading={`${counted(selection.keys.size, 'resource')} selected`} facts={facts} />
  );
}

function summarise(rows: RowStore, keys: ReadonlySet<number>): Fact[] {
  const counts = new Map<string, number>();
  let size = 0;
  for (const { row } of rows.entries) {
    if (!keys.has(row.key)) continue;
    size += row.size;
    counts.set(row.type, (counts.get(row.type) ?? 0) + 1);
  }
  const types = [...counts]
    .slice(0, MOST_LISTED_TYPES)
    .map(([code, count]) => ({ label: typeName(rows.type(code)), value: grouped(count) }));
  const unlisted = counts.size - types.length;
  const rest = unlisted > 0 ? [{ label: 'And', value: counted(unlisted, 'more type') }] : [];
  return [{ label: 'Total size', value: formatSize(size) }, ...types, ...rest];
}
