/** So much at once, and then so much each second. */
export class Allowance {
  private readonly most: number
  private readonly perSecond: number
  private left: number
  private countedAtMs = performance.now()

  constructor(most: number, perSecond: number) {
    this.left = this.most = most
    this.perSecond = perSecond
  }

  /** Returns whether there was enough. */
  take(cost = 1): boolean {
    const nowMs = performance.now()
    this.left = Math.min(this.most, this.left + (this.perSecond * (nowMs - this.countedAtMs)) / 1000)
    this.countedAtMs = nowMs
    if (this.left < cost) return false
    this.left -= cost
    return true
  }
}
