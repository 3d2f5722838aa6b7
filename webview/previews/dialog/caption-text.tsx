import type { VNode } from 'preact';
import type { Caption } from '../../../src/protocol/messages';
import { visibleLines } from '../../widgets/display-text';

export function CaptionText({ caption: { text, accessKey } }: { caption: Caption }): VNode {
  if (accessKey === undefined) return <span class="caption">{visibleLines(text)}</span>;
  const [letter = ''] = text.slice(accessKey);
  return (
    <span class="caption">
      {visibleLines(text.slice(0, accessKey))}
      <u>{visibleLines(letter)}</u>
      {visibleLines(text.slice(accessKey + letter.length))}
    </span>
  );
}
