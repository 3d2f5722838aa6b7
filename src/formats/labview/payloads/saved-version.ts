import { ByteReader } from '../../../binary/byte-reader';
import { unlessFaulty } from '../../../binary/format-error';
import type { Contents } from '../../contract/format';
import { findResource } from '../../shared/resources-by-type';
import { directoryOf } from '../library/directory';
import { readVersion, type Version } from './version';

/** The version whose layouts the resources with this id follow. */
export function savedVersion(contents: Contents, id: number | null = 0): Version | undefined {
  return directoryOf(contents).get(id)?.version ?? ownVersion(contents);
}

/** That of a VI or a control. Up to 5.1 there is no LVSR. */
export function ownVersion(contents: Contents): Version | undefined {
  const resource = findResource(contents, 'LVSR') ?? findResource(contents, 'vers', 4);
  return resource && unlessFaulty(() => readVersion(new ByteReader(resource.stored, 'big')));
}
