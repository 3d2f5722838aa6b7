/**
 * VITS is a count, then for each tag a name with a u32 length and a variant. Only some versions give the variant's
 * length, so the next tag is found by its shape.
 */
import type { ReviewedChange } from '../../../previews/review';
import { unitsToString } from '../../../text/code-units';
import { mapPair, payloadsOf, type Versions } from './versions';
import { behaviour, kindOfChange, NOT_DECODED, quoted } from './wording';

/** LabVIEW's notes on targets and compiling, and the icon editor's layers, whose result is the icon. */
const OWN_TAG =
  /^(NI\.LV\.|NI\.VI\.HiddenNSLibOutOfDate$|NI_IconEditor$|_ni_LastKnown|_OriginalInstancePath$)/i;
const NAME_START = /\0\0\0([^\0])(?=\w)/g;
/** Perhaps a length, then the version word and the count of types. */
const VARIANT_START = /^(\0[^]{3})?[^\0][^][ @`\x80][^](?=\0\0\0)/;
/** Of what `VARIANT_START` looks at. */
const LONGEST_VARIANT_START = 11;
const COUNT_SIZE = 4;

export function tagChanges(versions: Versions): ReviewedChange[] {
  const [before, after] = mapPair(payloadsOf(versions, 'VITS'), (payload) =>
    tagsIn(payload ? unitsToString(payload.subarray(COUNT_SIZE)) : ''),
  );
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((name) => {
    if (OWN_TAG.test(name) || before.get(name) === after.get(name)) return [];
    const kind = kindOfChange(before.has(name), after.has(name));
    return behaviour(
      'Settings',
      name ? `tag ${quoted(name)} ${kind}` : `a tag changed ${NOT_DECODED}`,
      [],
      kind,
    );
  });
}

/** What precedes the first name is under an empty one. */
function tagsIn(stored: string): Map<string, string> {
  const tags = new Map<string, string>();
  let [name, start] = ['', 0];
  const close = (end: number): unknown => tags.set(name, (tags.get(name) ?? '') + stored.slice(start, end));
  for (const { index, 1: length } of stored.matchAll(NAME_START)) {
    const end = index + 4 + length!.charCodeAt(0);
    const candidate = stored.slice(index + 4, end);
    const head = VARIANT_START.exec(stored.slice(end, end + LONGEST_VARIANT_START))?.[0];
    if (index < start || !/^[ -~]+$/.test(candidate) || !(head ?? candidate.startsWith('NI.'))) continue;
    close(index);
    [name, start] = [candidate, end + (head?.length ?? 0)];
  }
  close(stored.length);
  return tags;
}
