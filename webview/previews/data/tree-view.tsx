import type { VNode } from 'preact';
import { useContext, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { TreePreview } from '../../../src/protocol/messages';
import { belongsToWorkbench, consume } from '../../input/keyboard';
import { TEXT_FIELD_CONTEXT } from '../../widgets/controls';
import { visibleLines, visibleText } from '../../widgets/display-text';
import { LazyRows } from '../../widgets/lazy-rows';
import { useRowCursor } from '../../widgets/use-row-cursor';
import { type Editable, PreviewActionsContext } from '../preview-actions';
import { asksToEdit, EditMark, TextEditor } from '../text-edit/text-editor';
import { TreeItem } from './tree-item';
import { openedTo, type TreeLine, treeLines } from './tree-lines';

interface TreeViewProps {
  preview: TreePreview;
  label: string;
  openLevels?: number;
}

export function TreeView({ preview, label: name, openLevels }: TreeViewProps): VNode {
  const { texts, found } = useContext(PreviewActionsContext);
  const [toggled, setToggled] = useState<ReadonlySet<string>>(new Set());
  const lines = useMemo(() => treeLines(preview.nodes, toggled, openLevels), [preview, toggled]);
  const cursor = useRowCursor(lines.length);
  useLayoutEffect(() => {
    const opened = found?.row === undefined ? undefined : openedTo(preview.nodes, found.row, openLevels);
    if (!opened) return;
    setToggled(opened.toggled);
    cursor.moveTo(opened.index);
    cursor.reveal(opened.index);
  }, [found]);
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
    if (line.node.editKey !== undefined && asksToEdit(event)) texts?.begin(editableOf(line));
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
    const edit = texts && editKey !== undefined ? (): void => texts.begin(editableOf(line)) : undefined;
    const isEdited = texts?.isOpen(editableOf(line));
    const onClick = (): void => {
      cursor.moveTo(index);
      if (!isEdited && getSelection()?.isCollapsed !== false) toggle(line);
    };
    return (
      <TreeItem
        key={line.path}
        line={line}
        id={cursor.idOf(index)}
        isSelected={index === cursor.index}
        onClick={onClick}
        onDblClick={edit}
      >
        {visibleText(label)}
        {value !== undefined && !isEdited && (
          <>
            {label !== '' && ': '}
            <span class="branch-value">{visibleLines(value)}</span>
          </>
        )}
        {note !== undefined && <span class="secondary branch-note"> {visibleText(note)}</span>}
        {edit && !isEdited && <EditMark onClick={edit} />}
        {texts && isEdited && <TextEditor editing={texts.editing} />}
      </TreeItem>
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

function editableOf({ node: { editKey, value = '' } }: TreeLine): Editable {
  return { editKey, text: value };
}
