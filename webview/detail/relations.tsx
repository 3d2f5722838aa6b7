import { Fragment } from 'preact';
import type { VNode } from 'preact';
import type { Related } from '../../src/protocol';
import { LinkButton } from '../controls';
import { focusTable } from '../focus';
import { formatCount } from '../state/display-text';
import type { EditorStore } from '../state/editor-store';

interface RelationsProps {
  store: EditorStore;
  label: string;
  related: Related;
}

/** One more line of a list of facts. */
export function Relations({ store, label, related: { links, count } }: RelationsProps): VNode | null {
  if (count === 0) return null;
  const goTo = (key: number): void => {
    store.follow({ to: 'resource', key });
    focusTable();
  };
  return (
    <div>
      <dt class="secondary">{label}</dt>
      <dd>
        {links.map((link, index) => (
          <Fragment key={link.key}>
            {index > 0 && ', '}
            <LinkButton text={link.label} onClick={() => goTo(link.key)} />
          </Fragment>
        ))}
        {count > links.length && ` and ${formatCount(count - links.length)} more`}
      </dd>
    </div>
  );
}
