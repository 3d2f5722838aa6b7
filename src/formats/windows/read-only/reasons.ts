/** Why these files cannot be edited, for the user. */
export const COFF_REASON =
  'A COFF object file is read-only. Edit the .res or .rc that it was made from, or export its resources to a .res file.';

export const NE_REASON =
  'A 16-bit Windows program or font file is read-only. To change its resources, copy or export them to a .res file.';
