import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted } from '../../src/text/numbers';
import { Splitter } from '../app/splitter';
import { Switch } from '../drawing/view-switch';
import { Button } from '../widgets/controls';
import { visibleText } from '../widgets/display-text';
import { ToolButton } from '../widgets/tool-button';
import { ChangeList } from './change-list';
import type { ReviewStore } from './review-store';
import { SideBySide } from './side-by-side';

const USUAL_SHARE = 0.7;

export function ReviewPage({ store }: { store: ReviewStore }): VNode {
  const { rows, row, state, failure } = store;
  // The page is drawn on every step of a pan; an unchanged element is skipped.
  const list = useMemo(() => <ChangeList store={store} />, [rows, row]);
  if (failure !== undefined || !row)
    return (
      <main class="calm-page">
        <h1>Nothing to draw</h1>
        <p>
          {visibleText(failure ?? 'Nothing that has a drawing differs now, or neither version can be read.')}
        </p>
        <Button label="Compare as Text" onClick={() => store.showText()} />
      </main>
    );
  return (
    <main class="editor review">
      <Header store={store} />
      <div class={state.share === undefined ? 'panes stacked fitted' : 'panes stacked'}>
        {list}
        <Splitter
          label="Height of the drawings"
          side="bottom"
          share={state.share ?? USUAL_SHARE}
          onChange={(share) => store.arrange({ share })}
        />
        <SideBySide store={store} />
      </div>
      <div class="screen-reader-only" aria-live="polite">
        {document.activeElement?.role !== 'tree' && visibleText(`${row.place} ${row.text}`)}
      </div>
    </main>
  );
}

function Header({ store }: { store: ReviewStore }): VNode {
  const { rows, file, drawing, state } = store;
  const changes = rows.filter(({ role }) => role === 'behaviour');
  const looksDifferent = rows.some(({ role }) => role === 'summary');
  const views = (file?.drawings ?? []).map(({ id, title }) => {
    const count = file?.behaviour.filter(({ marks }) => marks.some((mark) => mark.drawing === id)).length;
    return { id, title: count ? `${title} (${count})` : title };
  });
  const hasSteps = changes.length > 0 || looksDifferent;
  return (
    <div class="header">
      <div class="summary" role="status">
        <h1>
          {changes.length > 0
            ? counted(changes.length, 'change')
            : looksDifferent
              ? 'Only the appearance changed'
              : 'Nothing to review'}
        </h1>
      </div>
      <div class="header-actions">
        <ToolButton
          icon="arrow-up"
          label="Previous change"
          title="Previous change (Shift+F7)"
          disabled={!hasSteps}
          onClick={() => store.step(-1)}
        />
        <ToolButton
          icon="arrow-down"
          label="Next change"
          title="Next change (F7)"
          disabled={!hasSteps}
          onClick={() => store.step(1)}
        />
      </div>
      {drawing && <Switch views={views} chosen={drawing.id} onChoose={(id) => store.show(id)} />}
      <div class="tools">
        <ToolButton
          icon="split-vertical"
          label="Old above new"
          isPressed={state.isStacked}
          onClick={() => store.arrange({ isStacked: !state.isStacked })}
        />
        <ToolButton icon="diff" label="Compare as Text" showsLabel onClick={() => store.showText()} />
      </div>
    </div>
  );
}
