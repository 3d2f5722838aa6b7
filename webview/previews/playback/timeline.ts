import type { Subtitle } from '../../../src/protocol/messages';
import { firstIndexWhere } from '../../rows/sorting';

export function frameIndexAt(frameSeconds: readonly number[], position: number): number {
  return Math.max(0, firstIndexWhere(frameSeconds, (seconds) => seconds > position) - 1);
}

export function subtitleAt(subtitles: readonly Subtitle[], track: string, position: number): string {
  return (
    subtitles.findLast((subtitle) => subtitle.track === track && subtitle.seconds <= position)?.text ?? ''
  );
}

/** Minutes, seconds and tenths: `1:05.3`. */
export function formatTime(seconds: number): string {
  const tenths = Math.round(seconds * 10);
  return `${Math.floor(tenths / 600)}:${((tenths % 600) / 10).toFixed(1).padStart(4, '0')}`;
}
