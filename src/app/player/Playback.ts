import { createStore, type StoreApi } from "zustand";
import type { Recorded } from "../../engine";
import { Recording } from "./Recording";

export interface PlaybackState<Step extends Recorded> {
  readonly recording: Recording<Step>;
  /** The recording grows in place; this says that it has. */
  readonly length: number;
  /** Whether more steps may come. */
  readonly streaming: boolean;
  readonly position: number;
  readonly playing: boolean;
}

/** A recording and the place in it. A lab makes one for each run, feeds it, and hands it to `Player`. */
export class Playback<Step extends Recorded = Recorded> {
  readonly store: StoreApi<PlaybackState<Step>> = createStore<PlaybackState<Step>>(() => ({
    recording: new Recording<Step>(),
    length: 0,
    streaming: true,
    position: 0,
    playing: false,
  }));

  /** It moves to the first step that `opensAt` accepts when that arrives, unless the user has moved by then. */
  constructor(private opensAt?: (step: Step) => boolean) {}

  append(steps: readonly Step[]): void {
    const { recording, position } = this.store.getState();
    recording.append(steps);
    const opening = this.opensAt && steps.find(this.opensAt);
    if (opening) this.opensAt = undefined;
    this.store.setState({ length: recording.steps.length, position: opening?.index ?? position });
  }

  finish(): void {
    this.store.setState({ streaming: false });
  }

  /** Goes to the nearest step that exists, and pauses. */
  seek(position: number): void {
    this.opensAt = undefined;
    const { length } = this.store.getState();
    this.store.setState({ position: Math.max(0, Math.min(position, length - 1)), playing: false });
  }

  /** Playing from the end of a finished run starts it again. */
  togglePlaying(): void {
    this.opensAt = undefined;
    const { playing, position, length, streaming } = this.store.getState();
    const rewind = !playing && !streaming && position === length - 1;
    this.store.setState({ playing: !playing, position: rewind ? 0 : position });
  }

  /** One beat of playing. At the last step so far, it waits for more. */
  advance(): void {
    const { position, length, streaming } = this.store.getState();
    const next = Math.max(0, Math.min(position + 1, length - 1));
    this.store.setState({ position: next, playing: streaming || next < length - 1 });
  }
}
