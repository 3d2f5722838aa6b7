import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Details, Row, Target } from '../../src/protocol';
import { resourceName, typeName, visibleText } from '../state/display-text';
import type { EditorStore } from '../state/editor-store';
import { messageOf } from '../state/host-connection';
import { Facts } from './facts';
import { HexView } from './hex-view';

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
      .catch((error: unknown) => ({ facts: [], byteLength: 0, problem: messageOf(error) }))
      .then((details) => current && setLoaded({ heading, target, details }));
    return () => {
      current = false;
    };
  }, [row.key, block, store.revision]);

  if (!loaded) return <Facts heading={heading} facts={[]} />;
  const { facts, problem, byteLength } = loaded.details;
  return (
    <>
      <Facts heading={loaded.heading} facts={facts} />
      {problem !== undefined && <p class="message problem">{visibleText(problem)}</p>}
      {byteLength > 0 && <HexView store={store} target={loaded.target} byteLength={byteLength} />}
      {byteLength === 0 && problem === undefined && <p class="no-data secondary">No data.</p>}
    </>
  );
}
