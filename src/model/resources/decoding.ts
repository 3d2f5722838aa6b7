import { attempt, FormatError } from '../../binary/format-error';
import type { DecodeContext, Resource } from '../../formats/contract/format';
import type { Decoded } from '../../previews/decoded';

export interface DecodeResult extends Decoded {
  /** Why a decoder that applies has failed. The preview is then `bytes`. */
  readonly problem?: string;
}

/** A decoder that fails costs this one preview. */
export function decodeResource(context: DecodeContext, resource: Resource, block?: number): DecodeResult {
  const decoded = attempt(() => context.contents.format.decode?.(resource, context, block));
  if (!(decoded instanceof FormatError)) return decoded ?? { label: '', preview: { kind: 'bytes' } };
  return { label: '', preview: { kind: 'bytes' }, problem: decoded.message };
}
