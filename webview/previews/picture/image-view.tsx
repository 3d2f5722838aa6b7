import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Picture } from '../../../src/protocol/messages';
import { counted } from '../../../src/text/numbers';
import { consume, hasCommandKey } from '../../input/keyboard';
import { Button } from '../../widgets/controls';
import { visibleText } from '../../widgets/display-text';
import { useClientSize } from '../../widgets/use-client-size';
import { ScaledPicture } from './picture';
import { fittingZoom, steppedZoom } from './zoom';

/** Around the pictures, with room for a scroll bar. */
const MARGINS = 40;
/** A pinch sends many small wheel events. */
const WHEEL_PER_STEP = 40;

export function ImageView({ pictures }: { pictures: Picture[] }): VNode {
  const frame = useRef<HTMLDivElement>(null);
  const stage = useRef<HTMLDivElement>(null);
  const wheel = useRef(0);
  const centre = useRef({ x: 0.5, y: 0.5 });
  const [chosen, setChosen] = useState<number | null>(null);
  const { width, height } = useClientSize(frame);
  const zoom = chosen ?? fittingZoom(pictures, { width: width - MARGINS, height: height - MARGINS });

  const zoomTo = (wanted: number | null): void => {
    const view = stage.current;
    if (!view) return;
    const x = (view.scrollLeft + view.clientWidth / 2) / view.scrollWidth;
    centre.current = { x, y: (view.scrollTop + view.clientHeight / 2) / view.scrollHeight };
    setChosen(wanted);
  };
  const step = (direction: 1 | -1): void => zoomTo(steppedZoom(zoom, direction));

  useLayoutEffect(() => {
    const view = stage.current;
    if (!view || chosen === null) return;
    const { x, y } = centre.current;
    view.scrollTo(x * view.scrollWidth - view.clientWidth / 2, y * view.scrollHeight - view.clientHeight / 2);
  }, [chosen]);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (hasCommandKey(event) || event.altKey) return;
    if (event.key === '+' || event.key === '=') step(1);
    else if (event.key === '-') step(-1);
    else if (event.key === '0') zoomTo(null);
    else if (event.key === '1') zoomTo(1);
    else return;
    consume(event);
  };

  const onWheel = (event: WheelEvent): void => {
    if (!hasCommandKey(event)) return;
    consume(event);
    wheel.current += event.deltaY;
    if (Math.abs(wheel.current) < WHEEL_PER_STEP) return;
    step(wheel.current < 0 ? 1 : -1);
    wheel.current = 0;
  };

  return (
    <div class="preview" onKeyDown={onKeyDown}>
      <div ref={frame} class="preview">
        <div ref={stage} class="stage" role="group" aria-label="Picture" tabIndex={0} onWheel={onWheel}>
          <div class="picture-set">
            {width > 0 &&
              pictures.map((picture, index) => <Figure key={index} picture={picture} zoom={zoom} />)}
          </div>
        </div>
      </div>
      <div class="view-bar">
        <span class="secondary view-status">{describe(pictures)}</span>
        <span role="status" aria-label="Zoom">
          {Math.round(zoom * 100)}%
        </span>
        <Button icon="zoom-out" label="Zoom Out (-)" onClick={() => step(-1)} />
        <Button icon="zoom-in" label="Zoom In (+)" onClick={() => step(1)} />
        <Button icon="screen-normal" label="Actual Size (1)" onClick={() => zoomTo(1)} />
        <Button icon="screen-full" label="Fit (0)" onClick={() => zoomTo(null)} />
      </div>
    </div>
  );
}

function Figure({ picture, zoom }: { picture: Picture; zoom: number }): VNode {
  const { hotspot, caption, width, height } = picture;
  return (
    <figure>
      <div class="picture-frame">
        <ScaledPicture picture={picture} scale={zoom} />
        {hotspot && hotspot.x <= width && hotspot.y <= height && (
          <span
            class="hotspot"
            title={`Hotspot ${hotspot.x}, ${hotspot.y}`}
            style={{ left: `${(hotspot.x + 0.5) * zoom}px`, top: `${(hotspot.y + 0.5) * zoom}px` }}
          />
        )}
      </div>
      {caption && <figcaption class="secondary">{visibleText(caption)}</figcaption>}
    </figure>
  );
}

function describe(pictures: Picture[]): string {
  const [only] = pictures;
  if (!only || pictures.length > 1) return counted(pictures.length, 'picture');
  return `${only.width}×${only.height}${only.hotspot ? `, hotspot ${only.hotspot.x}, ${only.hotspot.y}` : ''}`;
}
