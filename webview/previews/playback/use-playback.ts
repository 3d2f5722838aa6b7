import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Sound } from '../../../src/protocol/messages';
import { clamp } from '../../widgets/scroll-geometry';
import { useBlobUrl } from '../../widgets/use-blob-url';

export interface Playback {
  seconds: number;
  position: number;
  playing: boolean;
  soundFailed: boolean;
  toggle: () => void;
  seek: (position: number) => void;
}

/** A clock that follows the sound while there is any, and runs on by itself where there is none. */
export function usePlayback(seconds: number, sound: Sound | undefined): Playback {
  const url = useBlobUrl(sound?.wav, 'audio/wav');
  const audio = useMemo(() => (url === undefined ? undefined : new Audio(url)), [url]);
  const [position, setPosition] = useState(0);
  const [playing, setPlaying] = useState(false);
  const [soundFailed, setSoundFailed] = useState(false);
  const [seeks, setSeeks] = useState(0);
  const clock = useRef(0);

  const moveTo = (wanted: number): void => {
    clock.current = clamp(wanted, 0, seconds);
    setPosition(clock.current);
  };

  useLayoutEffect(() => {
    if (!audio) return undefined;
    audio.onerror = () => setSoundFailed(true);
    return () => {
      audio.onerror = null;
      audio.removeAttribute('src');
      audio.load();
    };
  }, [audio]);

  useLayoutEffect(() => {
    if (!playing) return undefined;
    if (audio && clock.current < (sound?.seconds ?? 0)) {
      audio.currentTime = clock.current;
      // A pause rejects this too; a sound that cannot be played is reported through `onerror`.
      audio.play().catch(() => undefined);
    }
    let last = performance.now();
    const tick = (): void => {
      const now = performance.now();
      const followsSound = audio && !audio.paused && !audio.error;
      moveTo(followsSound ? audio.currentTime : clock.current + (now - last) / 1000);
      last = now;
      if (clock.current >= seconds) setPlaying(false);
      else request = requestAnimationFrame(tick);
    };
    let request = requestAnimationFrame(tick);
    return () => {
      cancelAnimationFrame(request);
      audio?.pause();
    };
  }, [playing, audio, seeks]);

  return {
    seconds,
    position,
    playing,
    soundFailed,
    toggle: () => {
      if (!playing && clock.current >= seconds) moveTo(0);
      setPlaying(!playing);
    },
    seek: (wanted) => {
      moveTo(wanted);
      setSeeks((count) => count + 1);
    },
  };
}
