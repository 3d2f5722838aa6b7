import type { Contents, Resource } from './format';

/** Takes what a script needs besides its text. */
export interface ScriptOutput {
  /** Puts a file beside the script. Its name has only ASCII letters, digits and `_.~-`, so it needs no escaping. */
  addFile(resource: Resource, extension: string, bytes: Uint8Array): string;
  /** A sentence on what compiling will not give back, of one resource or of the whole file. */
  warn(message: string, resource?: Resource): void;
}

/** The source language of a format's resource compiler. */
export interface ScriptLanguage<R extends Resource> {
  /** Without the dot. */
  readonly extension: string;
  /** The script, in paragraphs. A payload that is at fault goes in as raw data. */
  write(contents: Contents<R>, output: ScriptOutput): string[];
}
