import type { VNode } from 'preact';
import { ToolButton } from '../widgets/tool-button';
import { type Camera, zoomed, zoomStep } from './canvas/camera';
import type { DrawingStore } from './drawing-store';

interface DrawingToolsProps {
  drawings: DrawingStore;
  camera: Camera;
  canRecolour: boolean;
  onToggleOutline: () => void;
}

export function DrawingTools({ drawings, camera, canRecolour, onToggleOutline }: DrawingToolsProps): VNode {
  const { outlineShown, keepsColours } = drawings.state;
  const zoomTo = (zoom: number): void => drawings.look({ camera: zoomed(camera, zoom) });
  const percent = `${Math.round(camera.zoom * 100)}%`;
  return (
    <div class="drawing-tools" role="group" aria-label="Drawing">
      <ToolButton
        icon="list-tree"
        label="Outline"
        title="Outline (O)"
        isPressed={outlineShown}
        onClick={onToggleOutline}
      />
      {canRecolour && (
        <ToolButton
          icon="color-mode"
          label="Original colours"
          isPressed={keepsColours}
          onClick={() => drawings.arrange({ keepsColours: !keepsColours })}
        />
      )}
      <ToolButton
        icon="zoom-out"
        label="Zoom out"
        title="Zoom out (-)"
        onClick={() => zoomTo(zoomStep(camera.zoom, -1))}
      />
      <button
        class="tool-button zoom-level"
        aria-label={`${percent}, go to actual size`}
        title="Actual size (1)"
        onClick={() => zoomTo(1)}
      >
        {percent}
      </button>
      <ToolButton
        icon="zoom-in"
        label="Zoom in"
        title="Zoom in (+)"
        onClick={() => zoomTo(zoomStep(camera.zoom, 1))}
      />
      <ToolButton
        icon="screen-full"
        label="Fit"
        title="Fit (0)"
        onClick={() => drawings.look({ camera: null })}
      />
    </div>
  );
}
