import type { Container, Contents, Resource } from '../formats/contract/format';
import { withCodePage } from '../model/opening/open-file';
import { memberNameOf, MemberOpener } from '../model/resources/members';
import { describeResource } from '../model/resources/naming';
import type { CodePage } from '../text/code-pages';
import { ResfileError } from './error';
import { matchesOf } from './selection';

/** What the file itself lacks may be in the one library that it holds, as a VI is in a program that LabVIEW built. */
export function libraryHolding(
  contents: Contents,
  description: string | undefined,
  codePage: CodePage | undefined,
): Contents {
  if (description === undefined || matchesOf(contents, description, false).length > 0) return contents;
  const [only, another] = contents.resources.filter((resource) =>
    /\.(llb|lvzp)$/.test(memberNameOf(contents, resource) ?? ''),
  );
  const library = only && !another ? new MemberOpener(only.size).open(contents, only, 0) : undefined;
  return library ? withCodePage(library.container, codePage) : contents;
}

/** `fileSize` is that of the outermost file, and bounds what may be unpacked. */
export function memberOf(
  holder: Contents,
  resource: Resource,
  fileSize: number,
  codePage: CodePage | undefined,
): { name: string; bytes: Uint8Array; container: Container } {
  const name = memberNameOf(holder, resource);
  if (name === undefined)
    throw new ResfileError('refused', `${describeResource(holder, resource)} is not a member of a library.`);
  const member = new MemberOpener(fileSize).open(holder, resource, 0);
  if (!member)
    throw new ResfileError('unrecognized', `The member “${name}” is not a VI or a control, or is damaged.`);
  return { name, bytes: member.bytes, container: withCodePage(member.container, codePage) };
}
