import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Fact, FileState, Overview, OverviewSection } from '../../src/protocol/messages';
import type { EditorStore } from '../app/editor-store';
import { OverviewDrawings } from '../drawing/overview-drawings';
import { TableView } from '../previews/data/table-view';
import { TreeView } from '../previews/data/tree-view';
import { ScaledPicture } from '../previews/picture/picture';
import { PreviewActionsContext } from '../previews/preview-actions';
import { TEXT_FIELD_CONTEXT } from '../widgets/controls';
import { visibleLines, visibleText } from '../widgets/display-text';
import { CallersSection } from './callers';
import { MaximizeButton } from './detail-heading';
import { FactList, Facts, factText, FoldedFacts } from './facts';
import { useAnswer } from './use-answer';

const PICTURE_SIZE = 64;

/** What is shown while nothing is selected. */
export function FileDetail({ store, file }: { store: EditorStore; file: FileState }): VNode | null {
  const overview = useAnswer(
    async () => (file.hasOverview ? store.host.request('overview', {}).catch(() => null) : null),
    // A scan for callers also tells where the dependencies are.
    [store.revision, store.callers.state === 'done'],
  );
  const { factsOpen, detailMaximized } = store.arrangement;
  // The page is drawn on every key and scroll; an unchanged element is skipped.
  const view = useMemo(
    () => overview && <OverviewView store={store} overview={overview} />,
    [overview, factsOpen, detailMaximized, store.drawings.arrivals, store.callers],
  );
  if (file.hasOverview && view !== null) return view ?? null;
  return <Facts store={store} heading={visibleText(file.fileName)} facts={file.facts} />;
}

function OverviewView({ store, overview }: { store: EditorStore; overview: Overview }): VNode {
  const { title, subtitle, picture, description, facts, sections } = overview;
  const factsThatAre = (wanted: Fact['prominence']): Fact[] =>
    facts.filter(({ prominence }) => prominence === wanted);
  const [unusual, routine] = [factsThatAre('unusual'), factsThatAre('routine')];
  return (
    <div
      class="overview"
      role="group"
      aria-label="Overview"
      tabIndex={0}
      data-vscode-context={TEXT_FIELD_CONTEXT}
    >
      <div class="overview-heading">
        {picture && (
          <ScaledPicture picture={picture} scale={PICTURE_SIZE / Math.max(picture.width, picture.height)} />
        )}
        <div>
          <h2>{visibleText(title || (store.file?.fileName ?? ''))}</h2>
          <p class="secondary">{visibleText(subtitle)}</p>
        </div>
        <MaximizeButton store={store} />
      </div>
      {unusual.length > 0 && (
        <ul class="unusual" aria-label="Unusual">
          {unusual.map((fact, index) => (
            <li key={index}>{visibleText(factText(fact))}</li>
          ))}
        </ul>
      )}
      {description && <p class="overview-description">{visibleLines(description)}</p>}
      <OverviewDrawings store={store} />
      <FactList facts={factsThatAre(undefined)} />
      <PreviewActionsContext.Provider value={{ follow: (link) => store.follow(link) }}>
        {sections.map((section) =>
          section.role === 'callers' || section.role === 'users' ? (
            <CallersSection key={section.title} store={store} section={section} />
          ) : (
            <Section key={section.title} {...section} />
          ),
        )}
      </PreviewActionsContext.Provider>
      {routine.length > 0 && (
        <FoldedFacts store={store} title="Settings" facts={facts.filter(({ prominence }) => prominence)} />
      )}
    </div>
  );
}

function Section({ title, note, content }: OverviewSection): VNode {
  return (
    <>
      <h3>{visibleText(title)}</h3>
      {content?.kind === 'table' && <TableView preview={content} label={title} />}
      {content?.kind === 'tree' && <TreeView preview={content} label={title} openLevels={0} />}
      {note !== undefined && <p class="secondary">{visibleText(note)}</p>}
    </>
  );
}
