import { Fragment } from 'preact';
import type { VNode } from 'preact';
import type { Fact } from '../../src/protocol';
import { visibleText } from '../state/display-text';
import type { EditorStore } from '../state/editor-store';
import { ExportButton } from './export-button';

export function Facts({
  store,
  heading,
  facts,
}: {
  store: EditorStore;
  heading: string;
  facts: Fact[];
}): VNode {
  return (
    <div class="facts" role="group" aria-label="Facts" tabIndex={0}>
      <div class="facts-heading">
        <h2>{heading}</h2>
        <ExportButton store={store} />
      </div>
      <dl>
        {facts.map(({ label, value }, index) => (
          <Fragment key={index}>
            <dt class="secondary">{visibleText(label)}</dt>
            <dd>{visibleText(value)}</dd>
          </Fragment>
        ))}
      </dl>
    </div>
  );
}
