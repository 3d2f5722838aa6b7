/**
 * The parts of a link's name are those of a qualified name, but for these:
 *
 *   class           the last part is a byte for the sort of member and its name with a length byte; 07 00 is no member
 *   .NET assembly   name, version, culture, public key token
 *   shared library  before 8.0, `file:function:convention`
 */
import { hasControls } from '../../../text/escaping';
import type { Path } from '../payloads/path';
import { qualifiedName, type StoredText } from '../payloads/payload-reader';
import { linkKind, type LinkKind } from './link-kinds';
import type { LinkRecord } from './link-table';

export interface LinkTarget {
  readonly name: string;
  readonly kind: LinkKind;
  readonly path: Path;
}

function isPlain({ text }: StoredText): boolean {
  return !hasControls(text);
}

/** The file name of the member of a class that a link names. */
export function methodName({ name }: LinkRecord): string | undefined {
  const last = name.at(-1);
  const hasMember =
    last && last.bytes.length > 2 && last.bytes[0]! < 0x20 && last.bytes[1] === last.bytes.length - 2;
  return hasMember ? last.text.slice(2) : undefined;
}

/** Without a class's member. Empty for the VI itself, its own class and its own library. */
export function storedName({ name }: LinkRecord): string {
  return qualifiedName(name.filter(isPlain));
}

/** The file, which for a method is its class. */
export function fileTarget(link: LinkRecord): LinkTarget {
  const { name, path } = link;
  const kind = linkKind(link);
  const fileName = path.components.at(-1);
  if (kind === '.NET assembly') return { name: name[0]?.text ?? fileName ?? '', kind, path };
  const prefersFileName = kind === 'Shared library' || !name.every(isPlain);
  return {
    name: (prefersFileName ? fileName : undefined) ?? (storedName(link) || fileName) ?? '',
    kind: kind === 'Class method' ? 'Class' : kind,
    path,
  };
}

/** `Class.lvclass:Method.vi`, if the link is a call of a method. */
export function calledMethod(link: LinkRecord): string | undefined {
  const method = linkKind(link) === 'Class method' ? methodName(link) : undefined;
  const owner = storedName(link) || link.path.components.at(-1);
  return method && owner ? `${owner}:${method}` : method;
}
