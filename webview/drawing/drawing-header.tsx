/** The header's tools while a drawing is shown. */
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Point } from '../../src/protocol/messages';
import { messageOf } from '../../src/text/error-message';
import { grouped } from '../../src/text/numbers';
import type { EditorStore } from '../app/editor-store';
import { FILTER_ID, focusTable } from '../input/focus';
import { consume } from '../input/keyboard';
import { TextField } from '../widgets/controls';
import { PopupMenu } from '../widgets/popup-menu';
import { ToolButton } from '../widgets/tool-button';
import type { DrawingStore } from './drawing-store';
import { pictureBytes } from './picture-export';

const EXTENSIONS = ['svg', 'png'] as const;

export function ExportDrawing({ store }: { store: EditorStore }): VNode {
  const { loaded, viewpoint } = store.drawings;
  const [menuAt, setMenuAt] = useState<Point | null>(null);
  const exportAs = async (extension: (typeof EXTENSIONS)[number]): Promise<void> => {
    if (!loaded) return;
    const bytes = await pictureBytes(loaded, viewpoint.frames, extension);
    await store.host.request('exportDrawing', { drawing: loaded.id, extension, bytes });
  };
  return (
    <>
      <ToolButton
        icon="desktop-download"
        label="Export"
        title="Export the drawing, with the frames that are shown"
        showsLabel
        disabled={!loaded}
        onClick={({ currentTarget }) => {
          const { left: x, bottom: y } = (currentTarget as HTMLElement).getBoundingClientRect();
          setMenuAt({ x, y });
        }}
      />
      {menuAt && (
        <PopupMenu
          label="Export"
          at={menuAt}
          entries={EXTENSIONS.map((extension) => `Export as ${extension.toUpperCase()}…`)}
          onPick={(place) =>
            void exportAs(EXTENSIONS[place]!).catch((error: unknown) => store.complain(messageOf(error)))
          }
          onClose={() => setMenuAt(null)}
        />
      )}
    </>
  );
}

export function MatchCount({ drawings }: { drawings: DrawingStore }): VNode {
  const { query, matches, matchIndex, loaded } = drawings;
  const place =
    matchIndex < 0
      ? `${grouped(matches.length)} found`
      : `${grouped(matchIndex + 1)} of ${grouped(matches.length)}`;
  const isAsked = query.trim() !== '' && loaded !== undefined;
  return (
    <>
      <span class="match-count" role="status">
        {isAsked && (matches.length === 0 ? 'No results' : place)}
      </span>
      {matches.length > 0 && (
        <div class="header-actions">
          <ToolButton
            icon="arrow-up"
            label="Previous match"
            onClick={() => drawings.stepThroughMatches(-1)}
          />
          <ToolButton icon="arrow-down" label="Next match" onClick={() => drawings.stepThroughMatches(1)} />
        </div>
      )}
    </>
  );
}

export function FindInDrawing({ drawings }: { drawings: DrawingStore }): VNode {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.isComposing || !['Escape', 'Enter', 'ArrowDown'].includes(event.key)) return;
    consume(event);
    if (event.key === 'Enter') drawings.stepThroughMatches(event.shiftKey ? -1 : 1);
    else if (event.key === 'Escape' && drawings.query !== '') drawings.find('');
    else focusTable();
  };
  return (
    <TextField
      id={FILTER_ID}
      label="Find in the drawing"
      placeholder="Find in all frames"
      icon="search"
      value={drawings.query}
      onInput={(text) => drawings.find(text)}
      onKeyDown={onKeyDown}
    />
  );
}
