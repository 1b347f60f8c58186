const INTERVAL_MS = 50;

/** Says when progress is worth telling again. Reading the clock costs as much as a quick attempt, so those share one. */
export class ProgressClock {
  private toldAt = performance.now();
  private readAt = this.toldAt;
  private attemptsPerReading = 1;
  private attemptsToReading = 1;

  /** To be asked after each attempt. */
  isDue(): boolean {
    if (--this.attemptsToReading > 0) return false;
    const now = performance.now();
    this.attemptsPerReading = now - this.readAt < 1 ? Math.min(2 * this.attemptsPerReading, 16) : 1;
    this.attemptsToReading = this.attemptsPerReading;
    this.readAt = now;
    return now - this.toldAt >= INTERVAL_MS;
  }

  restart(): void {
    this.toldAt = performance.now();
  }
}
