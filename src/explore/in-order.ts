/** Works on up to `width` items at once, and yields the results in the items' order. */
export async function* inOrder<Item, Result>(
  items: Iterable<Item> | AsyncIterable<Item>,
  width: number,
  work: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const started: Promise<Result>[] = [];
  for await (const item of items) {
    const result = work(item);
    // A failure is reported when its turn comes, if anyone is still listening.
    result.catch(() => {});
    if (started.push(result) >= width) yield* started.splice(0, 1);
  }
  yield* started;
}
