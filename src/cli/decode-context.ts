import { readdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Contents, DecodeContext, Format, Loan } from '../formats/format';
import { loansFrom } from '../model/loans';
import { FileError } from './command';
import { readInput } from './input';

export const PALETTE_HELP = '  --palette FILE    the Looking Glass file whose palette bitmaps should use';

export async function decodeContextOf<C extends Contents>(
  file: string,
  container: C,
  paletteFile?: string,
): Promise<DecodeContext & { contents: C }> {
  const { format } = container;
  if (!format.companion) return { contents: container };
  const chosenLoan = paletteFile === undefined ? undefined : await firstLoan(format, paletteFile);
  if (paletteFile !== undefined && !chosenLoan)
    throw new FileError(paletteFile, `It holds no ${format.companion.noun}.`);

  const names = await readdir(dirname(file)).catch(() => []);
  const nearby = names.find((name) => name.toLowerCase() === format.companion?.fileName);
  const nearbyLoan = nearby
    ? await firstLoan(format, join(dirname(file), nearby)).catch(() => undefined)
    : undefined;
  return { contents: container, chosenLoan, nearbyLoan };
}

async function firstLoan(format: Format, file: string): Promise<Loan | undefined> {
  return loansFrom(format, basename(file), await readInput(file))[0];
}
