import type { VNode } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { Callers, OverviewSection, TablePreview } from '../../src/protocol/messages';
import { counted } from '../../src/text/numbers';
import type { EditorStore } from '../app/editor-store';
import { TableView } from '../previews/data/table-view';
import { Button, Icon } from '../widgets/controls';
import { visibleText } from '../widgets/display-text';

/** The files of the workspace that use this one. The host keeps them, since following one destroys this page. */
export function CallersSection({ store, section }: { store: EditorStore; section: OverviewSection }): VNode {
  const { callers } = store;
  const { title } = section;
  const isControl = section.role === 'users';
  const isLooking = callers.state === 'looking';
  const first = isControl ? 'Find Users' : 'Find Callers';
  const element = useRef<HTMLElement>(null);
  useEffect(() => {
    if (store.returnsToCallers) element.current?.scrollIntoView({ block: 'nearest' });
    store.returnsToCallers = false;
  }, []);
  useEffect(() => {
    // The button is often the last thing in sight. Whoever has gone on to something else is not pulled back.
    if (callers.state === 'done' && element.current?.querySelector('.callers-head :focus'))
      element.current.scrollIntoView({ block: 'nearest' });
  }, [callers.state]);
  return (
    <section ref={element} class="callers" aria-label={title}>
      <h3>{title}</h3>
      <div class="callers-head">
        <Button
          label={isLooking ? 'Cancel' : callers.state === 'unasked' ? first : 'Look Again'}
          onClick={() => store.command(isLooking ? 'stopFindingCallers' : 'findCallers', {})}
        />
        <div role="status" aria-busy={isLooking}>
          <p class="secondary">
            {callers.state === 'unasked' ? 'Looks through the files of the workspace.' : callers.progress}
            {callers.state === 'done' && !isControl && ' Calls by reference cannot be seen.'}
          </p>
          {callers.state !== 'unasked' && callers.isStale && (
            <p class="callers-stale">
              <Icon name="warning" /> Files have changed since, so this may be out of date.
            </p>
          )}
        </div>
      </div>
      {callers.state !== 'unasked' && <CallerTable title={title} found={callers.callers} />}
      {callers.state !== 'unasked' && <Unreadable lines={callers.unreadable} />}
    </section>
  );
}

interface CallerTableProps {
  title: string;
  found: Extract<Callers, { callers: unknown }>['callers'];
}

function CallerTable({ title, found }: CallerTableProps): VNode | null {
  const table = useMemo<TablePreview>(
    () => ({
      kind: 'table',
      columns: ['Name', 'In'],
      rows: found.map(({ name, folder }, index) => [{ text: name, link: { to: 'caller', index } }, folder]),
      endsInPath: true,
    }),
    [found],
  );
  if (found.length === 0) return null;
  return <TableView preview={table} label={title} />;
}

function Unreadable({ lines }: { lines: string[] }): VNode | null {
  if (lines.length === 0) return null;
  return (
    <details>
      <summary>{counted(lines.length, 'file')} could not be read</summary>
      {lines.map((line, index) => (
        <p key={index} class="secondary">
          {visibleText(line)}
        </p>
      ))}
    </details>
  );
}
