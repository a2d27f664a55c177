type AllOf<Parts extends readonly object[]> = Parts extends readonly [
  infer First,
  ...infer Rest extends object[],
]
  ? First & AllOf<Rest>
  : unknown

/** One catalogue of several. Spreading thousands of keys takes five times as long, at every start of a program or a page. */
export function joined<const Parts extends readonly object[]>(...parts: Parts): AllOf<Parts> {
  return Object.assign(Object.create(null), ...parts) as AllOf<Parts>
}
