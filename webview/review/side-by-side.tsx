import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { MARK_STYLES } from '../../src/previews/scene/marks';
import { isFrameShown } from '../../src/previews/scene/queries';
import { type Version, VERSIONS } from '../../src/protocol/review-messages';
import { type Camera, fittedBesideTools } from '../drawing/canvas/camera';
import type { Recolour } from '../drawing/canvas/dark-colours';
import { frameSetsAround, turned } from '../drawing/canvas/frame-buttons';
import type { Mark } from '../drawing/canvas/marks';
import { SceneCanvas } from '../drawing/canvas/scene-canvas';
import { useDarkColours } from '../drawing/canvas/use-dark-colours';
import { ZoomButtons } from '../drawing/canvas/zoom-buttons';
import { CANVAS_ID } from '../input/focus';
import { belongsToWorkbench, consume } from '../input/keyboard';
import { ScaledPicture } from '../previews/picture/picture';
import { Icon } from '../widgets/controls';
import { visibleText } from '../widgets/display-text';
import { ToolButton } from '../widgets/tool-button';
import { type Size, useClientSize } from '../widgets/use-client-size';
import type { DrawingPair } from './drawing-pair';
import { showingChange } from './review-camera';
import type { ReviewStore } from './review-store';

const AGES = { before: 'Old', after: 'New' };
const ICON_SCALE = 3;

/** Both versions of a drawing under one camera. */
export function SideBySide({ store }: { store: ReviewStore }): VNode {
  const { pair, state, labels, file, drawing } = store;
  const stage = useRef<HTMLDivElement>(null);
  const room = useClientSize(stage);
  const darkColours = useDarkColours();
  const camera = pair && room.width > 0 ? (state.camera ?? fittedBesideTools(pair.bounds, room)) : undefined;
  const scenes = Object.values(pair?.scenes ?? {}).filter((scene) => typeof scene !== 'string');
  const canRecolour = darkColours !== undefined && scenes.some(({ isSchematic }) => isSchematic);
  const recolour = canRecolour && !state.keepsColours ? darkColours : undefined;

  useLayoutEffect(() => {
    const { sought } = store;
    if (!sought || !pair || !camera) return;
    store.sought = undefined;
    const whole = pair.boxAround(sought);
    if (!whole) return;
    const moved = showingChange(
      camera,
      pair.boxAround(sought.slice(0, 1)) ?? whole,
      whole,
      pair.bounds,
      room,
    );
    if (moved !== camera) store.arrange({ camera: moved });
  });

  return (
    <div
      class={state.isStacked ? 'versions one-above-other' : 'versions'}
      style={{ flex: state.share && `0 0 ${state.share * 100}%` }}
      data-drawing={drawing?.id}
    >
      {VERSIONS.map((version) => {
        const scene = drawing ? pair?.scenes[version] : 'This has no drawing.';
        const icon = file?.icons?.[version];
        return (
          <section
            key={version}
            class="version"
            data-version={version}
            aria-label={`${AGES[version]} version`}
          >
            <div class="version-heading">
              <h2>{AGES[version]}</h2>
              <span class="secondary">
                {visibleText([labels[version], file?.name].filter(Boolean).join(' · '))}
              </span>
              {file?.icons &&
                (icon ? (
                  <span class="version-icon" role="img" aria-label={`${AGES[version]} icon`}>
                    <ScaledPicture picture={icon} scale={ICON_SCALE} />
                  </span>
                ) : (
                  <span class="version-icon secondary">No icon</span>
                ))}
            </div>
            <div ref={version === 'after' ? stage : undefined} class="stage">
              {typeof scene === 'string' ? (
                <Absence words={scene} />
              ) : (
                pair && camera && <VersionCanvas {...{ store, pair, version, camera, room, recolour }} />
              )}
            </div>
          </section>
        );
      })}
      {camera && scenes.length > 0 && (
        <div class="drawing-tools" role="group" aria-label="Drawings">
          {canRecolour && (
            <ToolButton
              icon="color-mode"
              label="Original colours"
              isPressed={state.keepsColours}
              onClick={() => store.arrange({ keepsColours: !state.keepsColours })}
            />
          )}
          <ZoomButtons camera={camera} onCamera={(moved) => store.arrange({ camera: moved })} />
        </div>
      )}
    </div>
  );
}

function Absence({ words }: { words: string }): VNode {
  return (
    <div class="calm-page" role="status">
      <Icon name="eye-closed" />
      {words.split('\n').map((line) => (
        <p>{visibleText(line)}</p>
      ))}
    </div>
  );
}

interface VersionCanvasProps {
  store: ReviewStore;
  pair: DrawingPair;
  version: Version;
  camera: Camera;
  room: Size;
  recolour: Recolour | undefined;
}

function VersionCanvas({ store, pair, version, camera, room, recolour }: VersionCanvasProps): VNode | null {
  const { state, drawing, row } = store;
  const [scene, index, shownFrames] = [pair.scenes[version], pair.indexes[version], state.frames[version]];
  const [clicked, setClicked] = useState<string | null>(null);
  useLayoutEffect(() => setClicked(null), [row]);
  const marks = useMemo((): Mark[] => {
    const kinds = new Map(drawing?.marks[version]);
    const current = new Set(store.objects.flatMap((object) => object[version] ?? []));
    return [
      ...[...current].filter((id) => !kinds.has(id)).map((id) => ({ id, look: 'restyled' })),
      ...[...kinds].map(([id, kind]) => ({
        id,
        look: current.has(id) ? `${kind} current` : kind,
        sign: MARK_STYLES[kind].sign,
      })),
    ];
  }, [drawing, row]);
  if (typeof scene === 'string') return null;

  const shifted = (from: Camera, direction: 1 | -1): Camera =>
    version === 'after'
      ? from
      : { ...from, x: from.x + direction * pair.shift.x, y: from.y + direction * pair.shift.y };
  const onFrames = (frames: typeof shownFrames): void =>
    store.arrange({ frames: pair.turned(version, frames, state.frames) });
  const onKeyDown = (event: KeyboardEvent): void => {
    if (belongsToWorkbench(event) || (event.key !== 'PageUp' && event.key !== 'PageDown')) return;
    consume(event);
    const near = frameSetsAround(index.get(clicked ?? store.objects[0]?.[version] ?? ''));
    const inSight = [...index.values()].flatMap(({ frame, frames }) =>
      frames && isFrameShown(frame, shownFrames) ? frames : [],
    );
    const set = [...near, ...inSight].find(({ frames }) => frames.length > 1);
    if (set) onFrames(turned(shownFrames, set, event.key === 'PageUp' ? 'previous' : 'next'));
  };
  return (
    <div onKeyDown={onKeyDown}>
      <SceneCanvas
        id={version === 'after' ? CANVAS_ID : undefined}
        label={`${AGES[version]} version: ${scene.title}`}
        {...{ scene, index, room, marks, shownFrames, recolour, onFrames }}
        icons={pair.icons[version]}
        camera={shifted(camera, 1)}
        onCamera={(moved) => store.arrange({ camera: moved && shifted(moved, -1) })}
        onSelect={(id) => {
          setClicked(id);
          store.pick(version, id);
        }}
        onActivate={() => undefined}
      />
    </div>
  );
}
