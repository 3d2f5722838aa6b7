import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { isFrameShown } from '../../src/previews/scene/queries';
import { belongsToWorkbench, consume } from '../input/keyboard';
import { TreeItem } from '../previews/data/tree-item';
import { type TreeLine, treeLines } from '../previews/data/tree-lines';
import { Icon } from '../widgets/controls';
import { visibleText } from '../widgets/display-text';
import { LazyRows } from '../widgets/lazy-rows';
import { indexAfterKey } from '../widgets/scroll-geometry';
import { useRowCursor } from '../widgets/use-row-cursor';
import type { DrawingStore } from './drawing-store';
import type { LoadedDrawing } from './loaded-drawing';
import { type OutlineNode, outlineOf, pathsTo } from './outline-nodes';

export const OUTLINE_ID = 'outline';
const PAGE = 15;

/** The objects of the drawing, in every frame. It shares its selection with the drawing. */
export function Outline({ drawings, loaded }: { drawings: DrawingStore; loaded: LoadedDrawing }): VNode {
  const { selected, frames } = drawings.viewpoint;
  const roots = useMemo(() => outlineOf(loaded.index, loaded.scene.isSchematic), [loaded]);
  const [open, setOpen] = useState<ReadonlySet<string>>(new Set());
  const [cursorPath, setCursorPath] = useState<string>();
  const lines = useMemo(() => treeLines(roots, open, 0), [roots, open]);
  const cursor = useRowCursor(lines.length);
  const at = lines.findIndex(({ path }) => path === cursorPath);
  const nodeOf = (line: TreeLine): OutlineNode => line.node as OutlineNode;

  useLayoutEffect(() => cursor.moveTo(at), [at]);
  useLayoutEffect(() => {
    if (lines[at] && nodeOf(lines[at]).id === selected) return;
    const paths = (selected !== null && pathsTo(roots, selected)) || [];
    setCursorPath(paths.at(-1));
    setOpen(new Set([...open, ...paths.slice(0, -1)]));
  }, [selected, roots]);

  const moveTo = (line: TreeLine | undefined): void => {
    if (!line) return;
    setCursorPath(line.path);
    // The selection follows once the cursor is there, or it would pull the cursor from a frame to its object.
    queueMicrotask(() => drawings.goTo(nodeOf(line).id, nodeOf(line).frame));
  };
  const toggle = ({ path }: TreeLine): void => {
    const paths = new Set(open);
    if (!paths.delete(path)) paths.add(path);
    setOpen(paths);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (belongsToWorkbench(event)) return;
    const { key } = event;
    const line = lines[at];
    const target = indexAfterKey(key, at, lines.length, PAGE);
    if (target !== undefined) moveTo(lines[target]);
    else if (!line) return;
    else if (line.expanded !== undefined && [line.expanded ? 'ArrowLeft' : 'ArrowRight', ' '].includes(key))
      toggle(line);
    else if (key === 'ArrowRight') moveTo(line.expanded ? lines[at + 1] : undefined);
    else if (key === 'ArrowLeft') moveTo(lines[line.parentIndex ?? at]);
    else return;
    consume(event);
  };

  const drawRow = (index: number): VNode | undefined => {
    const line = lines[index];
    if (!line) return undefined;
    const { id, label, note, isFrame, frame } = nodeOf(line);
    const onClick = (): void => {
      moveTo(line);
      if (line.expanded !== undefined) toggle(line);
    };
    return (
      <TreeItem
        key={line.path}
        line={line}
        id={cursor.idOf(index)}
        isSelected={index === at}
        onClick={onClick}
        onDblClick={() => drawings.activate(id)}
      >
        {isFrame && <Icon name={isFrameShown(frame, frames) ? 'circle-filled' : 'circle'} />}
        {visibleText(label)}
        {note && <span class="secondary branch-note"> {visibleText(note)}</span>}
      </TreeItem>
    );
  };

  if (lines.length === 0) return <p class="outline no-data secondary">The drawing is empty.</p>;
  return (
    <div
      id={OUTLINE_ID}
      class="list entries outline"
      role="tree"
      tabIndex={0}
      aria-label="Outline"
      aria-activedescendant={cursor.activeId}
      onKeyDown={onKeyDown}
    >
      <LazyRows count={lines.length} kept={cursor.index} drawRow={drawRow} />
    </div>
  );
}
