import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Details, Row, Target } from '../../src/protocol';
import { resourceName, typeName } from '../state/display-text';
import type { EditorStore } from '../state/editor-store';
import { messageOf } from '../state/host-connection';
import { Facts } from './facts';
import { Payload } from './payload';

interface ResourceDetailProps {
  store: EditorStore;
  row: Row;
  block: number | null;
}

interface Loaded {
  heading: string;
  target: Target;
  details: Details;
}

/** What was shown stays until its successor arrives, so that moving through the table does not flicker. */
export function ResourceDetail({ store, row, block }: ResourceDetailProps): VNode {
  const [loaded, setLoaded] = useState<Loaded | null>(null);
  const resource = `${typeName(store.rows.type(row.type))} · ${resourceName(row)}`;
  const heading = block === null ? resource : `${resource}, block ${block}`;

  useLayoutEffect(() => {
    let current = true;
    const target = block === null ? { key: row.key } : { key: row.key, block };
    void store.host
      .request('details', target)
      .catch((error: unknown): Details => ({
        facts: [],
        preview: { kind: 'bytes' },
        byteLength: 0,
        problem: messageOf(error),
      }))
      .then((details) => current && setLoaded({ heading, target, details }));
    return () => {
      current = false;
    };
  }, [row.key, block, store.revision]);

  if (!loaded) return <Facts store={store} heading={heading} facts={[]} />;
  return (
    <>
      <Facts store={store} heading={loaded.heading} facts={loaded.details.facts} />
      <Payload store={store} target={loaded.target} details={loaded.details} />
    </>
  );
}
