import { stringToBytes } from '../../../text/code-units';

/** A name in stored form, after its length byte. */
export function pascalName(name: string | null): Uint8Array {
  return stringToBytes(String.fromCharCode(name?.length ?? 0) + (name ?? ''));
}
