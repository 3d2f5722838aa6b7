import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Preview, Target } from '../../src/protocol';
import type { EditorStore } from '../state/editor-store';
import { AudioView } from './audio-view';
import { DialogView } from './dialog-view';
import { FramesView } from './frames-view';
import { ImageView } from './image-view';
import { MenuView } from './menu-view';
import { MeshView } from './mesh-view';
import { TableView } from './table-view';
import { TextView } from './text-view';
import { TreeView } from './tree-view';

interface PreviewViewProps {
  store: EditorStore;
  target: Target;
  preview: Preview;
}

export function PreviewView(props: PreviewViewProps): VNode {
  // The page is drawn on every key and scroll; an unchanged element is skipped.
  return useMemo(
    () => (
      <div class="preview" data-preview={props.preview.kind}>
        {viewOf(props)}
      </div>
    ),
    [props.preview],
  );
}

function viewOf({ store, target, preview }: PreviewViewProps): VNode | null {
  switch (preview.kind) {
    case 'image':
      return <ImageView pictures={[preview.picture]} />;
    case 'imageSet':
      return <ImageView pictures={preview.pictures} />;
    case 'text':
      return <TextView preview={preview} />;
    case 'table':
      return <TableView preview={preview} label="Entries" />;
    case 'tree':
      return <TreeView preview={preview} />;
    case 'menu':
      return <MenuView preview={preview} />;
    case 'dialog':
      return <DialogView preview={preview} />;
    case 'audio':
      return <AudioView preview={preview} />;
    case 'frames':
      return <FramesView host={store.host} target={target} preview={preview} />;
    case 'mesh':
      return <MeshView preview={preview} />;
    case 'bytes':
      return null;
  }
}
