import { CODE_PAGES } from '../../../binary/code-pages';
import { unlessFaulty } from '../../../binary/format-error';
import type { Contents, ResourceType } from '../../format';
import { Refusal } from '../../refusal';
import { parseDialog } from '../payloads/dialog-template';
import { menuItems } from '../payloads/menu';
import { isOs2 } from '../payloads/os2';
import type { Source } from '../payloads/payload-reader';
import { parseStringTable } from '../payloads/string-table';
import { parseVersion } from '../payloads/version-tree';
import type { WindowsResource } from '../resource';
import { TYPE } from '../types';

const TEXT_READERS = new Map<ResourceType, (source: Source) => unknown>([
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
