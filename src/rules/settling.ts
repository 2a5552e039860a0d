import { MINUTE, SECOND } from '../model/time';

/** After a start, or when the clock is set back, the sources get this long to speak before they count as silent. */
const SETTLING_TIME = 5 * MINUTE;
/** Sources that a deploy has restarted speak within this time. */
const DEPLOY_TIME = 10 * SECOND;

/** The time after a start, in which an unknown verdict may only mean that a source has not spoken yet. */
export class Settling {
  readonly length: number;
  private guessedUntil = -Infinity;

  /** A new rule holds an unknown verdict back for `timeLeft` milliseconds. */
  constructor(
    maxAge: number,
    private timeLeft: number,
  ) {
    this.length = Math.min(maxAge, SETTLING_TIME);
  }

  get isOver(): boolean {
    return this.timeLeft <= 0;
  }

  /** The answer from before an edit was to another question, so it is not kept for long. */
  restart({ isEdited }: { isEdited: boolean }): void {
    this.timeLeft = isEdited ? Math.min(this.length, DEPLOY_TIME) : this.length;
  }

  end(): void {
    this.timeLeft = 0;
  }

  /** Only running time counts, since a machine with no clock of its own jumps soon after it starts. */
  pass(milliseconds: number): void {
    if (milliseconds < 0) this.timeLeft = Math.max(this.timeLeft, this.length);
    else this.timeLeft -= Math.min(milliseconds, MINUTE);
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
