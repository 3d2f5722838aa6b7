import type { VNode } from 'preact';
import type { Fact } from '../../src/protocol/messages';
import type { EditorStore } from '../app/editor-store';
import { Icon } from '../widgets/controls';
import { visibleText } from '../widgets/display-text';
import { DetailHeading } from './detail-heading';

interface FactsProps {
  store: EditorStore;
  facts: Fact[];
}

/** Where the facts are all that there is to show. */
export function Facts({ store, heading, facts }: FactsProps & { heading: string }): VNode {
  return (
    <>
      <DetailHeading store={store} heading={heading} />
      <FactGroup facts={facts} />
    </>
  );
}

/** One line, until the user opens it. `gist` is what that line says meanwhile. */
export function FoldedFacts({
  store,
  facts,
  title,
  gist,
}: FactsProps & { title: string; gist?: string }): VNode {
  const { factsOpen } = store.arrangement;
  return (
    <>
      <button class="fold" aria-expanded={factsOpen} onClick={() => store.arrange({ factsOpen: !factsOpen })}>
        <Icon name={factsOpen ? 'chevron-down' : 'chevron-right'} />
        <b>{title}</b>
        {!factsOpen && gist && <span class="secondary">{visibleText(gist)}</span>}
      </button>
      {factsOpen && <FactGroup facts={facts} />}
    </>
  );
}

function FactGroup({ facts }: { facts: Fact[] }): VNode {
  return (
    <div class="facts" role="group" aria-label="Facts" tabIndex={0}>
      <FactList facts={facts} />
    </div>
  );
}

export function FactList({ facts }: { facts: Fact[] }): VNode | null {
  if (facts.length === 0) return null;
  return (
    <dl>
      {facts.map(({ label, value }, index) => (
        <div key={index}>
          <dt class="secondary">{visibleText(label)}</dt>
          <dd>{visibleText(value)}</dd>
        </div>
      ))}
    </dl>
  );
}

export function factText({ label, value }: Fact): string {
  return `${label}: ${value}`;
}
