import type { ComponentChildren, VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Subtitle } from '../../../src/protocol/messages';
import { consume } from '../../input/keyboard';
import { Button, Dropdown, Icon } from '../../widgets/controls';
import { visibleLines, visibleText } from '../../widgets/display-text';
import { formatTime, subtitleAt } from './timeline';
import type { Playback } from './use-playback';

interface PlayerProps {
  playback: Playback;
  subtitles: Subtitle[] | undefined;
  /** Where the scrubber can stop, if not anywhere. */
  stops?: { seconds: number[]; index: number };
  children: ComponentChildren;
}

const SCRUBBER_STEPS = 100;

/** What sounds and clips share: subtitles, play and pause, and the scrubber. */
export function Player({ playback, subtitles, stops, children }: PlayerProps): VNode {
  const { seconds, position, playing } = playback;
  const time = `${formatTime(position)} / ${formatTime(seconds)}`;
  const frame = stops && `${stops.index + 1} / ${stops.seconds.length}`;

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== ' ' || !(event.target instanceof HTMLInputElement)) return;
    consume(event);
    playback.toggle();
  };

  return (
    <>
      {children}
      {playback.soundFailed && (
        <p class="problem">
          <Icon name="info" />
          This sound cannot be played here. Export it to hear it in another program.
        </p>
      )}
      {subtitles && subtitles.length > 0 && <Subtitles subtitles={subtitles} position={position} />}
      <div class="view-bar" onKeyDown={onKeyDown}>
        <Button
          icon={playing ? 'debug-pause' : 'play'}
          label={playing ? 'Pause' : 'Play'}
          onClick={playback.toggle}
        />
        <input
          type="range"
          class="scrubber"
          aria-label="Position"
          aria-valuetext={frame ? `Frame ${frame}` : time}
          min={0}
          max={stops ? stops.seconds.length - 1 : SCRUBBER_STEPS}
          value={stops?.index ?? Math.round((position / seconds || 0) * SCRUBBER_STEPS)}
          onInput={({ currentTarget: { valueAsNumber: value } }) =>
            playback.seek(stops?.seconds[value] ?? (value / SCRUBBER_STEPS) * seconds)
          }
        />
        <span class="secondary" role="timer">
          {time}
        </span>
      </div>
    </>
  );
}

function Subtitles({ subtitles, position }: { subtitles: Subtitle[]; position: number }): VNode {
  const tracks = useMemo(() => [...new Set(subtitles.map(({ track }) => track))], [subtitles]);
  const [track, setTrack] = useState(tracks[0] ?? '');
  const options = useMemo(() => tracks.map((id) => ({ id, label: visibleText(id) })), [tracks]);
  return (
    <div class="subtitles">
      <p>{visibleLines(subtitleAt(subtitles, track, position))}</p>
      {tracks.length > 1 && (
        <Dropdown label="Subtitles" position="above" value={track} options={options} onChange={setTrack} />
      )}
    </div>
  );
}
