/** A whole file: a library's member as it is (UCRF) or compressed (CPRF, ZCRF), or a VI's embedded instance (VINS). */
import { hasSignature } from '../../../binary/bytes';
import type { Decoded } from '../../../previews/decoded';
import { sniffText } from '../../../previews/sniff';
import type { Contents, Resource } from '../../contract/format';
import { SIGNATURE } from '../container/layout';
import { restoreZeros, unpackZlib, withPacking } from '../payloads/packing';
import { nameOf } from '../payloads/payload-reader';
import { versionName } from '../payloads/version';
import { directoryOf, memberKind } from './directory';

export function unpackMember({ type, stored }: Resource): Uint8Array {
  return type === 'UCRF' ? stored : (type === 'CPRF' ? restoreZeros : unpackZlib)(stored);
}

export function memberName(resource: Resource, contents: Contents): string {
  return nameOf(resource, contents) ?? directoryOf(contents).get(resource.id)?.name.text ?? '';
}

export function decodeMember(resource: Resource, contents: Contents): Decoded {
  const { id, stored } = resource;
  const file = unpackMember(resource);
  const entry = directoryOf(contents).get(id);
  const label = entry && `${memberKind(entry.fileType) || 'File'}, LabVIEW ${versionName(entry.version)}`;
  const name = memberName(resource, contents) || `Member ${id}`;
  const decoded = nestedFile(file, name, label ?? 'File', contents);
  return file === stored ? decoded : withPacking(stored, file, decoded);
}

/** VINS 0 is no file. */
export function decodeInstance({ id, stored }: Resource, contents: Contents): Decoded | undefined {
  return hasSignature(stored, SIGNATURE) ? nestedFile(stored, `Instance ${id}`, 'VI', contents) : undefined;
}

function nestedFile(bytes: Uint8Array, name: string, label: string, { codePage }: Contents): Decoded {
  const isContainer = hasSignature(bytes, SIGNATURE);
  const ownExtension = /\.([a-z][a-z\d]{0,11})$/i.exec(name)?.[1];
  const extension = ownExtension ?? (isContainer ? (hasSignature(bytes, 'LVCC', 8) ? 'ctl' : 'vi') : 'bin');
  return {
    label,
    preview: (isContainer ? undefined : sniffText(bytes, codePage)?.preview) ?? { kind: 'bytes' },
    // A member's name may hold what separates folders.
    nestedFileName: (ownExtension ? name : `${name}.${extension}`).replace(/[/\\\p{Cc}]/gu, '_'),
    toFile: () => ({ extension, bytes }),
  };
}
