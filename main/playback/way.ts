interface Knot {
  timeMs: number
  placeDm: number
}

/** Where something has been, as the fewest straight lines that pass within a tolerance of every sighting. */
export class Way {
  private readonly toleranceDm: number
  private readonly kept: Knot[] = []
  private latest: Knot | undefined
  /** The slopes from the last kept knot that pass all the sightings since. */
  private slopes = { least: -Infinity, most: Infinity }

  constructor(toleranceM: number) {
    this.toleranceDm = toleranceM * 10
  }

  get hasMoved(): boolean {
    return this.kept.length > 1 || this.kept[0]?.placeDm !== this.latest?.placeDm
  }

  pass(timeMs: number, placeM: number): void {
    const knot = { timeMs, placeDm: Math.round(placeM * 10) }
    const { latest } = this
    this.latest = knot
    if (!latest) return void this.kept.push(knot)
    const slope = this.slopeTo(knot, 0)
    if (slope < this.slopes.least || slope > this.slopes.most || timeMs === latest.timeMs) {
      if (timeMs === latest.timeMs && knot.placeDm === latest.placeDm) return
      this.keep(latest)
      // A leap, as when a new train is brought.
      if (timeMs === latest.timeMs) return this.keep(knot)
    }
    // What stands still must not be seen to creep.
    const toleranceDm = knot.placeDm === latest.placeDm ? 0 : this.toleranceDm
    this.slopes.least = Math.max(this.slopes.least, this.slopeTo(knot, -toleranceDm))
    this.slopes.most = Math.min(this.slopes.most, this.slopeTo(knot, toleranceDm))
  }

  knots(): readonly Knot[] {
    const { kept, latest } = this
    return latest && latest.placeDm !== kept.at(-1)?.placeDm ? [...kept, latest] : kept
  }

  /** A new way that begins where this one ends. */
  goOn(): Way {
    const way = new Way(this.toleranceDm / 10)
    if (this.latest) way.pass(this.latest.timeMs, this.latest.placeDm / 10)
    return way
  }

  private keep(knot: Knot): void {
    const last = this.kept.at(-1)
    if (last?.timeMs !== knot.timeMs || last.placeDm !== knot.placeDm) this.kept.push(knot)
    this.slopes = { least: -Infinity, most: Infinity }
  }

  private slopeTo({ timeMs, placeDm }: Knot, offsetDm: number): number {
    const from = this.kept.at(-1) ?? { timeMs, placeDm }
    return (placeDm + offsetDm - from.placeDm) / (timeMs - from.timeMs)
  }
}
