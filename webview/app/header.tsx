import type { VNode } from 'preact';
import type { EncodingChoice, FileState } from '../../src/protocol/messages';
import { counted, grouped } from '../../src/text/numbers';
import { FindInDrawing, MatchCount } from '../drawing/drawing-header';
import { ViewSwitch } from '../drawing/view-switch';
import { FILTER_ID, focusTable } from '../input/focus';
import { consume } from '../input/keyboard';
import type { PayloadSearch } from '../rows/payload-search';
import { NO_SELECTION } from '../rows/selection';
import { Dropdown, Icon, TextField } from '../widgets/controls';
import { formatSize, visibleText } from '../widgets/display-text';
import { ToolButton } from '../widgets/tool-button';
import type { EditorStore } from './editor-store';
import { HeaderActions } from './header-actions';

interface HeaderProps {
  store: EditorStore;
  file: FileState;
  treeShown: boolean;
  /** Present where the editor is too narrow to show the tree unasked. */
  onToggleTree: (() => void) | undefined;
}

export function Header({ store, file, treeShown, onToggleTree }: HeaderProps): VNode {
  const { filter, scope } = store.arrangement;
  const { drawings } = store;
  const showsDrawing = drawings.current !== undefined;
  const total = counted(store.rows.entries.length, 'resource');
  const narrowed = filter.trim() !== '' || scope !== null;

  const onFilterKey = (event: KeyboardEvent): void => {
    if (event.isComposing || !['Escape', 'Enter', 'ArrowDown'].includes(event.key)) return;
    consume(event);
    if (event.key === 'Escape' && filter !== '') return store.query({ filter: '' });
    store.arrange({ detailMaximized: false });
    const first = store.shown[0];
    if (event.key !== 'Escape' && first && store.selection.keys.size === 0)
      store.select(first.row.key, 'only');
    focusTable();
  };

  return (
    <div class="header">
      <div class="summary">
        <h1>{file.title}</h1>
        {' · '}
        <span role="status">{narrowed ? `${grouped(store.shown.length)} of ${total}` : total}</span>
        {` · ${formatSize(file.byteLength)}`}
        <SearchProgress search={store.search} />
      </div>
      <ViewSwitch drawings={drawings} />
      <div class="tools">
        {showsDrawing && <MatchCount drawings={drawings} />}
        {!showsDrawing && onToggleTree && (
          <ToolButton
            icon="list-tree"
            label={treeShown ? 'Hide the tree' : 'Show the tree'}
            onClick={onToggleTree}
          />
        )}
        {!showsDrawing && (file.hasOverview || file.isProgram) && (
          <ToolButton
            icon="home"
            label={file.hasOverview ? 'Show the overview' : 'Show the file’s facts'}
            onClick={() => store.setSelection(NO_SELECTION)}
          />
        )}
        <HeaderActions store={store} file={file} />
        {file.encoding && <CodePage store={store} choice={file.encoding} />}
        {showsDrawing ? (
          <FindInDrawing drawings={drawings} />
        ) : (
          <TextField
            id={FILTER_ID}
            label="Filter resources"
            placeholder="Filter"
            icon="filter"
            value={filter}
            onInput={(text) => {
              store.query({ filter: text });
              store.arrange({ detailMaximized: false });
            }}
            onKeyDown={onFilterKey}
          />
        )}
      </div>
    </div>
  );
}

function SearchProgress({ search: { searching, failure } }: { search: PayloadSearch }): VNode {
  return (
    <span class="secondary search-progress" aria-live="polite">
      {searching && (
        <>
          <Icon name="loading" /> Searching…
        </>
      )}
      {failure !== null && `The search stopped: ${visibleText(failure)}`}
    </span>
  );
}

function CodePage({ store, choice }: { store: EditorStore; choice: EncodingChoice }): VNode {
  return (
    <Dropdown
      label="Code page"
      shortValue={choice.current
        .replace(/^windows-/, 'cp')
        .replace('_', ' ')
        .toUpperCase()
        .replace('MACINTOSH', 'Mac Roman')}
      value={choice.current}
      options={choice.options.map(({ id, label }) => ({
        id,
        label: id === choice.guessed ? `${label}, guessed` : label,
      }))}
      onChange={(encoding) => {
        if (encoding !== choice.current) store.command('setEncoding', { encoding });
      }}
    />
  );
}
