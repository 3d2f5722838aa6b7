import { stat } from 'node:fs/promises';
import { basename, extname, resolve } from 'node:path';
import { sceneOf, svgFileOf, VIEWS } from '../../api/drawing';
import { libraryHolding, memberOf } from '../../api/members';
import { selectByDescription } from '../../api/selection';
import type { Contents } from '../../formats/contract/format';
import { FileFinder } from '../../model/drawings/file-finder';
import type { CodePage } from '../../text/code-pages';
import { type Command, concerning, EXIT, FileError, parseOptions, UsageError } from '../command';
import { ENCODING_HELP, type Input, openInput, parseEncoding } from '../input';
import { DISK, writeOutput } from '../io/disk';
import { onlyInputPath, outputPath, withoutStrayQuote } from '../io/paths';
import { STANDARD_STREAM } from '../io/standard-streams';

const CHOICES = { member: '--resource', view: (id: string) => `--view ${id}` };

export const drawCommand: Command = {
  usage: `resfile draw FILE [--view ${VIEWS.join('|')}] [--resource WHICH] [--all-frames] -o OUT.svg|OUT.html`,
  help: [
    'Draws a LabVIEW VI or control, the VI in a snippet, or the private data of a class.',
    '',
    '  --view VIEW       diagram, panel or connector; without it, the diagram, or the panel of a control',
    '  --resource WHICH  the member of a library, by its name or id',
    '  --all-frames      in an SVG, lay out the hidden frames below; a page always has them all',
    '  --labview-folder DIR',
    '                    the folder that holds vi.lib, for the icons of LabVIEW’s own subVIs',
    ENCODING_HELP,
    '  -o OUT            a picture (.svg) or a page (.html), which is replaced; - sends SVG to standard output',
  ],

  async run(args) {
    const { values, positionals } = parseOptions(args, {
      view: { type: 'string' },
      resource: { type: 'string' },
      'all-frames': { type: 'boolean' },
      'labview-folder': { type: 'string' },
      encoding: { type: 'string' },
      output: { type: 'string', short: 'o' },
    });
    const output = values.output && outputPath(values.output);
    const file = onlyInputPath(positionals);
    if (!output || (output !== STANDARD_STREAM && !/^\.(svg|html?)$/i.test(extname(output))))
      throw new UsageError('give the file to write, with -o OUT.svg or -o OUT.html');
    if (resolve(output) === resolve(file) && file !== STANDARD_STREAM)
      throw new UsageError('the drawing would replace the file that it is drawn from');
    if (values.view !== undefined && !VIEWS.includes(values.view))
      throw new UsageError(`unknown view “${values.view}”; choose from ${VIEWS.join(', ')}`);
    const programFolder = await folderNamed(values['labview-folder']);
    const codePage = parseEncoding(values.encoding);
    const { resource } = values;

    const input = await openInput(file, codePage);
    const { name, ...caller } =
      resource !== undefined
        ? concerning(file, () => openMember(input, resource, codePage))
        : { name: file === STANDARD_STREAM ? 'Standard input' : basename(file), contents: input.container };
    const scene = concerning(file, () => sceneOf(caller.contents, values.view, CHOICES));
    const place = file === STANDARD_STREAM ? undefined : resolve(file);
    const icons = await new FileFinder({ ...caller, place, programFolder }, DISK).icons(scene.files);
    const text = /\.html?$/i.test(output)
      ? (await import('../page/drawing-page')).drawingPage(name, scene, { icons })
      : svgFileOf(scene, icons, values['all-frames']);
    await writeOutput(output, Buffer.from(text));
    return EXIT.done;
  },
};

async function folderNamed(typed: string | undefined): Promise<string | undefined> {
  if (typed === undefined) return undefined;
  const folder = resolve(withoutStrayQuote(typed));
  if ((await stat(folder).catch(() => undefined))?.isDirectory()) return folder;
  throw new FileError(typed, 'There is no such folder.', 'io');
}

function openMember(
  { bytes, container }: Input,
  description: string,
  codePage: CodePage | undefined,
): { name: string; contents: Contents; library: Contents } {
  const library = libraryHolding(container, description, codePage);
  const member = memberOf(library, selectByDescription(library, description, false), bytes.length, codePage);
  return { name: member.name, contents: member.container, library };
}
