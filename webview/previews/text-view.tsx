import type { VNode } from 'preact';
import type { TextPreview } from '../../src/protocol';
import { TEXT_FIELD_CONTEXT } from '../controls';
import { shortcutLetter } from '../keyboard';
import { visibleLines } from '../state/display-text';

/** Whole lines where they are short enough. The browser lays out only the pieces in view. */
const PIECE = /[^]{1,8000}$|[^]{1,8000}\n|[^]{1,8000}/gu;

export function TextView({ preview: { text, isCode } }: { preview: TextPreview }): VNode {
  if (text === '') return <p class="no-data secondary">No text.</p>;
  const pieces = text.replace(/\r\n?/g, '\n').match(PIECE) ?? [];
  const onKeyDown = (event: KeyboardEvent): void => {
    if (shortcutLetter(event) === 'a') getSelection()?.selectAllChildren(event.currentTarget as HTMLElement);
  };
  return (
    <div
      class={isCode ? 'text code' : 'text'}
      role="group"
      aria-label="Text"
      tabIndex={0}
      data-vscode-context={TEXT_FIELD_CONTEXT}
      onKeyDown={onKeyDown}
    >
      {pieces.map((piece, index) => (
        <div key={index}>{visibleLines(piece)}</div>
      ))}
    </div>
  );
}
