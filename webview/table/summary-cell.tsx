import type { VNode } from 'preact';
import type { PayloadMatch } from '../../src/protocol/messages';
import type { EditorStore } from '../app/editor-store';
import { Thumbnail } from '../previews/picture/picture';
import { WarningMark } from '../widgets/controls';
import { visibleText } from '../widgets/display-text';

export function SummaryCell({ store, rowKey }: { store: EditorStore; rowKey: number }): VNode {
  const { thumbnail, problem, knownAs, warnings = [], label = '' } = store.summaries.get(rowKey) ?? {};
  const match = store.search.match(rowKey);
  return (
    <>
      {warnings.length > 0 && <WarningMark text={warnings.join('\n')} />}
      {thumbnail && <Thumbnail picture={thumbnail} />}
      {problem !== undefined && <WarningMark text={`Not decoded: ${problem}`} />}
      {match ? (
        <Match {...match} />
      ) : (
        <>
          {knownAs !== undefined && (
            <>
              <span class="secondary known-as" title="Known by convention; the file stores no such name">
                {visibleText(knownAs)}
              </span>{' '}
            </>
          )}
          {label === '' ? <span class="secondary">{visibleText(problem ?? '')}</span> : visibleText(label)}
        </>
      )}
    </>
  );
}

function Match({ before, match, after, place }: Omit<PayloadMatch, 'key'>): VNode {
  // The lead is cut off by right-to-left layout, which would move a plain last space to its start.
  const lead = oneLine(before.trimStart()).replace(/ $/, '\u00a0');
  return (
    <>
      <span class="match-lead">
        <bdi>{lead}</bdi>
      </span>
      <mark>{oneLine(match)}</mark>
      {oneLine(after)}
      {place !== undefined && <span class="secondary"> · {visibleText(place)}</span>}
    </>
  );
}

function oneLine(text: string): string {
  return visibleText(text.replace(/\s+/g, ' '));
}
