/** What a question about a whole project needs of one file. It is read without unpacking a panel or a diagram. */

export interface SavedVersion {
  /** 8 for LabVIEW 8.6, and 21 for LabVIEW 2021. */
  readonly major: number;
  readonly minor: number;
  /** `LabVIEW 2021 (21.0)`. */
  readonly name: string;
}

/** Stands for a fact that the file should tell and does not. */
export interface Unknown {
  /** A clause: `its save record cannot be read`. */
  readonly because: string;
}

export type Setting =
  | 'hasBreakpoints'
  | 'allowsDebugging'
  | 'hasPassword'
  | 'hasCompiledCode'
  /** It could keep its compiled code apart, and is not set to. It may hold none yet, as when it is broken. */
  | 'keepsCodeInSource'
  | 'runsWhenOpened'
  | 'suspendsWhenCalled';

/** Where a file says that another one lies. The steps are untrusted text. */
export type StoredLocation =
  /** Only a name is stored, as for a class's method, a system library or a .NET assembly. */
  | { readonly from: 'nowhere' }
  /** From the folder of the file, or from the library that it is a member of. `..` goes up. */
  | { readonly from: 'holder'; readonly steps: readonly string[] }
  /** From a folder of the installed program, such as `<vilib>`. */
  | { readonly from: 'program'; readonly steps: readonly string[] }
  /** From a drive, another computer or the top of the file system. */
  | { readonly from: 'root'; readonly steps: readonly string[] };

export interface Dependency {
  /** With the libraries that own it: `Outer.lvlib:Name.vi`. */
  readonly name: string;
  /** As in `resfile show --json`: `SubVI`, `Type definition`. */
  readonly kind: string;
  /** As the overview shows it. Empty if there is none. */
  readonly path: string;
  readonly location: StoredLocation;
  /** Whether it comes with the program or an add-on, and so is no part of a project. */
  readonly isInstalled: boolean;
  /** Whether the operating system looks for it in folders of its own, as for a DLL. */
  readonly isNative: boolean;
}

export interface Dependencies {
  readonly list: readonly Dependency[];
  /** Set if the list may not be whole. */
  readonly gap?: Unknown;
}

/** Each fact is read when it is asked for. None throws. */
export interface FileSummary {
  version(): SavedVersion | Unknown;
  /** False for a setting that means nothing in this kind of file, such as debugging in a control. */
  setting(name: Setting): boolean | Unknown;
  /** The libraries that own the file, outermost first and joined by colons. Empty if there are none. */
  owner(): string;
  dependencies(): Dependencies;
}
