import type { ComponentChildren, VNode } from 'preact';
import type { EditorStore } from '../app/editor-store';
import { toggleMaximized } from '../input/maximizing';
import { titleIfClipped } from '../table/columns';
import { ToolButton } from '../widgets/tool-button';

interface DetailHeadingProps {
  store: EditorStore;
  heading: string;
  children?: ComponentChildren;
}

export function DetailHeading({ store, heading, children }: DetailHeadingProps): VNode {
  return (
    <div class="detail-heading">
      <h2 onMouseEnter={titleIfClipped}>{heading}</h2>
      {children}
      <MaximizeButton store={store} />
    </div>
  );
}

export function MaximizeButton({ store }: { store: EditorStore }): VNode {
  const { detailMaximized } = store.arrangement;
  const label = detailMaximized ? 'Show the table again' : 'Fill the editor';
  return (
    <ToolButton
      icon={detailMaximized ? 'screen-normal' : 'screen-full'}
      label={label}
      title={`${label} (M)`}
      onClick={() => toggleMaximized(store)}
    />
  );
}
