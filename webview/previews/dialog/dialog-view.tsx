import type { VNode } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { DialogPreview } from '../../../src/protocol/messages';
import { Icon } from '../../widgets/controls';
import { visibleText } from '../../widgets/display-text';
import { clamp } from '../../widgets/scroll-geometry';
import { useClientSize } from '../../widgets/use-client-size';
import { useRowCursor } from '../../widgets/use-row-cursor';
import { LinkedTable } from '../data/table-view';
import { boxOf, Control } from './dialog-control';
import { MenuBar } from './menu-view';
import { TitleField } from './title-field';

const MARGINS = 24;
/** The drawing's largest share of the height; the list gets the rest. */
const DRAWING_SHARE = 0.68;
/** Smaller text could not be read, so a larger dialog scrolls. */
const LEAST_SCALE = 0.75;
const FALLBACK_FONTS = '"Microsoft Sans Serif", Tahoma, Arial, sans-serif';

export function DialogView({ preview }: { preview: DialogPreview }): VNode {
  const { title, menu, controls, font } = preview;
  const pane = useRef<HTMLDivElement>(null);
  const drawing = useRef<HTMLDivElement>(null);
  const room = useClientSize(pane);
  const natural = useClientSize(drawing);
  const cursor = useRowCursor(controls.length);
  const [pointed, setPointed] = useState(-1);
  const fit = Math.min(
    (room.width - MARGINS) / natural.width,
    (room.height * DRAWING_SHARE - MARGINS) / natural.height,
  );
  const scale = clamp(fit || 1, LEAST_SCALE, 1);
  const marked = controls[pointed] ?? controls[cursor.index];
  const drawnControls = useMemo(
    () =>
      controls.map((control, index) => (
        <Control key={index} control={control} index={index} fontSize={font.pixelSize} />
      )),
    [preview],
  );

  const onMouseOver = (event: MouseEvent): void => {
    setPointed(controlAt(event));
    cursor.reveal(controlAt(event));
  };

  const onClick = (event: MouseEvent): void => {
    if (controlAt(event) >= 0) cursor.moveTo(controlAt(event));
  };

  return (
    <div ref={pane} class="preview">
      <div
        class="dialog-scroller"
        style={{ maxHeight: `${DRAWING_SHARE * 100}%` }}
        role="group"
        aria-label="Drawing"
        tabIndex={0}
      >
        <div
          class="dialog-stage"
          style={{ width: `${natural.width * scale}px`, height: `${natural.height * scale}px` }}
        >
          <div
            ref={drawing}
            class="dialog"
            role="img"
            aria-label={`Dialog ${visibleText(title ?? '')}`}
            style={{ width: `${Math.max(1, preview.width)}px`, transform: `scale(${scale})` }}
            onMouseOver={onMouseOver}
            onMouseLeave={() => setPointed(-1)}
            onClick={onClick}
          >
            {title !== undefined && (
              <div class="dialog-title">
                <span>{visibleText(title)}</span>
                <Icon name="close" />
              </div>
            )}
            {menu && <MenuBar items={menu} />}
            <div
              class="dialog-client"
              style={{
                height: `${Math.max(1, preview.height)}px`,
                fontFamily: `"${CSS.escape(font.family)}", ${FALLBACK_FONTS}`,
                fontSize: `${font.pixelSize}px`,
              }}
            >
              {drawnControls}
              {marked && (
                <div class="control-marker" style={boxOf(marked, font.pixelSize)}>
                  {marked.isHidden && (
                    <Control
                      control={{ ...marked, x: 0, y: 0, isHidden: false }}
                      index={-1}
                      fontSize={font.pixelSize}
                    />
                  )}
                </div>
              )}
            </div>
          </div>
        </div>
      </div>
      {preview.storedTitle && <TitleField title={preview.storedTitle} />}
      <LinkedTable
        preview={preview.list}
        label="Controls"
        cursor={cursor}
        pointed={pointed}
        onPoint={setPointed}
      />
    </div>
  );
}

function controlAt(event: MouseEvent): number {
  return Number((event.target as Element).closest<HTMLElement>('[data-control]')?.dataset.control ?? -1);
}
