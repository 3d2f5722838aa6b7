import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import {
  type PlacedObject,
  type SceneIndex,
  shownFrameOf,
  type ShownFrames,
} from '../../../src/previews/scene/queries';
import type { Scene } from '../../../src/previews/scene/scene';
import type { Point } from '../../../src/protocol/messages';
import { consume } from '../../input/keyboard';
import { visibleText } from '../../widgets/display-text';
import { PopupMenu } from '../../widgets/popup-menu';
import type { Size } from '../../widgets/use-client-size';
import { type Camera, panned, toCanvas, toScene } from './camera';
import { cameraAfterKey, cameraAfterWheel } from './camera-input';
import type { Recolour } from './dark-colours';
import { buttonAt, type FrameButton, turned } from './frame-buttons';
import { LiveSvg, type Variables } from './live-svg';
import { type Mark, Marks } from './marks';
import { Tooltip } from './tooltip';

interface SceneCanvasProps extends Variables {
  id?: string;
  /** In place of the scene's title. */
  label?: string;
  scene: Scene;
  index: SceneIndex;
  /** The size of the element that the canvas fills. */
  room: Size;
  camera: Camera;
  marks: readonly Mark[];
  recolour: Recolour | undefined;
  /** Null asks for the whole drawing. */
  onCamera: (camera: Camera | null) => void;
  onFrames: (frames: ShownFrames) => void;
  onSelect: (id: string | null) => void;
  onActivate: (id: string) => void;
}

interface Pointed {
  at: Point;
  placed: PlacedObject | undefined;
  button: FrameButton | undefined;
}

/** In pixels. A press that moves less is a click. */
const LEAST_DRAG = 4;

/** Shows a scene. Its owner holds the camera and the frames, so several canvases can move together. */
export function SceneCanvas(props: SceneCanvasProps): VNode {
  const { scene, index, room, camera, marks, shownFrames, icons, recolour, onCamera, onFrames } = props;
  const { bounds } = scene;
  const canvas = useRef<HTMLDivElement>(null);
  const holder = useRef<HTMLDivElement>(null);
  const live = useRef<LiveSvg>(null);
  const drag = useRef<{ from: Point; camera: Camera; hasMoved: boolean }>(null);
  const [hovered, setHovered] = useState<Pointed | null>(null);
  const [listed, setListed] = useState<{ button: FrameButton; at: Point } | null>(null);

  useLayoutEffect(() => {
    const svg = new LiveSvg(holder.current!, scene, { shownFrames, icons }, recolour);
    live.current = svg;
    setListed(null);
    return () => svg.dispose();
  }, [scene, recolour]);
  useLayoutEffect(() => live.current?.update({ shownFrames, icons }), [shownFrames, icons]);
  useLayoutEffect(() => setHovered(null), [scene, camera.x, camera.y, camera.zoom]);

  const placeOf = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = canvas.current!.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };
  const pointedBy = (event: MouseEvent): Pointed => {
    // The event's own target may be gone, after a frame has turned.
    const group = document.elementFromPoint(event.clientX, event.clientY)?.closest<SVGElement>('[data-id]');
    const placed = index.get(group?.dataset.id ?? '');
    const at = placeOf(event);
    return { at, placed, button: buttonAt(placed, toScene(camera, at, room)) };
  };

  const onPointerMove = (event: PointerEvent): void => {
    const press = event.buttons === 0 ? null : drag.current;
    if (!press) return setHovered(pointedBy(event));
    const by = { x: press.from.x - event.clientX, y: press.from.y - event.clientY };
    if (!press.hasMoved && Math.hypot(by.x, by.y) < LEAST_DRAG) return;
    press.hasMoved = true;
    canvas.current?.setPointerCapture(event.pointerId);
    onCamera(panned(press.camera, by, bounds));
  };
  const onPointerUp = (event: PointerEvent): void => {
    const isClick = drag.current?.hasMoved === false && event.button === 0;
    drag.current = null;
    if (!isClick) return;
    const { placed, button, at } = pointedBy(event);
    props.onSelect(placed?.object.id ?? null);
    if (!button) return;
    if (button.action !== 'list') return onFrames(turned(shownFrames, button.set, button.action));
    const corner = toCanvas(camera, { x: button.box.x, y: button.box.y + button.box.height }, room);
    setListed({ button, at: { x: corner.x + event.clientX - at.x, y: corner.y + event.clientY - at.y } });
  };
  const onDblClick = (event: MouseEvent): void => {
    const { placed, button } = pointedBy(event);
    if (placed && !button) props.onActivate(placed.object.id);
  };
  const onWheel = (event: WheelEvent): void => {
    consume(event);
    const { x, y } = placeOf(event);
    onCamera(cameraAfterWheel(event, camera, bounds, { x: x - room.width / 2, y: y - room.height / 2 }));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const moved = cameraAfterKey(event, camera, bounds);
    if (moved === undefined) return;
    consume(event);
    onCamera(moved);
  };

  // Inside a structure the pointer is always over it, which is not worth saying.
  const named =
    hovered?.button || listed || isInnerGround(hovered, camera, room) ? undefined : hovered?.placed?.object;
  const markLayer = useMemo(() => {
    const all = named ? [...marks, { id: named.id, look: 'hovered' }] : marks;
    return <Marks bounds={bounds} index={index} shownFrames={shownFrames} marks={all} />;
  }, [index, shownFrames, marks, named]);
  const corner = toCanvas(camera, bounds, room);
  const sheet = {
    width: `${bounds.width * camera.zoom}px`,
    height: `${bounds.height * camera.zoom}px`,
    '--zoom': camera.zoom,
    '--image-rendering': camera.zoom >= 2 ? 'pixelated' : 'auto',
    transform: `translate(${onDevicePixel(corner.x)}px, ${onDevicePixel(corner.y)}px)`,
  };

  return (
    <>
      <div
        ref={canvas}
        id={props.id}
        class={hovered?.button ? 'scene-canvas over-button' : 'scene-canvas'}
        style={{ background: recolour?.(scene.background) ?? scene.background }}
        role="application"
        aria-roledescription="drawing"
        aria-label={visibleText(props.label ?? scene.title)}
        tabIndex={0}
        onPointerDown={({ clientX: x, clientY: y, button }) => {
          drag.current = button < 2 ? { from: { x, y }, camera, hasMoved: false } : null;
        }}
        onPointerLeave={() => setHovered(null)}
        {...{ onPointerMove, onPointerUp, onDblClick, onWheel, onKeyDown }}
      >
        <div class="sheet" style={sheet} aria-hidden="true">
          <div ref={holder} class="scene" />
          {markLayer}
        </div>
        {named && hovered && <Tooltip key={named.id} object={named} at={hovered.at} room={room} />}
      </div>
      {listed && (
        <PopupMenu
          label="Frames"
          at={listed.at}
          entries={listed.button.set.frames.map(({ name }, place) => name.trim() || String(place))}
          current={shownFrameOf(listed.button.set, shownFrames)}
          onPick={(place) => onFrames(turned(shownFrames, listed.button.set, place))}
          onClose={() => setListed(null)}
        />
      )}
    </>
  );
}

/** Whether the pointer is on the empty inside of a large object that holds others. */
function isInnerGround(pointed: Pointed | null, camera: Camera, room: Size): boolean {
  const BORDER = 24;
  if (!pointed?.placed?.frames) return false;
  const { box } = pointed.placed.object;
  const { x, y } = toScene(camera, pointed.at, room);
  return Math.min(x - box.x, y - box.y, box.x + box.width - x, box.y + box.height - y) > BORDER;
}

/** Lines of one pixel stay sharp. */
function onDevicePixel(length: number): number {
  return Math.round(length * devicePixelRatio) / devicePixelRatio;
}
