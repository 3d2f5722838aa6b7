import { unlessFaulty } from '../../../binary/format-error';
import { CODE_PAGES } from '../../../text/code-pages';
import type { Contents, ResourceType } from '../../contract/format';
import { Refusal } from '../../contract/refusal';
import { isOs2 } from '../containers/os2';
import { menuItems } from '../previews/menu';
import type { WindowsResource } from '../resource';
import { parseDialog } from '../structures/dialogs/dialog-template';
import type { ResourceInFile } from '../structures/payload-reader';
import { parseStringTable } from '../structures/string-table';
import { parseVersion } from '../structures/version-tree';
import { TYPE } from '../types';

const TEXT_READERS = new Map<ResourceType, (source: ResourceInFile) => unknown>([
  [TYPE.menu, menuItems],
  [TYPE.dialog, parseDialog],
  [TYPE.stringTable, parseStringTable],
  [TYPE.version, parseVersion],
]);

/** A payload is pasted as it is, so it must mean in its new file what it meant in its old one. */
export function adopt16(
  resource: WindowsResource,
  destination: Contents<WindowsResource>,
  origin: Contents<WindowsResource>,
): WindowsResource | Refusal {
  if (isOs2(origin) && !isOs2(destination))
    return new Refusal('It was made for OS/2, and this file for Windows.');
  if (origin.codePage === destination.codePage) return resource;
  const [there, here] = [origin, destination].map((contents) =>
    JSON.stringify(unlessFaulty(() => TEXT_READERS.get(resource.type)?.({ resource, contents }))),
  );
  if (there === here) return resource;
  return new Refusal(
    `Its text is in ${CODE_PAGES[origin.codePage]}, and would read differently in ${CODE_PAGES[destination.codePage]}.`,
  );
}
