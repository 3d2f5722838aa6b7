import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { AudioPreview, Sound } from '../../../src/protocol/messages';
import { Player } from './player';
import { usePlayback } from './use-playback';

const COLUMNS = 400;
const SAMPLE_RATE = 22050;
/** A header can claim any length, and the browser would make room for all of it. */
const LONGEST_WAVEFORM_SECONDS = 1200;

export function AudioView({ preview: { sound, subtitles } }: { preview: AudioPreview }): VNode {
  const playback = usePlayback(sound.seconds, sound);
  const outline = useWaveform(sound);
  const playhead = (playback.position / sound.seconds || 0) * COLUMNS;

  const onClick = (event: MouseEvent): void => {
    const { left, width } = (event.currentTarget as Element).getBoundingClientRect();
    playback.seek(((event.clientX - left) / width) * sound.seconds);
  };

  return (
    <Player playback={playback} subtitles={subtitles}>
      <svg
        class="waveform"
        role="img"
        aria-label="Waveform"
        viewBox={`0 -1 ${COLUMNS} 2`}
        preserveAspectRatio="none"
        onClick={onClick}
      >
        <path d={outline} />
        <line x1={playhead} x2={playhead} y1={-1} y2={1} />
      </svg>
    </Player>
  );
}

/** An SVG path; empty for a sound that the browser cannot decode, which the player reports. */
function useWaveform({ wav, seconds }: Sound): string {
  const [outline, setOutline] = useState('');
  useLayoutEffect(() => {
    if (seconds > LONGEST_WAVEFORM_SECONDS) return;
    new OfflineAudioContext(1, 1, SAMPLE_RATE).decodeAudioData(wav.slice().buffer).then(
      (decoded) => setOutline(outlineOf(decoded)),
      () => setOutline(''),
    );
  }, [wav]);
  return outline;
}

function outlineOf(decoded: AudioBuffer): string {
  const channels = Array.from({ length: decoded.numberOfChannels }, (_, index) =>
    decoded.getChannelData(index),
  );
  const tops: string[] = [];
  const bottoms: string[] = [];
  for (let column = 0; column <= COLUMNS; column++) {
    const start = Math.floor((column * decoded.length) / (COLUMNS + 1));
    const end = Math.ceil(((column + 1) * decoded.length) / (COLUMNS + 1));
    let [highest, lowest] = [-1, 1];
    for (const channel of channels) {
      for (const sample of channel.subarray(start, end)) {
        highest = Math.max(highest, sample);
        lowest = Math.min(lowest, sample);
      }
    }
    tops.push(`${column},${(-highest).toFixed(3)}`);
    bottoms.unshift(`${column},${(-lowest).toFixed(3)}`);
  }
  return `M${[...tops, ...bottoms].join(' ')}Z`;
}
