import type { VNode } from 'preact';
import { ToolButton } from '../widgets/tool-button';
import type { Camera } from './canvas/camera';
import { ZoomButtons } from './canvas/zoom-buttons';
import type { DrawingStore } from './drawing-store';

interface DrawingToolsProps {
  drawings: DrawingStore;
  camera: Camera;
  canRecolour: boolean;
  onToggleOutline: () => void;
}

export function DrawingTools({ drawings, camera, canRecolour, onToggleOutline }: DrawingToolsProps): VNode {
  const { outlineShown, keepsColours } = drawings.state;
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
      <ZoomButtons camera={camera} onCamera={(moved) => drawings.look({ camera: moved })} />
    </div>
  );
}
