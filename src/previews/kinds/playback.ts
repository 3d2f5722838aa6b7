import { unlessFaulty } from '../../binary/format-error';
import type { Sound } from '../../media/media-types';
import { pictureFile } from '../../media/picture-file';
import { sizeText } from '../../media/pixels';
import { counted } from '../../text/numbers';
import { fingerprint } from '../fingerprint';
import type { AudioPreview, FramesPreview } from '../preview';
import { type ExportPart, type PreviewKind, searchLines, textFile } from './preview-kind';

export const audioKind: PreviewKind<AudioPreview> = {
  lines: (preview) => [soundLine(preview.sound), ...subtitleLines(preview)],
  words: (preview) => searchLines(subtitleLines(preview)),
  files: soundParts,
  picture: () => undefined,
};

export const framesKind: PreviewKind<FramesPreview> = {
  lines(preview) {
    const { frameSeconds, seconds, sound } = preview;
    const frames = `${counted(frameSeconds.length, 'frame')} of ${sizeText(preview)} in ${seconds.toFixed(2)} s`;
    return [frames, ...(sound ? [soundLine(sound)] : []), ...subtitleLines(preview)];
  },
  words: (preview) => searchLines(subtitleLines(preview)),
  *files(preview, { frameAt }) {
    for (const index of preview.frameSeconds.keys()) {
      const frame = unlessFaulty(() => frameAt?.(index));
      if (!frame) break;
      yield { ...pictureFile(frame), suffix: `-frame-${String(index).padStart(4, '0')}` };
    }
    yield* soundParts(preview);
  },
  picture: ({ frameSeconds }, { frameAt }) =>
    frameSeconds.length > 0 ? unlessFaulty(() => frameAt?.(0)) : undefined,
};

function* soundParts(preview: AudioPreview | FramesPreview): Generator<ExportPart> {
  const lines = subtitleLines(preview);
  if (preview.sound) yield { extension: 'wav', bytes: preview.sound.wav };
  if (lines.length > 0) yield { ...textFile([...lines, ''].join('\n')), suffix: '-subtitles' };
}

function subtitleLines({ subtitles = [] }: AudioPreview | FramesPreview): string[] {
  return subtitles.map(({ seconds, track, text }) => `${seconds.toFixed(2)} s | ${track} | ${text}`);
}

function soundLine({ seconds, wav }: Sound): string {
  return `Sound of ${seconds.toFixed(2)} s, ${fingerprint(wav)}`;
}
