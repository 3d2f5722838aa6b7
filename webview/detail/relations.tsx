import { Fragment } from 'preact';
import type { VNode } from 'preact';
import type { Related } from '../../src/protocol/messages';
import { grouped } from '../../src/text/numbers';
import type { EditorStore } from '../app/editor-store';
import { focusTable } from '../input/focus';
import { LinkButton } from '../widgets/controls';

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
        {count > links.length && ` and ${grouped(count - links.length)} more`}
      </dd>
    </div>
  );
}
