import { equalBytes } from '../../binary/bytes';
import { unlessFaulty } from '../../binary/format-error';
import type { ImportedFile, Structure } from '../../formats/contract/editing';
import type { Contents, Resource } from '../../formats/contract/format';
import { textOfFile } from '../../formats/shared/text-file';
import { exportFiles } from '../exporting/export';
import { payloadOf } from '../resources/payload';
import { commonKindOf } from './common-files';

/** What a resource or a block is exported as, so that it is known when it comes back. */
export class OwnExport {
  private readonly payload: Uint8Array | undefined;
  private firstFiles?: (ImportedFile | undefined)[];

  constructor(
    private readonly contents: Contents,
    private readonly resource: Resource,
    private readonly block: number | undefined,
  ) {
    this.payload = unlessFaulty(() => payloadOf(contents, resource, block));
  }

  /** Absent if the export is several files, since none of them then stands for the whole. */
  private get file(): ImportedFile | undefined {
    const { contents, resource, block } = this;
    const [first, second] = this.firstFiles ?? exportFiles({ contents }, [{ resource, block }], false);
    this.firstFiles = [first, second];
    return second ? undefined : first;
  }

  isPayload({ bytes }: ImportedFile): boolean {
    return this.payload !== undefined && equalBytes(bytes, this.payload);
  }

  /** Whether the export is the payload as it is stored, and has this file's name. */
  isPayloadNamed({ name }: ImportedFile): boolean {
    return this.file?.name === name && this.isPayload(this.file);
  }

  isUnchanged({ bytes }: ImportedFile): boolean {
    return this.file !== undefined && equalBytes(bytes, this.file.bytes);
  }

  /** Whether an editor has changed only the encoding or the line ends of an exported text. */
  isOnlyResaved(file: ImportedFile): boolean {
    if (!this.file || this.isPayload(this.file)) return false;
    const text = textOfFile(file);
    return typeof text === 'string' && text === textOfFile(this.file);
  }

  /** A payload whose export is converted has a structure, even under a type that promises none. */
  impliedStructure(): Structure | undefined {
    if (!this.payload || (this.file && this.isPayload(this.file))) return undefined;
    const kind = commonKindOf({ name: '', bytes: this.payload });
    return { holds: kind && [kind] };
  }
}
