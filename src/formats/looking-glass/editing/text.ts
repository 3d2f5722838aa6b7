import { beforeNul } from '../../../binary/bytes';
import { decodeText } from '../../../text/code-pages';
import type { Contents } from '../../contract/format';
import { Refusal } from '../../contract/refusal';
import { withNulEndedText } from '../../shared/nul-ended-text';
import type { LookingGlassResource } from '../container/layout';
import { blockAt } from '../payloads/block';
import { withControlCodes, withStandIns } from '../payloads/text';
import { TYPE } from '../types';
import { withBlock } from './blocks';

/** The key is the number of the block. */
export function withText(
  resource: LookingGlassResource,
  editKey: string,
  text: string,
  { codePage }: Contents,
): LookingGlassResource | Refusal {
  if (resource.type !== TYPE.text || !/^\d+$/.test(editKey))
    return new Refusal('This text cannot be edited.');
  const { bytes, index } = blockAt(resource, Number(editKey));
  const old = decodeText(beforeNul(bytes), codePage);
  if (text === withStandIns(old)) return resource;
  if (withControlCodes(old) !== old) {
    return new Refusal(
      'In this code page the text holds a character that also stands for a control code. Choose CP 437 to edit it.',
    );
  }
  const edited = withNulEndedText(bytes, withControlCodes(text), codePage);
  return edited instanceof Refusal ? edited : withBlock(resource, index, edited);
}
