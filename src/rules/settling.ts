import { MINUTE, SECOND } from '../model/time';

/** After a start, or when the clock is set back, the sources get this long to speak before they count as silent. */
const SETTLING_TIME = 5 * MINUTE;
/** Sources that a deploy has restarted speak within this time. */
const DEPLOY_TIME = 10 * SECOND;

/** The time after a start, in which an unknown verdict may only mean that a source has not spoken yet. */
export class Settling {
  readonly length: number;
  private guessedUntil = -Infinity;

  /** `patience` is for how many milliseconds a new rule holds an unknown verdict back. */
  constructor(
    maxAge: number,
    private patience: number,
  ) {
    this.length = Math.min(maxAge, SETTLING_TIME);
  }

  get isOver(): boolean {
    return this.patience <= 0;
  }

  /** The answer from before an edit was to another question, so it is not kept for long. */
  restart({ isEdited }: { isEdited: boolean }): void {
    this.patience = isEdited ? Math.min(this.length, DEPLOY_TIME) : this.length;
  }

  end(): void {
    this.patience = 0;
  }

  /** Patience is spent in running time, since a machine with no clock of its own jumps soon after it starts. */
  pass(milliseconds: number): void {
    if (milliseconds < 0) this.patience = Math.max(this.patience, this.length);
    else this.patience -= Math.min(milliseconds, MINUTE);
  }

  /** Notes that a first answer rests on what unknown counts as. */
  noteGuess(now: number): void {
    this.guessedUntil = now + this.length;
  }

  /** Whether there was such a guess a short while ago. It is true only once. */
  takeGuess(now: number): boolean {
    const isRecent = now <= this.guessedUntil;
    this.guessedUntil = -Infinity;
    return isRecent;
  }
}
