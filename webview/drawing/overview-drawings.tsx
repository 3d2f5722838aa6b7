import type { VNode } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { sceneToSvg } from '../../src/previews/scene/to-svg';
import type { DrawingInfo } from '../../src/protocol/messages';
import type { EditorStore } from '../app/editor-store';
import { focusTable } from '../input/focus';
import { visibleText } from '../widgets/display-text';
import { useBlobUrl } from '../widgets/use-blob-url';
import { useDarkColours } from './canvas/use-dark-colours';
import type { LoadedDrawing } from './loaded-drawing';

/** The small drawings, and a thumbnail of each view. They are asked for once the overview is painted. */
export function OverviewDrawings({ store }: { store: EditorStore }): VNode {
  const { drawings, revision } = store;
  const present = (store.file?.drawings ?? []).filter(({ absence }) => absence === undefined);
  useEffect(() => present.forEach((info) => drawings.load(info)), [revision]);
  const pictureOf = (info: DrawingInfo): VNode | false => {
    const result = drawings.resultOf(info);
    return (
      typeof result === 'object' && (
        <StillPicture loaded={result} keepsColours={drawings.state.keepsColours} isNamed={info.isSmall} />
      )
    );
  };
  const open = ({ id }: DrawingInfo): void => {
    drawings.choose(id);
    focusTable();
  };
  return (
    <div class="overview-drawings">
      {present
        .filter(({ isSmall }) => !isSmall)
        .map((info) => (
          <button key={info.id} class="drawing-thumbnail" onClick={() => open(info)}>
            <span>{pictureOf(info)}</span>
            {info.title}
          </button>
        ))}
      {present
        .filter(({ isSmall }) => isSmall)
        .map((info) => (
          <div key={info.id} class="small-drawing">
            {pictureOf(info)}
          </div>
        ))}
    </div>
  );
}

interface StillPictureProps {
  loaded: LoadedDrawing;
  keepsColours: boolean;
  isNamed: boolean | undefined;
}

function StillPicture({ loaded, keepsColours, isNamed }: StillPictureProps): VNode {
  const { scene, icons } = loaded;
  const darkColours = useDarkColours();
  const recolour = scene.isSchematic && !keepsColours ? darkColours : undefined;
  const bytes = useMemo(
    () => new TextEncoder().encode(sceneToSvg(scene, { icons, recolour })),
    [scene, icons, recolour],
  );
  const url = useBlobUrl(bytes, 'image/svg+xml');
  const background = recolour?.(scene.background) ?? scene.background;
  return (
    <img src={url} alt={isNamed ? visibleText(scene.title) : ''} draggable={false} style={{ background }} />
  );
}
