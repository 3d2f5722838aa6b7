import { Fragment } from 'preact';
import type { VNode } from 'preact';
import type { Fact } from '../../src/protocol';
import { visibleText } from '../state/display-text';

export function Facts({ heading, facts }: { heading: string; facts: Fact[] }): VNode {
  return (
    <div class="facts" role="group" aria-label="Facts" tabIndex={0}>
      <h2>{heading}</h2>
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
