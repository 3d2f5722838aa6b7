/** A control's default lies in the panel, or in the default data, or nowhere if it is that of its type. */
import { attempt, FormatError, unlessFaulty } from '../../../binary/format-error';
import { labelFrom } from '../../../previews/decoded';
import type { OverviewSection, TreeNode } from '../../../previews/preview';
import type { Contents } from '../../contract/format';
import { groupBy } from '../../shared/group-by';
import { findResource } from '../../shared/resources-by-type';
import { controlDefaults, storedDefaultsOf } from '../data/control-defaults';
import { dataSpaceOf, valueNodes } from '../data/data-space';
import { valueNode } from '../data/value-text';
import { type Control, unwrapped } from '../vi/panel/control';
import { faceOutsidePanes, type PanelControl, panelControlsOf } from '../vi/panel/read-panel';
import { membersOf } from '../vi/values/members';
import { displayOf, HIDDEN_PASSWORD } from '../vi/values/string-display';
import { typedValue } from '../vi/values/typed-value';
import { type ViFile, viFileOf } from '../vi/vi-file';

type Body = Omit<OverviewSection, 'title'>;

const NO_LABEL = '(no label)';
/** Each value has a budget of its own, so together they need one too. */
const MOST_NODES = 20_000;

export function defaultValues(contents: Contents): Body {
  const vi = viFileOf(contents);
  if (vi.absenceOf('panel')) return fromDefaultData(contents);
  const controls = attempt(() => panelControlsOf(vi));
  if (!(controls instanceof FormatError)) return fromPanel(controls, vi);
  const { note, content } = unlessFaulty(() => fromDefaultData(contents)) ?? {};
  return { content, note: `The panel cannot be read: ${controls.message}. ${note ?? ''}`.trimEnd() };
}

function fromPanel(controls: readonly PanelControl[], vi: ViFile): Body {
  if (controls.length === 0) return { note: 'The panel has no controls.' };
  const inDefaultData = groupBy(unlessFaulty(() => storedNodes(vi.contents)) ?? [], ({ label }) => label);
  const nodes: TreeNode[] = [];
  let nodesLeft = MOST_NODES;
  const [plain, unread]: [string[], string[]] = [[], []];
  for (const { name, dataObject, isIndicator, defaultValue: flat } of controls) {
    const label = name || NO_LABEL;
    const stored = inDefaultData.get(label)?.shift();
    const isKnown =
      flat && (flat.bytes ?? !(dataObject.field('tdOffset') && dataSpaceOf(vi.contents).problem));
    const value = !stored && isKnown && nodesLeft > 0 ? typedValue(flat, vi) : undefined;
    const node = stored ?? (value && valueNode(value, label, vi));
    if (!node) unread.push(label);
    else if (isIndicator && !stored && !flat?.bytes) plain.push(label);
    else nodes.push(holdsText(node) ? withoutPasswords(node, faceOutsidePanes(dataObject, vi), vi) : node);
    if (node) nodesLeft -= sizeOf(node);
  }
  const notes = [
    plain.length > 0 && `Indicators that start as zero, false or empty: ${listed(plain)}`,
    unread.length > 0 && `Not read: ${listed(unread)}`,
  ];
  return bodyOf(nodes, notes.filter(Boolean).join(' '));
}

/** The end of a sentence. A list that is cut ends with its ellipsis. */
function listed(labels: readonly string[]): string {
  const list = labelFrom(labels.join(', '));
  return list.endsWith('…') ? list : `${list}.`;
}

/** Whether it is or holds a string that is not empty. Only then is the control's face worth reading. */
function holdsText({ value = '', children = [] }: TreeNode): boolean {
  return /^"(?!")/.test(value) || children.some(holdsText);
}

export function withoutPasswords(node: TreeNode, face: Control | undefined, vi: ViFile): TreeNode {
  if (!face || !holdsText(node)) return node;
  const control = unwrapped(face);
  if (!node.children)
    return displayOf(control, vi) === 'password' ? { ...node, value: HIDDEN_PASSWORD } : node;
  const members = membersOf(control);
  const children = node.children.map((child, at) =>
    withoutPasswords(child, control.element ?? members[at], vi),
  );
  return { ...node, children };
}

function sizeOf({ children = [] }: TreeNode): number {
  return children.reduce((sum, child) => sum + sizeOf(child), 1);
}

function storedNodes(contents: Contents): TreeNode[] {
  return valueNodes(storedDefaultsOf(contents), contents);
}

function fromDefaultData(contents: Contents): Body {
  if (!findResource(contents, 'DFDS')) return { note: 'The file holds no default data.' };
  const space = dataSpaceOf(contents);
  const { values, problem } = space;
  if (problem && values.length === 0) throw problem;
  const nodes = storedNodes(contents);
  const lacking = controlDefaults(space).flatMap(({ type, value }) => (value ? [] : type.label || NO_LABEL));
  const names = labelFrom(lacking.join(', '));
  const note = problem
    ? `Reading stops early, because ${problem.message}.${names && ` Not read: ${names}`}`
    : names && `The default data holds no value for: ${names}`;
  return bodyOf(nodes, note || (nodes.length > 0 ? '' : 'The default data holds no value for any control.'));
}

function bodyOf(nodes: TreeNode[], note: string): Body {
  return { note: note || undefined, ...(nodes.length > 0 && { content: { kind: 'tree', nodes } }) };
}
