/** The kernels own no memory: the caller lays out every record, as a row of 32-bit fields, and all room to work in. */

export function field(record: usize, index: i32): i32 {
  return load<i32>(record + ((index as usize) << 2));
}

export function pointer(record: usize, index: i32): usize {
  return load<u32>(record + ((index as usize) << 2)) as usize;
}

export function real(array: usize, index: i32): f64 {
  return load<f64>(array + ((index as usize) << 3));
}

export function setReal(array: usize, index: i32, value: f64): void {
  store<f64>(array + ((index as usize) << 3), value);
}

export function addReal(array: usize, index: i32, value: f64): void {
  setReal(array, index, real(array, index) + value);
}

export function setField(record: usize, index: i32, value: i32): void {
  store<i32>(record + ((index as usize) << 2), value);
}

export function clear(start: usize, bytes: usize): void {
  memory.fill(start, 0, bytes);
}

export function roundUpToFour(count: i32): i32 {
  return (count + 3) & ~3;
}
