import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { isFrameShown, shownFrameOf } from '../../src/previews/scene/queries';
import type { DrawingInfo } from '../../src/protocol/messages';
import type { EditorStore } from '../app/editor-store';
import { Complaint } from '../app/notices';
import { CANVAS_ID, focusTable, focusTableIfIdle } from '../input/focus';
import { belongsToWorkbench, consume, plainLetter } from '../input/keyboard';
import { Button, Icon } from '../widgets/controls';
import { visibleText } from '../widgets/display-text';
import { useClientSize } from '../widgets/use-client-size';
import { filling, fittedBesideTools, revealing } from './canvas/camera';
import { frameCaption, frameSetsAround, turned } from './canvas/frame-buttons';
import { SceneCanvas } from './canvas/scene-canvas';
import { useDarkColours } from './canvas/use-dark-colours';
import { DrawingTools } from './drawing-tools';
import type { LoadedDrawing } from './loaded-drawing';
import { Outline, OUTLINE_ID } from './outline';

/** A drawing that fills the editor, or why there is none. */
export function DrawingView({ store, info }: { store: EditorStore; info: DrawingInfo }): VNode {
  const result = store.drawings.resultOf(info);
  if (typeof result === 'object') return <ShownDrawing key={info.id} store={store} loaded={result} />;
  const others = store.drawings.views.filter(({ id, absence }) => id !== info.id && absence === undefined);
  return (
    <div class="calm-page" role="status">
      {result !== undefined && <Icon name="eye-closed" />}
      <p class={result === undefined ? 'secondary belated' : undefined}>
        {visibleText(result ?? 'Drawing…')}
      </p>
      {result !== undefined && (
        <div class="actions">
          {[...others, { id: null, title: 'Resources' }].map(({ id, title }) => (
            <Button key={id} label={`Show the ${title}`} onClick={() => store.drawings.show(id)} />
          ))}
        </div>
      )}
    </div>
  );
}

function ShownDrawing({ store, loaded }: { store: EditorStore; loaded: LoadedDrawing }): VNode {
  const { drawings } = store;
  const { scene, index, icons } = loaded;
  const { viewpoint, matches, arrivedAt, state } = drawings;
  const { frames, selected } = viewpoint;
  const stage = useRef<HTMLDivElement>(null);
  const room = useClientSize(stage);
  const darkColours = useDarkColours();
  const camera = viewpoint.camera ?? fittedBesideTools(scene.bounds, room);
  const placed = index.get(selected ?? '');
  const turnable = frameSetsAround(placed).find((set) => set.frames.length > 1);

  // This effect runs after the paint.
  useEffect(() => void loaded.fetchIcons(), [loaded]);
  useLayoutEffect(focusTableIfIdle, [room.width > 0]);
  useLayoutEffect(() => {
    if (!drawings.wantsReveal || room.width === 0) return;
    drawings.wantsReveal = false;
    const moved = placed ? revealing(camera, placed.object.box, room) : camera;
    if (moved !== camera) drawings.look({ camera: filling(moved, scene.bounds, room) });
  });

  const toggleOutline = (): void => {
    drawings.arrange({ outlineShown: !state.outlineShown });
    if (state.outlineShown) focusTable();
    else document.getElementById(OUTLINE_ID)?.focus();
  };
  const turn = (direction: 'previous' | 'next'): void => {
    const set =
      turnable ??
      [...index.values()].find(
        (each) => (each.frames?.frames.length ?? 0) > 1 && isFrameShown(each.frame, frames),
      )?.frames;
    // What was selected inside the frame goes out of sight.
    if (set) drawings.look({ frames: turned(frames, set, direction), selected: set.id });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, target } = event;
    if (belongsToWorkbench(event) || (key === 'Enter' && target instanceof HTMLButtonElement)) return;
    if (key === 'PageUp' || key === 'PageDown') turn(key === 'PageUp' ? 'previous' : 'next');
    else if (key === 'Enter' && selected !== null) drawings.activate(selected);
    else if (key === 'Escape') drawings.select(null);
    else if (plainLetter(event) === 'o') toggleOutline();
    else return;
    consume(event);
  };

  const marks = useMemo(
    () => [
      ...matches.filter(({ frame }) => isFrameShown(frame, frames)).map(({ id }) => ({ id, look: 'found' })),
      ...(selected !== null && selected === arrivedAt ? [{ id: selected, look: 'sought' }] : []),
      ...(selected === null ? [] : [{ id: selected, look: 'selected' }]),
    ],
    [matches, selected, arrivedAt, frames],
  );
  // The page is drawn on every step of a pan; an unchanged element is skipped.
  const outline = useMemo(() => <Outline drawings={drawings} loaded={loaded} />, [loaded, selected, frames]);
  const spoken = [placed?.object.title, turnable && frameCaption(turnable, shownFrameOf(turnable, frames))];

  return (
    <div class="panes drawing" data-drawing={loaded.id} onKeyDown={onKeyDown}>
      {state.outlineShown && outline}
      <div ref={stage} class="stage">
        {room.width > 0 && (
          <SceneCanvas
            id={CANVAS_ID}
            {...{ scene, index, icons, room, camera, marks }}
            shownFrames={frames}
            recolour={scene.isSchematic && !state.keepsColours ? darkColours : undefined}
            onCamera={(moved) => drawings.look({ camera: moved })}
            onFrames={(shown) => drawings.look({ frames: shown })}
            onSelect={(id) => drawings.select(id)}
            onActivate={(id) => drawings.activate(id)}
          />
        )}
        <DrawingTools
          drawings={drawings}
          camera={camera}
          canRecolour={scene.isSchematic === true && darkColours !== undefined}
          onToggleOutline={toggleOutline}
        />
        <Complaint store={store} />
      </div>
      <div class="screen-reader-only" aria-live="polite">
        {visibleText(spoken.filter(Boolean).join(', '))}
      </div>
    </div>
  );
}
