import type { VNode } from 'preact';
import { visibleText } from '../../widgets/display-text';

const STEP_WITH_SEPARATOR = /[^/\\]*[/\\]+|[^/\\]+/g;

/** Lines break after a separator. Only a step that is wider than the whole line breaks within. */
export function PathText({ path }: { path: string }): VNode {
  return (
    <>
      {path.match(STEP_WITH_SEPARATOR)?.map((step, index) => (
        <span key={index} class="path-step">
          {visibleText(step)}
        </span>
      ))}
    </>
  );
}
