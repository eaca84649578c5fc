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

/** Past its first steps, a run's growth is shown only so often: batches come faster than the page can draw. */
const FEW_STEPS = 100;
const ANNOUNCE_MS = 400;

/** A recording and the place in it. A lab makes one for each run, feeds it, and hands it to `Player`. */
export class Playback<Step extends Recorded = Recorded> {
  readonly store: StoreApi<PlaybackState<Step>> = createStore<PlaybackState<Step>>(() => ({
    recording: new Recording<Step>(),
    length: 0,
    streaming: true,
    position: 0,
    playing: false,
  }));

  private announcement: ReturnType<typeof setTimeout> | undefined;

  /** A position that was asked for before the run had it. */
  private awaited: number | undefined;

  /** It moves to the first step that `opensAt` accepts when that arrives, unless the user has moved by then. */
  constructor(private opensAt?: (step: Step) => boolean) {}

  append(steps: readonly Step[]): void {
    const { recording, position, length } = this.store.getState();
    recording.append(steps);
    const opening = this.opensAt && steps.find(this.opensAt);
    if (opening) this.opensAt = this.awaited = undefined;
    if (opening || length < FEW_STEPS) {
      this.store.setState({ length: recording.steps.length, position: opening?.index ?? position });
    } else this.announcement ??= setTimeout(() => this.announce(), ANNOUNCE_MS);
  }

  finish(): void {
    this.announce();
    this.store.setState({ streaming: false });
    if (this.awaited !== undefined) this.seek(this.awaited);
  }

  /** Goes to a step as soon as the run has it, or to the end of a shorter run, unless the user has moved by then. */
  seekOnArrival(position: number): void {
    this.announce();
    const { length, streaming } = this.store.getState();
    if (position < length || !streaming) return this.seek(position);
    this.opensAt = ({ index }) => index === position;
    this.awaited = position;
  }

  private announce(): void {
    clearTimeout(this.announcement);
    this.announcement = undefined;
    this.store.setState(({ recording }) => ({ length: recording.steps.length }));
  }

  /** Goes to the nearest step that exists, and pauses. */
  seek(position: number): void {
    this.opensAt = this.awaited = undefined;
    const { length } = this.store.getState();
    this.store.setState({ position: Math.max(0, Math.min(position, length - 1)), playing: false });
  }

  /** Playing from the end of a finished run starts it again. */
  togglePlaying(): void {
    this.opensAt = this.awaited = undefined;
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
