/** Union-find over the numbers below `size`. */
export class DisjointSets {
  private readonly parents: Uint32Array;

  constructor(size: number) {
    this.parents = new Uint32Array(size);
    for (let member = 0; member < size; member++) this.parents[member] = member;
  }

  /** The member that stands for the whole set. */
  leader(member: number): number {
    const { parents } = this;
    let at = member;
    while (parents[at] !== at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  join(a: number, b: number): void {
    this.parents[this.leader(b)] = this.leader(a);
  }

  leaders(): Uint32Array {
    for (let member = 0; member < this.parents.length; member++) this.parents[member] = this.leader(member);
    return this.parents.slice();
  }
}
