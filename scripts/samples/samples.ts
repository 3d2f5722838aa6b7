import { beosSamples } from './beos';
import { labviewSamples } from './labview/files';
import { lookingGlassSamples } from './looking-glass';
import { macSamples } from './mac';
import { windowsSamples } from './windows';

/** Every sample, by its path below the samples folder. */
export function makeSamples(): Map<string, Uint8Array> {
  const folders = {
    labview: labviewSamples(),
    windows: windowsSamples(),
    beos: beosSamples(),
    mac: macSamples(),
    'looking-glass': lookingGlassSamples(),
  };
  return new Map(
    Object.entries(folders).flatMap(([folder, files]) =>
      Object.entries(files).map(([name, bytes]) => [`${folder}/${name}`, bytes] as const),
    ),
  );
}
