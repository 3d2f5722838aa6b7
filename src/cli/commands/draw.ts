import { stat } from 'node:fs/promises';
import { basename, extname, resolve } from 'node:path';
import { attempt, FormatError } from '../../binary/format-error';
import type { Contents } from '../../formats/contract/format';
import { FileFinder } from '../../model/drawings/file-finder';
import { withHiddenFramesBelow } from '../../model/drawings/hidden-frames';
import { withCodePage } from '../../model/opening/open-file';
import { memberNameOf, MemberOpener } from '../../model/resources/members';
import { describeResource } from '../../model/resources/naming';
import type { Scene } from '../../previews/scene/scene';
import { sceneToSvg } from '../../previews/scene/to-svg';
import type { CodePage } from '../../text/code-pages';
import { type Command, EXIT, FileError, parseOptions, UsageError } from '../command';
import { ENCODING_HELP, type Input, openInput, parseEncoding } from '../input';
import { DISK, writeOutput } from '../io/disk';
import { onlyInputPath, outputPath, withoutStrayQuote } from '../io/paths';
import { STANDARD_STREAM } from '../io/standard-streams';
import { selectNested } from '../nested-selection';
import { parseSelection, type Selector } from '../selection';

const VIEWS = ['diagram', 'panel', 'connector'];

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
    const select = parseSelection(values);

    const input = await openInput(file, codePage);
    const { name, ...caller } = select
      ? openMember(input, select, codePage)
      : { name: file === STANDARD_STREAM ? 'Standard input' : basename(file), contents: input.container };
    const scene = draw(file, caller.contents, values.view);
    const place = file === STANDARD_STREAM ? undefined : resolve(file);
    const icons = await new FileFinder({ ...caller, place, programFolder }, DISK).icons(scene.files);
    const text = /\.html?$/i.test(output)
      ? (await import('../page/drawing-page')).drawingPage(name, scene, { icons })
      : `${sceneToSvg(values['all-frames'] ? withHiddenFramesBelow(scene) : scene, { icons })}\n`;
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
  { file, bytes, container }: Input,
  select: Selector,
  codePage: CodePage | undefined,
): { name: string; contents: Contents; library: Contents } {
  const { holder: library, resource } = selectNested(file, container, select, codePage);
  const name = memberNameOf(library, resource);
  if (name === undefined)
    throw new FileError(file, `${describeResource(library, resource)} is not a member of a library.`);
  const member = new MemberOpener(bytes.length).open(library, resource, 0);
  if (!member) throw new FileError(file, `The member “${name}” is not a VI or a control, or is damaged.`);
  return { name, contents: withCodePage(member.container, codePage), library };
}

function draw(file: string, contents: Contents, view: string | undefined): Scene {
  const { drawings } = contents.format;
  const offered = drawings?.list(contents) ?? [];
  if (!drawings || offered.length === 0) {
    const hasMembers = contents.resources.some((resource) => memberNameOf(contents, resource));
    const advice = hasMembers ? 'Pick one of its members with --resource.' : 'There is nothing to draw.';
    throw new FileError(file, `It is not a VI or a control. ${advice}`);
  }
  const chosen = view === undefined ? offered[0] : offered.find(({ id }) => id === view);
  if (!chosen || chosen.absence) {
    const others = offered.flatMap(({ id, absence }) => (absence ? [] : `--view ${id}`));
    const advice = others.length > 0 ? ` Try ${others.join(' or ')}.` : '';
    throw new FileError(file, (chosen?.absence ?? `This kind of file has no ${view}.`) + advice);
  }
  const scene = attempt(() => drawings.draw(contents, chosen.id));
  if (scene instanceof FormatError)
    throw new FileError(file, `The ${chosen.id} cannot be drawn: ${scene.message}.`, scene.code);
  return scene;
}
