import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Details, Target } from '../../src/protocol/messages';
import type { EditorStore } from '../app/editor-store';
import type { PayloadView } from '../app/view-state';
import { consume } from '../input/keyboard';
import { PreviewView } from '../previews/preview-view';
import { Button, Icon } from '../widgets/controls';
import { visibleText } from '../widgets/display-text';
import { DetailHeading } from './detail-heading';
import { HexView } from './hex/hex-view';

const TITLES: Record<PayloadView, string> = { preview: 'Preview', hex: 'Hex', unpacked: 'Unpacked' };

interface PayloadProps {
  store: EditorStore;
  heading: string;
  target: Target;
  details: Details;
}

export function Payload({ store, heading, target, details }: PayloadProps): VNode {
  const { preview, problem, companionButton, addButton, unpackedLength, nestedFile } = details;
  const views: PayloadView[] = preview.kind === 'bytes' ? ['hex'] : ['preview', 'hex'];
  if (unpackedLength !== undefined) views.push('unpacked');
  const wanted = store.arrangement.payloadView;
  const shown = views.includes(wanted) ? wanted : (views.at(-1) as PayloadView);
  const unpacked = shown === 'unpacked';
  const byteLength = unpacked ? (unpackedLength ?? 0) : details.byteLength;
  const found = store.found.key === target.key && target.block === undefined ? store.found : undefined;
  const source = useMemo(() => ({ ...target, unpacked }), [target, unpacked]);
  return (
    <div class="payload" data-key={target.key}>
      <DetailHeading store={store} heading={heading}>
        <ViewTabs views={views} shown={shown} onChoose={(payloadView) => store.arrange({ payloadView })} />
        {addButton && store.file?.readOnlyReason === undefined && (
          <Button label={addButton.label} onClick={() => store.runCommand(addButton.command)} />
        )}
        {nestedFile && <Button label="Open" onClick={() => store.follow(nestedFile)} />}
        {companionButton !== undefined && (
          <Button label={companionButton} onClick={() => store.command('chooseCompanion', {})} />
        )}
      </DetailHeading>
      {details.warnings.map((warning) => (
        <p key={warning} class="problem warning">
          <Icon name="warning" />
          {visibleText(warning)}
        </p>
      ))}
      <div class="payload-view" role="tabpanel" aria-label={TITLES[shown]}>
        {problem !== undefined && (
          <p class="problem">
            <Icon name="info" />
            {visibleText(problem)}
          </p>
        )}
        {shown === 'preview' && (
          <PreviewView
            key={`${target.key}:${target.block}`}
            store={store}
            target={target}
            preview={preview}
            found={found}
          />
        )}
        {shown !== 'preview' && byteLength > 0 && (
          <HexView
            store={store}
            source={source}
            byteLength={byteLength}
            found={shown === views.at(-1) ? found?.bytes : undefined}
          />
        )}
        {shown !== 'preview' && byteLength === 0 && problem === undefined && (
          <p class="no-data secondary">No data.</p>
        )}
      </div>
    </div>
  );
}

interface ViewTabsProps {
  views: PayloadView[];
  shown: PayloadView;
  onChoose: (view: PayloadView) => void;
}

function ViewTabs({ views, shown, onChoose }: ViewTabsProps): VNode {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.altKey || (event.key !== 'ArrowLeft' && event.key !== 'ArrowRight')) return;
    consume(event);
    const place = (views.indexOf(shown) + (event.key === 'ArrowLeft' ? -1 : 1)) % views.length;
    const other = [...(event.currentTarget as HTMLElement).querySelectorAll('button')].at(place);
    other?.focus();
    other?.click();
  };
  return (
    <div class="view-tabs" role="tablist" aria-label="View" onKeyDown={onKeyDown}>
      {views.map((view) => (
        <button
          key={view}
          role="tab"
          aria-selected={view === shown}
          tabIndex={view === shown ? 0 : -1}
          onClick={() => view !== shown && onChoose(view)}
        >
          {TITLES[view]}
        </button>
      ))}
    </div>
  );
}
