/** Indexes a list where the index is known to be good, and fails loudly if it is not. */
export function at<T>(list: ArrayLike<T>, index: number): T {
  const item = list[index]
  if (item === undefined) throw new RangeError(`No item ${index} among ${list.length}`)
  return item
}

export function last<T>(list: ArrayLike<T>): T {
  return at(list, list.length - 1)
}
