import { scratchFile, scratchFolder } from '../scratch';
import { requireTool } from '../tools';

/** The payloads of a 16-bit .res as Wine's linker reads them, taken from the assembly that it writes. */
export function payloadsByWinebuild(context: Mocha.Context, file: Uint8Array) {
  const cwd = scratchFolder();
  scratchFile('in.res', file, cwd);
  scratchFile('empty.spec', '', cwd);
  const args = ['--dll', '-m16', '-E', 'empty.spec', '-F', 'a.dll', '-r', 'in.res'];
  const assembly = requireTool(context, 'winebuild')(args, { cwd });
  return [...assembly.matchAll(/^\.L__wine_spec_resource_\d+:\n((?:\t\.byte .*\n)*)/gm)].map(([, lines]) =>
    Uint8Array.from(lines!.match(/0x[\da-f]+/g) ?? [], Number),
  );
}
