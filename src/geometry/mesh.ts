/** Triangles that run anticlockwise seen from outside, and share their corners. */
export interface Mesh {
  positions: Float64Array | Float32Array;
  triangles: Uint32Array;
}
