/** Exports a file as the source of its format's resource compiler: one script, and the files that it names. */
import type { Contents } from '../../formats/contract/format';
import { Refusal } from '../../formats/contract/refusal';
import { describeResource } from '../resources/naming';
import type { NamedFile } from './export';
import { FileNamer, stemOf } from './export-names';

export interface ExportedScript {
  /** The script comes first. */
  readonly files: readonly NamedFile[];
  /** What compiling will not give back. */
  readonly warnings: readonly string[];
}

/** The script is named after `fileName`, which has no folder. */
export function exportScript(contents: Contents, fileName: string): ExportedScript | Refusal {
  const { script, name: formatName } = contents.format;
  if (!script)
    return new Refusal(`Only Windows and BeOS resources have a script, and this is a ${formatName} file.`);
  if (contents.resources.length === 0) return new Refusal('The file has no resources to export.');

  const namer = new FileNamer();
  const scriptName = namer.nameFor(fileName.replace(/\.[^.]*$/, '') || 'resources', '', script.extension);
  const indexes = new Map(contents.resources.map((resource, index) => [resource, index]));
  const files: NamedFile[] = [];
  const warnings: string[] = [];
  const paragraphs = script.write(contents, {
    addFile(resource, extension, bytes) {
      // Compilers disagree on the encoding of a path.
      const name = namer.nameFor(stemOf(contents, resource).replace(/[^\w.-]/g, '_'), '', extension);
      files.push({ name, bytes, sourceIndex: indexes.get(resource) ?? 0 });
      return name;
    },
    warn(message, resource) {
      warnings.push(resource ? `${describeResource(contents, resource)}: ${message}` : message);
    },
  });
  const bytes = new TextEncoder().encode(`${paragraphs.join('\n\n')}\n`);
  return { files: [{ name: scriptName, bytes, sourceIndex: 0 }, ...files], warnings };
}
