import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { MeshPreview } from '../../../src/protocol/messages';
import { belongsToWorkbench, consume } from '../../input/keyboard';
import { Button } from '../../widgets/controls';
import { useClientSize } from '../../widgets/use-client-size';
import { drawMesh, type Turn } from './mesh-raster';

const FIRST_TURN: Turn = { yaw: -0.6, pitch: 0.45 };
const RADIANS_PER_PIXEL = 0.01;
const KEY_DRAGS: Record<string, [number, number]> = {
  ArrowLeft: [-15, 0],
  ArrowRight: [15, 0],
  ArrowUp: [0, -15],
  ArrowDown: [0, 15],
};
const LARGEST_SIDE = 900;
/** Every face may cover every pixel, so a model with very many is drawn coarser. */
const MOST_FACE_PIXELS = 1e9;

export function MeshView({ preview }: { preview: MeshPreview }): VNode {
  const screen = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const [turn, setTurn] = useState(FIRST_TURN);
  const room = useClientSize(screen);
  const shownSide = Math.min(room.width, room.height);
  const side = Math.ceil(
    Math.min(shownSide * 2, LARGEST_SIDE, Math.sqrt(MOST_FACE_PIXELS / preview.faces.length)),
  );

  useLayoutEffect(() => {
    if (side > 0)
      canvas.current
        ?.getContext('2d')
        ?.putImageData(new ImageData(drawMesh(preview, turn, side), side), 0, 0);
  }, [preview, turn, side]);

  const drag = (across: number, down: number): void =>
    setTurn(({ yaw, pitch }) => ({
      yaw: yaw + across * RADIANS_PER_PIXEL,
      pitch: pitch + down * RADIANS_PER_PIXEL,
    }));

  const onKeyDown = (event: KeyboardEvent): void => {
    const movement = KEY_DRAGS[event.key];
    if (!movement || belongsToWorkbench(event)) return;
    consume(event);
    drag(...movement);
  };

  return (
    <>
      <div
        ref={screen}
        class="screen mesh"
        role="application"
        aria-roledescription="3D view"
        aria-label="Model"
        tabIndex={0}
        onKeyDown={onKeyDown}
        onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
        onPointerMove={(event) => {
          if (event.currentTarget.hasPointerCapture(event.pointerId)) drag(event.movementX, event.movementY);
        }}
      >
        <canvas
          ref={canvas}
          width={side}
          height={side}
          style={{ width: `${shownSide}px`, height: `${shownSide}px` }}
        />
      </div>
      <div class="view-bar">
        <span class="secondary view-status">Drag or use the arrow keys to turn</span>
        <Button icon="discard" label="Reset the View" onClick={() => setTurn(FIRST_TURN)} />
      </div>
    </>
  );
}
