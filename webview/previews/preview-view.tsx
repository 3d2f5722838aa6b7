import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Place, Preview, Target } from '../../src/protocol/messages';
import type { EditorStore } from '../app/editor-store';
import { TableView } from './data/table-view';
import { TextView } from './data/text-view';
import { TreeView } from './data/tree-view';
import { DialogView } from './dialog/dialog-view';
import { MenuView } from './dialog/menu-view';
import { MeshView } from './mesh/mesh-view';
import { ImageView } from './picture/image-view';
import { AudioView } from './playback/audio-view';
import { FramesView } from './playback/frames-view';
import { type PreviewActions, PreviewActionsContext } from './preview-actions';

interface PreviewViewProps {
  store: EditorStore;
  target: Target;
  preview: Preview;
  found: Place | undefined;
}

export function PreviewView(props: PreviewViewProps): VNode {
  const { draft, refusal } = props.store.textEditing;
  // The page is drawn on every key and scroll; an unchanged element is skipped.
  return useMemo(
    () => (
      <PreviewActionsContext.Provider value={actionsFor(props)}>
        <div class="preview" data-preview={props.preview.kind}>
          {viewOf(props)}
        </div>
      </PreviewActionsContext.Provider>
    ),
    [props.preview, props.found, draft, refusal],
  );
}

function actionsFor({ store, target: { key }, preview, found }: PreviewViewProps): PreviewActions {
  const editing = store.textEditing;
  const { draft } = editing;
  const texts: PreviewActions['texts'] = {
    editing,
    begin: ({ editKey, text }) => editKey !== undefined && void editing.begin(key, editKey, text),
    isOpen: ({ editKey, text }) => draft?.key === key && draft.editKey === editKey && draft.original === text,
  };
  return {
    // A menu's list leaves out lines that are searched.
    found: preview.kind === 'menu' ? undefined : found,
    follow: (link) => store.follow(link),
    texts: store.file?.readOnlyReason === undefined ? texts : undefined,
  };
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
      return <TreeView preview={preview} label="Entries" />;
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
