import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Place } from '../../../src/protocol/messages';
import { grouped, hexDigits } from '../../../src/text/numbers';
import type { EditorStore } from '../../app/editor-store';
import { belongsToWorkbench, consume, hasCommandKey } from '../../input/keyboard';
import { LinkButton } from '../../widgets/controls';
import { visibleText } from '../../widgets/display-text';
import { clamp, ROW_HEIGHT } from '../../widgets/scroll-geometry';
import { useRowWindow } from '../../widgets/use-row-window';
import { BytePages, type ByteSource } from './byte-pages';
import { byteCharacter, bytesPerLine, offsetDigits } from './hex-layout';
import { InterpretationView, useInterpretation } from './interpretation';

interface HexViewProps {
  store: EditorStore;
  /** A new object makes the view fetch its bytes again. */
  source: ByteSource;
  byteLength: number;
  /** What a search has led to. */
  found?: Place['bytes'];
}

export function HexView({ store, source, byteLength, found }: HexViewProps): VNode {
  const [, setArrivals] = useState(0);
  const [lineLength, setLineLength] = useState(16);
  const ruler = useRef<HTMLSpanElement>(null);
  const measured = useRef(false);
  const pages = useMemo(
    () => new BytePages(store.host, source, () => setArrivals((count) => count + 1)),
    [source],
  );
  const digits = offsetDigits(byteLength);
  const cursor = Math.min(store.arrangement.hexCursor, byteLength - 1);
  const interpretation = useInterpretation(store, source, cursor);
  const classOf = (offset: number, byte: number): string | undefined => {
    const isFound = found && offset >= found.offset && offset < found.offset + found.length;
    if (offset === cursor) return isFound ? 'cursor found' : 'cursor';
    if (isFound) return 'found';
    if (offset > cursor && offset < cursor + interpretation.byteLength) return 'interpreted';
    return byte === 0 ? 'secondary' : undefined;
  };
  const list = useRowWindow({
    store,
    position: 'hexScroll',
    count: Math.ceil(byteLength / lineLength),
    kept: [],
  });

  useLayoutEffect(() => {
    const characterWidth = ruler.current?.getBoundingClientRect().width;
    if (!characterWidth || !list.width) return;
    const fitting = bytesPerLine(list.width / characterWidth, digits);
    setLineLength(fitting);
    // Keeps the same bytes in view. A restored position already counts in lines that fit.
    const hexScroll = Math.round((store.arrangement.hexScroll * lineLength) / fitting);
    if (measured.current && fitting !== lineLength) store.arrange({ hexScroll });
    measured.current = true;
  }, [list.width, digits]);

  useLayoutEffect(() => {
    if (!found || !list.width || cursor !== found.offset) return;
    const linesAbove = Math.floor(found.offset / lineLength) - Math.floor(list.rowsPerPage / 2);
    store.arrange({ hexScroll: Math.max(0, linesAbove) * ROW_HEIGHT });
  }, [found, lineLength, list.width > 0]);

  const moveCursor = (wanted: number): void => {
    const hexCursor = clamp(wanted, 0, byteLength - 1);
    store.arrange({ hexCursor });
    list.reveal(Math.floor(hexCursor / lineLength));
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const column = cursor % lineLength;
    const steps: Record<string, number> = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: cursor < lineLength ? 0 : -lineLength,
      ArrowDown: lineLength,
      PageUp: -lineLength * list.rowsPerPage,
      PageDown: lineLength * list.rowsPerPage,
      Home: hasCommandKey(event) ? -byteLength : -column,
      End: hasCommandKey(event) ? byteLength : lineLength - 1 - column,
    };
    const step = steps[event.key];
    if (step === undefined || belongsToWorkbench(event)) return;
    consume(event);
    moveCursor(cursor + step);
  };

  const onMouseDown = (event: MouseEvent): void => {
    const { offset } = (event.target as HTMLElement).dataset;
    if (offset !== undefined) moveCursor(Number(offset));
  };

  const drawLine = (line: number): VNode => {
    const start = line * lineLength;
    const bytes = Array.from(pages.read(start, lineLength) ?? []);
    const drawBytes = (textOf: (byte: number) => string): VNode[] =>
      bytes.map((byte, index) => (
        <span key={index} class={classOf(start + index, byte)} data-offset={start + index}>
          {textOf(byte)}
        </span>
      ));
    return (
      <div key={line} class="hex-line" style={list.rowStyle(line)}>
        <span class="secondary">{hexDigits(start, digits)}</span>
        <span class="hex-bytes" style={{ width: `${lineLength * 3}ch` }}>
          {drawBytes((byte) => hexDigits(byte, 2))}
        </span>
        <span>{drawBytes(byteCharacter)}</span>
      </div>
    );
  };

  const value = pages.read(cursor, 1)?.[0];
  return (
    <>
      {pages.failure !== null && <p class="problem">{visibleText(pages.failure)}</p>}
      <div
        {...list.scrollerProps}
        class="list hex"
        role="application"
        aria-roledescription="hex view"
        aria-label="Bytes"
        tabIndex={0}
        onKeyDown={onKeyDown}
        onMouseDown={onMouseDown}
      >
        <div class="list-body" style={list.bodyStyle} aria-hidden="true">
          <span ref={ruler} class="hex-ruler" />
          {list.indexes.map(drawLine)}
        </div>
      </div>
      <div class="view-bar">
        <span class="secondary view-status" role="status">
          Offset 0x{hexDigits(cursor, digits)} ({grouped(cursor)})
          {value !== undefined && <span class="screen-reader-only">, byte {hexDigits(value, 2)}</span>}
        </span>
        {(store.unreadable !== null || store.file?.canInterpret) && (
          <LinkButton text="Interpret as…" onClick={interpretation.choose} />
        )}
      </div>
      <InterpretationView {...interpretation} />
    </>
  );
}
