/** A set of 64-bit fingerprints. A `Set` of strings would take ten times the memory and the time. */
export class Seen {
  size = 0
  private slots = new Int32Array(2048)

  /** Returns whether it is new. */
  add(low: number, high: number): boolean {
    const { slots } = this
    const [mask, marked] = [slots.length - 1, low | 1]
    let slot = (high << 1) & mask
    for (; slots[slot] !== 0; slot = (slot + 2) & mask)
      if (slots[slot] === marked && slots[slot + 1] === high) return false
    slots[slot] = marked
    slots[slot + 1] = high
    if (++this.size * 3 > slots.length) this.grow()
    return true
  }

  private grow(): void {
    const old = this.slots
    this.slots = new Int32Array(old.length * 2)
    this.size = 0
    for (let slot = 0; slot < old.length; slot += 2)
      if (old[slot] !== 0) this.add(old[slot] ?? 0, old[slot + 1] ?? 0)
  }
}
