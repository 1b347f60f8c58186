/** Union-find over the numbers below `size`. */
export class DisjointSets {
  private readonly parents: Uint32Array;

  constructor(size: number) {
    this.parents = new Uint32Array(size).map((_, member) => member);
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
    return this.parents.map((_, member) => this.leader(member));
  }
}
