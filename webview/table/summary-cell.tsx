import type { VNode } from 'preact';
import type { PayloadMatch } from '../../src/protocol';
import { Icon } from '../controls';
import { Thumbnail } from '../previews/picture';
import { visibleText } from '../state/display-text';
import type { EditorStore } from '../state/editor-store';

/** So that the match itself is in sight in a narrow column. */
const LONGEST_LEAD = 12;

export function SummaryCell({ store, rowKey }: { store: EditorStore; rowKey: number }): VNode {
  const { thumbnail, problem, knownAs, label = '' } = store.summaries.get(rowKey) ?? {};
  const match = store.search.match(rowKey);
  return (
    <>
      {thumbnail && <Thumbnail picture={thumbnail} />}
      {problem !== undefined && (
        <span class="summary-problem" role="img" aria-label="Not decoded" title={visibleText(problem)}>
          <Icon name="warning" />
        </span>
      )}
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
  const characters = [...before.trimStart()];
  const lead = (characters.length > LONGEST_LEAD ? '…' : '') + characters.slice(-LONGEST_LEAD).join('');
  return (
    <>
      {oneLine(lead)}
      <mark>{oneLine(match)}</mark>
      {oneLine(after)}
      {place !== undefined && <span class="secondary"> · {visibleText(place)}</span>}
    </>
  );
}

function oneLine(text: string): string {
  return visibleText(text.replace(/\s+/g, ' '));
}
