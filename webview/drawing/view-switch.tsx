import type { VNode } from 'preact';
import { focusTable } from '../input/focus';
import { belongsToWorkbench, consume } from '../input/keyboard';
import type { DrawingStore } from './drawing-store';

const STEPS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

export function ViewSwitch({ drawings }: { drawings: DrawingStore }): VNode | null {
  if (drawings.views.length === 0) return null;
  const views = [{ id: null, title: 'Resources' }, ...drawings.views];
  return (
    <Switch views={views} chosen={drawings.current?.id ?? null} onChoose={(id) => drawings.choose(id)} />
  );
}

interface SwitchProps<Id> {
  views: readonly { id: Id; title: string }[];
  chosen: Id;
  onChoose: (id: Id) => void;
}

export function Switch<Id>({ views, chosen, onChoose }: SwitchProps<Id>): VNode {
  const current = views.findIndex(({ id }) => id === chosen);
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = STEPS[event.key];
    if (!step || belongsToWorkbench(event)) return;
    consume(event);
    const next = (current + step + views.length) % views.length;
    ((event.currentTarget as HTMLElement).children[next] as HTMLElement).focus();
    onChoose(views[next]!.id);
  };
  return (
    <div class="view-switch" role="radiogroup" aria-label="View" onKeyDown={onKeyDown}>
      {views.map(({ id, title }, place) => (
        <button
          key={id}
          class="tool-button"
          role="radio"
          aria-checked={place === current}
          tabIndex={place === current ? 0 : -1}
          onClick={({ detail: clicks }) => {
            onChoose(id);
            // After a click of the mouse, the keys belong to the view.
            if (clicks > 0) handFocusToView();
          }}
        >
          {title}
        </button>
      ))}
    </div>
  );
}

/** A drawing that has not come yet takes the focus by itself if nothing has it. */
function handFocusToView(): void {
  (document.activeElement as HTMLElement | null)?.blur();
  focusTable();
}
