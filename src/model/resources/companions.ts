import { unlessFaulty } from '../../binary/format-error';
import type { CompanionPayload, Format } from '../../formats/contract/format';
import { hex } from '../../text/numbers';
import { isOpened, openFile } from '../opening/open-file';
import { payloadOf } from './payload';

/** What the file with these bytes can lend to previews of `format`, best first. */
export function companionsIn(format: Format, fileName: string, bytes: Uint8Array): CompanionPayload[] {
  const lender = openFile(bytes);
  if (!isOpened(lender) || lender.container.format.family !== format.family) return [];
  const { container } = lender;
  return (format.companion?.candidates(container) ?? []).flatMap((resource) => {
    const payload = unlessFaulty(() => payloadOf(container, resource));
    return payload
      ? [{ source: `${hex(resource.id ?? 0, 4)} of ${fileName}`, payload: payload.slice() }]
      : [];
  });
}
