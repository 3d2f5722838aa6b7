import { spawnSync } from 'node:child_process';

/** Runs `work` with a disk of that size mounted on `folder`, or tells it that we may not mount one. */
export async function withSmallDisk(
  folder: string,
  kibibytes: number,
  work: (isMounted: boolean) => unknown,
) {
  const isMounted =
    spawnSync('mount', ['-t', 'tmpfs', '-o', `size=${kibibytes}k`, 'tmpfs', folder]).status === 0;
  try {
    await work(isMounted);
  } finally {
    if (isMounted) spawnSync('umount', ['--lazy', folder]);
  }
}
