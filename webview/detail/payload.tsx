import type { VNode } from 'preact';
import type { Details, Target } from '../../src/protocol';
import { Button, Icon } from '../controls';
import { consume } from '../keyboard';
import { PreviewView } from '../previews/preview-view';
import { visibleText } from '../state/display-text';
import type { EditorStore } from '../state/editor-store';
import type { PayloadView } from '../state/view-state';
import { HexView } from './hex-view';

const TITLES: Record<PayloadView, string> = { preview: 'Preview', hex: 'Hex' };

interface PayloadProps {
  store: EditorStore;
  target: Target;
  details: Details;
}

export function Payload({ store, target, details }: PayloadProps): VNode {
  const { preview, problem, byteLength, companionButton } = details;
  const views: PayloadView[] = preview.kind === 'bytes' ? ['hex'] : ['preview', 'hex'];
  const shown = preview.kind === 'bytes' ? 'hex' : store.arrangement.payloadView;
  return (
    <div class="payload">
      <div class="payload-bar">
        <ViewTabs views={views} shown={shown} onChoose={(payloadView) => store.arrange({ payloadView })} />
        {companionButton !== undefined && (
          <Button label={companionButton} onClick={() => store.command('chooseCompanion', {})} />
        )}
      </div>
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
          />
        )}
        {shown === 'hex' && byteLength > 0 && (
          <HexView store={store} target={target} byteLength={byteLength} />
        )}
        {shown === 'hex' && byteLength === 0 && problem === undefined && (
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
    const other = (event.currentTarget as HTMLElement).querySelector<HTMLElement>('[aria-selected=false]');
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
