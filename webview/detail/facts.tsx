import type { ComponentChildren, VNode } from 'preact';
import type { Fact } from '../../src/protocol/messages';
import type { EditorStore } from '../app/editor-store';
import { Icon } from '../widgets/controls';
import { visibleText } from '../widgets/display-text';
import { ExportButton } from './export-button';

/** Short facts can stand in several columns. */
const LONGEST_SHORT_VALUE = 14;

interface FactListProps {
  facts: Fact[];
  /** Terms and descriptions to put before the facts. */
  children?: ComponentChildren;
}

interface FactsProps extends FactListProps {
  store: EditorStore;
  heading: string;
  warnings?: string[];
}

export function Facts({ store, heading, warnings = [], ...list }: FactsProps): VNode {
  return (
    <div class="facts" role="group" aria-label="Facts" tabIndex={0}>
      <div class="facts-heading">
        <h2>{heading}</h2>
        <ExportButton store={store} />
      </div>
      {warnings.map((warning) => (
        <p key={warning} class="problem warning">
          <Icon name="warning" />
          {visibleText(warning)}
        </p>
      ))}
      <FactList {...list} />
    </div>
  );
}

export function FactList({ facts, children }: FactListProps): VNode {
  return (
    <dl>
      {children}
      {facts.map(({ label, value }, index) => (
        <div key={index} class={value.length > LONGEST_SHORT_VALUE ? 'long' : undefined}>
          <dt class="secondary">{visibleText(label)}</dt>
          <dd>{visibleText(value)}</dd>
        </div>
      ))}
    </dl>
  );
}
