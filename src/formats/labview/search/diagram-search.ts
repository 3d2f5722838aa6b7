/** Searches a diagram. It goes through the heap as `DiagramReader` does, but reads no wires and places nothing. */
import { damaged } from '../../../binary/format-error';
import { sharedTableIfAny } from '../data/file-types';
import type { HeapRecord } from '../heap/heap-record';
import { type DiagramNode, framesIn } from '../vi/diagram/diagram';
import { frameTitlesOf } from '../vi/diagram/frame-names';
import { isCall, nodeNameOf } from '../vi/diagram/node-names';
import { diagramOf, itemKindOf, membersOfFrame } from '../vi/diagram/read-diagram';
import { HIDDEN } from '../vi/flags';
import type { Callee } from '../vi/nodes/callees';
import { meaningOf, wordsOfNode } from '../vi/nodes/meaning';
import { labelOf } from '../vi/nodes/wiring';
import { namedConstant } from '../vi/values/named-constants';
import { typedValue } from '../vi/values/typed-value';
import { Visits } from '../vi/visits';
import { ControlSearch } from './control-search';
import type { Findings, Spot } from './findings';
import { spellingsOfPath } from './value-texts';

const ROW_ROLES: Readonly<Record<string, string>> = {
  propNode: 'property',
  invokeNode: 'method or parameter',
  fBox: 'variable',
};

export class DiagramSearch {
  private readonly visits = new Visits();
  private readonly constants: ControlSearch;
  private wiredNodes: Map<HeapRecord, DiagramNode> | undefined;

  constructor(private readonly findings: Findings) {
    this.constants = new ControlSearch(findings, 'diagram');
  }

  diagram(): void {
    const root = this.findings.vi.heap('diagram').root.object('root');
    if (!root) throw damaged('the diagram’s heap holds no diagram');
    this.frame(root, true);
  }

  private frame(frame: HeapRecord, isDrawn: boolean): void {
    const { findings } = this;
    const spotOf = (owner: HeapRecord, face = owner): Spot => ({
      side: 'diagram',
      owner,
      uid: isDrawn && !face.hasFlag(HIDDEN) ? owner.uid : undefined,
    });
    this.visits.within(frame, () => {
      // A terminal only repeats the label of its control.
      for (const record of membersOfFrame(frame)) {
        const kind = itemKindOf(record);
        if (kind === 'label') findings.tellLabel(spotOf(record), 'comment', record);
        else if (kind === 'node') this.node(record, spotOf(record));
        else if (kind === 'structure') this.structure(record, spotOf(record));
        else if (kind === 'constant') {
          const dataObject = record.object('dco');
          const face = dataObject?.className === 'bDConstDCO' ? dataObject.object('ddo') : undefined;
          if (face) this.constant(dataObject!, face, spotOf(record, face));
        }
      }
    });
    for (const wire of frame.objectsIn('signalList')) {
      const label = wire.object('label');
      if (label) findings.tellLabel(spotOf(label), 'wire label', label);
    }
  }

  private constant(dataObject: HeapRecord, face: HeapRecord, spot: Spot): void {
    const { vi } = this.findings;
    const named = face.className === 'bDFixed' && namedConstant(typedValue(vi.valueOf(dataObject), vi));
    if (named) this.findings.tell(spot, 'constant', named.name);
    this.constants.withValue(dataObject, { uid: spot.uid, drawsObjects: false });
  }

  private structure(record: HeapRecord, spot: Spot): void {
    const { findings } = this;
    findings.tell(spot, 'structure', nodeNameOf(record, findings.vi));
    findings.tellLabel(spot, 'label', record.object('label'));
    findings.tellNotes(spot, record);
    this.frames(record, spot);
  }

  private frames(structure: HeapRecord, spot: Spot): void {
    const { findings } = this;
    const { vi } = findings;
    const selector = structure.object('selString');
    const { titles } = frameTitlesOf(structure, selector && vi.textOf(selector), vi);
    const role = structure.className === 'eventStruct' ? 'event case' : 'case';
    this.visits.within(structure, () => {
      for (const [index, frame] of structure.objectsIn('diagramList').entries()) {
        // The frames of a sequence have only numbers.
        if (structure.className !== 'sequence' && selector)
          findings.tell({ ...spot, owner: frame, frame: index }, role, titles[index]!.name);
        this.frame(frame, spot.uid !== undefined);
      }
      for (const section of structure.objectsIn('sequenceList')) this.frames(section, spot);
    });
  }

  private node(record: HeapRecord, spot: Spot): void {
    const { findings } = this;
    const { vi } = findings;
    const { name, subject, mode, callee, library, text, rows = [] } = this.wordsOf(record);
    const isSubVi = isCall(record);
    const isNamed = isSubVi ? false : findings.tell(spot, 'function', name, mode && `${name}: ${mode}`);
    if (callee || isSubVi) this.callee(spot, callee, isSubVi ? name : undefined);
    const ofNode = { ...spot, nameOfOwner: () => subject ?? '' };
    if (subject) findings.tell(spot, isNamed ? 'subject' : name, subject);
    if (library) findings.tell(ofNode, 'library', ...spellingsOfPath(library));
    if (text) findings.tell(spot, record.field('formula') ? 'formula' : name, text);
    for (const row of rows) findings.tell(spot, ROW_ROLES[record.className!] ?? name, row.name);
    // LabVIEW gives a call its file's name for a label.
    const label = record.object('label');
    if (!(
      callee &&
      findings.foundFiles.has(callee.qualifiedName) &&
      callee.qualifiedName.endsWith(vi.textOf(label))
    ))
      findings.tellLabel(spot, 'label', label);
    findings.tellNotes(spot, record);
  }

  private callee(spot: Spot, callee: Callee | undefined, name: string | undefined): void {
    const { findings } = this;
    const callees = callee?.embeddedKey === undefined ? [callee?.polymorphic, callee] : [];
    const names = callees.flatMap((each) => each?.qualifiedName ?? []);
    if (!findings.tell(spot, name === undefined ? 'linked VI' : 'subVI', ...names, name)) return;
    for (const each of names) findings.foundFiles.add(each);
  }

  /** In files of 8.6 and 2009, only a wire may know the type of a cluster, and so the names of its members. */
  private wordsOf(record: HeapRecord): ReturnType<typeof wordsOfNode> {
    const { vi, query } = this.findings;
    const whole = record.object('dcoAgg');
    if (!whole || record.className === 'mux' || vi.typeOf(whole)) return wordsOfNode(record, vi);
    if (!this.wiredNodes) {
      const labels = sharedTableIfAny(vi.contents)?.types.map(labelOf) ?? [];
      // A row joins the names of nested clusters with dots.
      const mayMatch = query.text.includes('.') || labels.some((label) => query.isIn(label));
      const items = mayMatch ? [...framesIn(diagramOf(vi))].flatMap((frame) => frame.items) : [];
      this.wiredNodes = new Map(items.flatMap((item) => (item.kind === 'node' ? [[item.record, item]] : [])));
    }
    const node = this.wiredNodes.get(record);
    return node ? meaningOf(node, vi) : wordsOfNode(record, vi);
  }
}
