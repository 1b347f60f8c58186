/** A list of written elements: the initial design, or one of the open rule's. */
export type Side = 'design' | 'lhs' | 'rhs' | 'unless';

export interface Selection {
  side: Side;
  indexes: number[];
}
