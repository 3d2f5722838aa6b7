import type { VNode } from 'preact';
import type { Details, Row } from '../../src/protocol/messages';
import { messageOf } from '../../src/text/error-message';
import type { EditorStore } from '../app/editor-store';
import { resourceName, typeName } from '../widgets/display-text';
import { DetailHeading } from './detail-heading';
import { factText, FoldedFacts } from './facts';
import { Payload } from './payload';
import { Relations } from './relations';
import { useAnswer } from './use-answer';

interface ResourceDetailProps {
  store: EditorStore;
  row: Row;
  block: number | null;
}

export function ResourceDetail({ store, row, block }: ResourceDetailProps): VNode {
  const resource = `${typeName(store.rows.type(row.type))} · ${resourceName(row)}`;
  const heading = block === null ? resource : `${resource}, block ${block}`;
  const loaded = useAnswer(async () => {
    const target = block === null ? { key: row.key } : { key: row.key, block };
    return { heading, target, details: await store.host.request('details', target).catch(failedDetails) };
  }, [row.key, block, store.revision]);

  if (!loaded) return <DetailHeading store={store} heading={heading} />;
  const { target, details } = loaded;
  return (
    <>
      <Payload store={store} heading={loaded.heading} target={target} details={details} />
      <div class="detail-foot">
        {details.uses.count + details.usedBy.count > 0 && (
          <dl class="relations">
            <Relations store={store} label="Uses" related={details.uses} />
            <Relations store={store} label="Used by" related={details.usedBy} />
          </dl>
        )}
        <FoldedFacts
          store={store}
          title="Facts"
          facts={details.facts}
          gist={details.facts.map(factText).join(' · ')}
        />
      </div>
    </>
  );
}

function failedDetails(error: unknown): Details {
  const none = { links: [], count: 0 };
  const problem = messageOf(error);
  return {
    facts: [],
    preview: { kind: 'bytes' },
    byteLength: 0,
    problem,
    uses: none,
    usedBy: none,
    warnings: [],
  };
}
