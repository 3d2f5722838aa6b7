import { attempt, FormatError, unlessFaulty } from '../../binary/format-error';
import type { DecodeContext, Resource } from '../../formats/contract/format';
import type { Decoded, Summarized } from '../../previews/decoded';
import { representativePicture } from '../../previews/thumbnail';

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

/** What a row says of a resource, without a full decode where the format can spare it. */
export function summarizeResource(
  context: DecodeContext,
  resource: Resource,
): Summarized & { problem?: string } {
  const summary = unlessFaulty(() => context.contents.format.summarize?.(resource, context));
  if (summary) return summary;
  const decoded = decodeResource(context, resource);
  const picture = decoded.thumbnail ? unlessFaulty(decoded.thumbnail) : representativePicture(decoded);
  return { label: decoded.label, picture, problem: decoded.problem };
}
