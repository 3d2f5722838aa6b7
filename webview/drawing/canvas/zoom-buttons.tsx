import type { VNode } from 'preact';
import { ToolButton } from '../../widgets/tool-button';
import { type Camera, zoomed, zoomStep } from './camera';

interface ZoomButtonsProps {
  camera: Camera;
  /** Null asks for the whole drawing. */
  onCamera: (camera: Camera | null) => void;
}

export function ZoomButtons({ camera, onCamera }: ZoomButtonsProps): VNode {
  const zoomTo = (zoom: number): void => onCamera(zoomed(camera, zoom));
  const percent = `${Math.round(camera.zoom * 100)}%`;
  return (
    <>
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
      <ToolButton icon="screen-full" label="Fit" title="Fit (0)" onClick={() => onCamera(null)} />
    </>
  );
}
