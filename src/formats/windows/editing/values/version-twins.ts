/** Each version is stored twice, as four numbers and as a string. Explorer shows the file's number and the product's string. */
import type { Assignment } from '../../../contract/editing';
import { fixedPart } from '../../previews/version';
import type { ResourceInFile } from '../../structures/payload-reader';
import { hasFixedPart, parseVersion } from '../../structures/version-tree';
import { LARGEST_WORD } from '../version-text';
import { childNamed } from './version-nodes';

const FILE = { label: 'File version', editKey: 'file', twin: 'FileVersion' };
const PRODUCT = { label: 'Product version', editKey: 'product', twin: 'ProductVersion' };
export const NUMBERS = [FILE, PRODUCT];

/** `1.2.0.0`, from `v1.2-beta` or `1, 2, 0, 0`. */
export function numberIn(text: string): string | undefined {
  const parts = /^\s*v?(\d+(?:\s*[.,]\s*\d+){0,3})/i.exec(text)?.[1]?.split(/[.,]/).map(Number);
  return parts?.every((part) => part <= LARGEST_WORD) ? [...parts, 0, 0, 0].slice(0, 4).join('.') : undefined;
}

/** `result` has the assignments made. */
export function twinCautions(result: ResourceInFile, assignments: readonly Assignment[]): string[] {
  const root = parseVersion(result);
  if (!hasFixedPart(root)) return [];
  const given = (label: string): string | undefined =>
    assignments.find((each) => each.label.split('/').at(-1)!.toLowerCase() === label.toLowerCase())?.text;
  const cautions: string[] = [];

  const [fileString, productNumber] = [given(FILE.twin), given(PRODUCT.label)];
  if (fileString !== undefined && given(FILE.label) === undefined) {
    const [shown, meant] = [fixedPart(root.data.value)[0]!.value, numberIn(fileString)];
    if (shown !== meant)
      cautions.push(
        `Explorer and installers read the number “${FILE.label}”, which is still ${shown}. To set it too, add "${FILE.label}=${meant ?? 'N.N.N.N'}".`,
      );
  }
  if (productNumber !== undefined && given(PRODUCT.twin) === undefined) {
    const shown = childNamed(childNamed(root, 'StringFileInfo')?.children[0], PRODUCT.twin)?.text?.value;
    if (shown !== undefined && numberIn(shown) !== numberIn(productNumber))
      cautions.push(
        `Explorer shows the string “${PRODUCT.twin}”, which is still “${shown}”. To set it too, add ${PRODUCT.twin}=${numberIn(productNumber)}.`,
      );
  }
  return cautions;
}
