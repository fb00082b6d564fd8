const MIB = 2 ** 20;

/** Finds where `spark.read.csv` on `local[2]` cuts a file, from the byte at which each row starts. */
export class PartitionFinder {
  readonly starts = [0];
  /** A row that starts after this byte opens a new partition. */
  end: number;
  private readonly splitSize: number;

  constructor(bytes: number) {
    this.splitSize = Math.min(128 * MIB, Math.max(4 * MIB, Math.floor((bytes + 4 * MIB) / 2)));
    this.end = this.splitSize;
  }

  see(row: number, byte: number): void {
    while (byte > this.end) {
      this.starts.push(row);
      this.end += this.splitSize;
    }
  }
}
