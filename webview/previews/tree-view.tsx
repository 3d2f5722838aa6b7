import type { VNode } from 'preact';
import { useContext, useMemo, useState } from 'preact/hooks';
import type { TreePreview } from '../../src/protocol';
import { Icon, TEXT_FIELD_CONTEXT } from '../controls';
import { belongsToWorkbench, consume } from '../keyboard';
import { visibleLines, visibleText } from '../state/display-text';
import { LazyRows } from './lazy-rows';
import { PreviewActionsContext } from './preview-actions';
import { asksToEdit, EditMark, TextEditor } from './text-editor';
import { treeLines } from './tree-lines';
import type { TreeLine } from './tree-lines';
import { useRowCursor } from './use-row-cursor';

const INDENT = 12;

interface TreeViewProps {
  preview: TreePreview;
  label: string;
  openLevels?: number;
}

export function TreeView({ preview, label: name, openLevels }: TreeViewProps): VNode {
  const { editText } = useContext(PreviewActionsContext);
  const [editedPath, setEditedPath] = useState<string>();
  const [toggled, setToggled] = useState<ReadonlySet<string>>(new Set());
  const lines = useMemo(() => treeLines(preview.nodes, toggled, openLevels), [preview, toggled]);
  const cursor = useRowCursor(lines.length);
  if (lines.length === 0) return <p class="no-data secondary">No entries.</p>;

  const toggle = ({ path, expanded }: TreeLine): void => {
    if (expanded === undefined) return;
    const paths = new Set(toggled);
    if (!paths.delete(path)) paths.add(path);
    setToggled(paths);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const line = lines[cursor.index];
    if (event.target !== event.currentTarget) return;
    if (!line || belongsToWorkbench(event)) return cursor.onKeyDown(event);
    if (line.node.editKey !== undefined && asksToEdit(event)) setEditedPath(line.path);
    else if ([line.expanded ? 'ArrowLeft' : 'ArrowRight', ' ', 'Enter'].includes(event.key)) toggle(line);
    else if (event.key === 'ArrowRight') cursor.moveTo(cursor.index + 1);
    else if (event.key === 'ArrowLeft') cursor.moveTo(line.parentIndex ?? cursor.index);
    else return cursor.onKeyDown(event);
    consume(event);
  };

  const drawLine = (index: number): VNode | undefined => {
    const line = lines[index];
    if (!line) return undefined;
    const { label, value, note, editKey } = line.node;
    const isEditable = editKey !== undefined && editText !== undefined;
    const isEdited = isEditable && editedPath === line.path;
    const edit = (): void => setEditedPath(line.path);
    const stopEditing = (): void => setEditedPath((path) => (path === line.path ? undefined : path));
    const onClick = (): void => {
      cursor.moveTo(index);
      if (!isEdited && getSelection()?.isCollapsed !== false) toggle(line);
    };
    return (
      <div
        key={line.path}
        id={cursor.idOf(index)}
        class="entry branch"
        style={{ paddingLeft: `${(line.level - 1) * INDENT + 4}px` }}
        role="treeitem"
        aria-level={line.level}
        aria-posinset={line.place}
        aria-setsize={line.siblings}
        aria-expanded={line.expanded}
        aria-selected={index === cursor.index}
        onClick={onClick}
        onDblClick={isEditable ? edit : undefined}
      >
        <span class="twistie">
          {line.expanded !== undefined && <Icon name={line.expanded ? 'chevron-down' : 'chevron-right'} />}
        </span>
        <div>
          {visibleText(label)}
          {value !== undefined && !isEdited && (
            <>
              {label !== '' && ': '}
              <span class="branch-value">{visibleLines(value)}</span>
            </>
          )}
          {note !== undefined && <span class="secondary branch-note"> {visibleText(note)}</span>}
          {isEditable && !isEdited && <EditMark onClick={edit} />}
          {isEdited && <TextEditor editKey={editKey} original={value ?? ''} onClose={stopEditing} />}
        </div>
      </div>
    );
  };

  return (
    <div
      class="list entries"
      role="tree"
      tabIndex={0}
      aria-label={name}
      aria-activedescendant={cursor.activeId}
      data-vscode-context={TEXT_FIELD_CONTEXT}
      onKeyDown={onKeyDown}
    >
      <LazyRows count={lines.length} kept={cursor.index} drawRow={drawLine} />
    </div>
  );
}
