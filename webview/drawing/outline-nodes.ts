/** The objects of a scene as a tree, in reading order. */
import type { FramePlace, PlacedObject, SceneIndex } from '../../src/previews/scene/queries';
import type { TreeNode } from '../../src/protocol/messages';

/** An object, or one of its frames. */
export interface OutlineNode extends TreeNode {
  id: string;
  /** What must show for it to be seen. */
  frame: FramePlace | undefined;
  isFrame?: boolean;
  children: OutlineNode[];
}

const LONGEST_TEXT = 80;

/** A schematic is read from left to right, with its wires last, and any other drawing from the top. */
export function outlineOf(index: SceneIndex, isSchematic = false): OutlineNode[] {
  const held = new Map<PlacedObject | undefined, PlacedObject[]>();
  const [first, second] = isSchematic ? (['x', 'y'] as const) : (['y', 'x'] as const);
  const inOrder = [...index.values()].sort(
    ({ object: a }, { object: b }) =>
      Number(a.route !== undefined) - Number(b.route !== undefined) ||
      a.box[first] - b.box[first] ||
      a.box[second] - b.box[second],
  );
  for (const placed of inOrder) {
    if (!held.has(placed.parent)) held.set(placed.parent, []);
    held.get(placed.parent)!.push(placed);
  }

  const nodeOf = (placed: PlacedObject): OutlineNode => {
    const { object, frame, frames: set } = placed;
    const { id, title, text = '' } = object;
    const frames = (set && set.frames.length > 1 ? set.frames : []).map(({ name }, index): OutlineNode => ({
      id,
      label: name.trim() || String(index),
      note: `frame ${index + 1} of ${set!.frames.length}`,
      frame: { set: set!, index, outer: frame },
      isFrame: true,
      children: [],
    }));
    const others: OutlineNode[] = [];
    for (const child of held.get(placed) ?? []) {
      const holder = child.frame && child.frame.set === set ? frames[child.frame.index] : undefined;
      (holder?.children ?? others).push(nodeOf(child));
    }
    const note = frames.length > 0 ? undefined : textBeyond(title, text);
    return { id, label: title, note, frame, children: [...frames, ...others] };
  };
  return (held.get(undefined) ?? []).map(nodeOf);
}

/** The start of an object's text, unless its title says it all. */
function textBeyond(title: string, text: string): string | undefined {
  const lines = text.split('\n').map((line) => line.replace(/\s+/g, ' ').trim());
  return lines.every((line) => title.includes(line)) ? undefined : lines.join(' ').slice(0, LONGEST_TEXT);
}

/** The paths, as `treeLines` names them, from the root down to an object. */
export function pathsTo(nodes: readonly OutlineNode[], id: string, prefix = ''): string[] | undefined {
  for (const [place, node] of nodes.entries()) {
    const path = `${prefix}/${place}`;
    const below = node.id === id ? [] : pathsTo(node.children, id, path);
    if (below) return [path, ...below];
  }
  return undefined;
}
