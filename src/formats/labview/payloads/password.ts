/** BDPW: the MD5 of the password, then checksums over other payloads. It exists without a password too. */
import { ByteReader } from '../../../binary/byte-reader';
import { bytesToHex } from '../../../binary/bytes';
import { unlessFaulty } from '../../../binary/format-error';
import type { Decoded } from '../../../previews/decoded';
import { propertyTable, yesOrNo } from './properties';

const MD5_OF_NOTHING = 'd41d8cd98f00b204e9800998ecf8427e';

export function hasPassword(payload: Uint8Array): boolean {
  return bytesToHex(new ByteReader(payload, 'big').begin('the password record').bytes(16)) !== MD5_OF_NOTHING;
}

/** A record that cannot be read may have held a password. */
export function mayHavePassword(payload: Uint8Array): boolean {
  return unlessFaulty(() => hasPassword(payload)) ?? true;
}

export function decodePassword(payload: Uint8Array): Decoded {
  const isSet = hasPassword(payload);
  return {
    label: isSet ? 'Password set' : 'No password',
    preview: propertyTable(yesOrNo('Password', isSet)),
  };
}
