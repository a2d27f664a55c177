/** What must hold whatever is pressed or broken. An engine that has gone wrong stops, and logs nothing untrue. */
export function invariant(holds: boolean, what: string): asserts holds {
  if (!holds) throw new Error(`The engine has gone wrong. It should hold that ${what}.`)
}
