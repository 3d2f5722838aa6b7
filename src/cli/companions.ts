import { readdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { CompanionPayload, Contents, DecodeContext, Format } from '../formats/contract/format';
import { companionsIn } from '../model/resources/companions';
import { FileError } from './command';
import { readInput } from './input';
import { inputPath } from './io/paths';
import { STANDARD_STREAM } from './io/standard-streams';

export const PALETTE_HELP = '  --palette FILE    the Looking Glass file whose palette bitmaps should use';

export async function decodeContextOf<C extends Contents>(
  file: string,
  container: C,
  paletteFile?: string,
): Promise<DecodeContext & { contents: C }> {
  const { format } = container;
  if (!format.companion) return { contents: container };
  const chosenCompanion =
    paletteFile === undefined ? undefined : await firstCompanion(format, inputPath(paletteFile));
  if (paletteFile !== undefined && !chosenCompanion)
    throw new FileError(paletteFile, `It holds no ${format.companion.noun}.`);

  const names = file === STANDARD_STREAM ? [] : await readdir(dirname(file)).catch(() => []);
  const nearby = names.find((name) => name.toLowerCase() === format.companion?.fileName);
  const nearbyCompanion = nearby
    ? await firstCompanion(format, join(dirname(file), nearby)).catch(() => undefined)
    : undefined;
  return { contents: container, chosenCompanion, nearbyCompanion };
}

async function firstCompanion(format: Format, file: string): Promise<CompanionPayload | undefined> {
  return companionsIn(format, basename(file), await readInput(file))[0];
}
