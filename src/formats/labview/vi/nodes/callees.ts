/** Which file each call of a diagram leads to. A record of LIbd lists the uids of the nodes that use it. */
import { unlessFaulty } from '../../../../binary/format-error';
import { Collector } from '../../../contract/collector';
import { memoize } from '../../../shared/memo';
import { findResource, resourcesOfType } from '../../../shared/resources-by-type';
import type { LabviewResource } from '../../container/layout';
import { readLabview } from '../../container/reader';
import type { ClassName } from '../../heap/class-names';
import type { HeapRecord } from '../../heap/heap-record';
import { linksOf } from '../../links/dependencies';
import type { LinkRecord } from '../../links/link-table';
import { calledMethod, methodName, storedName } from '../../links/link-target';
import type { Path } from '../../payloads/path';
import { nameOf } from '../../payloads/payload-reader';
import { isCall } from '../diagram/node-names';
import type { ViFile } from '../vi-file';

export interface Callee {
  /** `Open.vi`. */
  readonly fileName: string;
  /** `Serial.lvlib:Open.vi`. */
  readonly qualifiedName: string;
  /** Of a method only its class's file is stored, and the method is taken to lie beside that. */
  readonly path: Path;
  /** The key of the resource that holds it, for the instance of an Express or malleable VI. */
  readonly embeddedKey?: number;
  /** The polymorphic VI of which it is the chosen instance. */
  readonly polymorphic?: Callee;
}

const POLYMORPHIC_TAGS = ['PUPV', 'POLY'];
const CALL_TAGS = ['IUVI', 'LVIN', 'DyOM', 'SVVI', 'GUGV'];
const OTHER_LINKED_CLASSES: readonly (ClassName | undefined)[] = ['dynLink', 'statVIRef', 'gRef'];
/** The list starts within a few dozen bytes, unless the names of parent classes come before it. */
const LAST_LIST_START = 4096;

/** Also for a static reference and a global variable. */
export function calleeOf(node: HeapRecord, vi: ViFile): Callee | undefined {
  const { calls, polymorphics } = calleesOf(vi);
  const callee = calls.get(node.uid) ?? calls.get(node.field('dynLink')?.uid ?? 0);
  const polymorphic = polymorphics.get(node.uid);
  return callee && polymorphic ? { ...callee, polymorphic } : (callee ?? polymorphic);
}

const calleesOf = memoize((vi: ViFile) => {
  const { objects } = vi.heap('diagram');
  const isLinked = (uid: number): boolean => {
    const record = objects.get(uid);
    return record !== undefined && (isCall(record) || OTHER_LINKED_CLASSES.includes(record.className));
  };
  const links = unlessFaulty(() => linksOf(vi.contents, 'LIbd'))?.links ?? [];
  const byUid = (tags: string[]): Map<number, Callee> => {
    const callees = new Map<number, Callee>();
    for (const link of links) {
      const callee = tags.includes(link.tag) ? readCallee(link, vi) : undefined;
      if (callee) for (const uid of uidsIn(link.tail, isLinked)) callees.set(uid, callee);
    }
    return callees;
  };
  return { calls: byUid(CALL_TAGS), polymorphics: byUid(POLYMORPHIC_TAGS) };
});

/** A u32 count and that many uids. What comes before them differs by tag and version. */
function uidsIn(tail: Uint8Array, isLinked: (uid: number) => boolean): number[] {
  const view = new DataView(tail.buffer, tail.byteOffset, tail.length);
  for (let start = 0; start + 8 <= tail.length && start < LAST_LIST_START; start++) {
    const count = view.getUint32(start);
    if (count === 0 || start + 4 + 4 * count > tail.length) continue;
    const uidAt = (index: number): number => view.getUint32(start + 4 + 4 * index);
    const uids: number[] = [];
    while (uids.length < count && isLinked(uidAt(uids.length))) uids.push(uidAt(uids.length));
    if (uids.length === count) return uids;
  }
  return [];
}

/** Nothing for a link to the VI itself, which has neither name nor path. */
function readCallee(link: LinkRecord, vi: ViFile): Callee | undefined {
  const { kind, components } = link.path;
  const method = methodName(link);
  const fileName = method ?? link.name.at(-1)?.text ?? components.at(-1);
  if (!fileName) return undefined;
  // An instance has no path, or only its name for one.
  const hasPlace = components.length > 1;
  return {
    fileName,
    qualifiedName: calledMethod(link) ?? (storedName(link) || fileName),
    path: method && hasPlace ? { kind, components: components.with(-1, method) } : link.path,
    embeddedKey: hasPlace ? undefined : instanceKeysOf(vi).get(fileName),
  };
}

/** By the name that each instance gives itself. */
const instanceKeysOf = memoize(({ contents }: ViFile) => {
  const keys = new Map<string | undefined, number>();
  for (const { key, stored } of resourcesOfType(contents, 'VINS')) {
    const collector = new Collector<LabviewResource>(stored.length);
    if (unlessFaulty(() => readLabview(stored, collector)))
      keys.set(nameOf(findResource(collector, 'LVSR'), contents), key);
  }
  return keys;
});
