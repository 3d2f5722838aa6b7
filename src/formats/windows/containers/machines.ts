/** The processors that the header of a program or an object file can name. */
export const MACHINES = new Map([
  [0x14c, 'x86'],
  [0x1c0, 'ARM'],
  [0x1c2, 'ARM'],
  [0x1c4, 'ARM'],
  [0x200, 'Itanium'],
  [0x5064, 'RISC-V'],
  [0x8664, 'x64'],
  [0xa641, 'ARM64EC'],
  [0xa64e, 'ARM64X'],
  [0xaa64, 'ARM64'],
]);
