/** Guesses are told apart to this share of their range. */
const GRADES = 2048

/** The moves that lead to one cost, cut back to the most promising whenever there are too many. */
export class Shortlist {
  count = 0
  /** A move was let go for want of room. */
  hasDropped = false
  parents = new Int32Array(64)
  moves = new Int32Array(64)
  private guesses = new Float32Array(64)
  private worstGuess = Infinity
  private readonly keeps: number

  constructor(keeps: number) {
    this.keeps = keeps
  }

  add(parent: number, move: number, guess: number): void {
    if (guess >= this.worstGuess) return
    if (this.count === this.moves.length) this.sort(Math.min(this.count * 4, this.keeps * 2 + 64))
    this.parents[this.count] = parent
    this.moves[this.count] = move
    this.guesses[this.count++] = guess
  }

  /** Puts the best first, by counting, and equals in the order in which they came. */
  sort(capacity = this.count): void {
    const { count, parents, moves, guesses } = this
    let [least, most] = [Infinity, -Infinity]
    for (let index = 0; index < count; index++) {
      least = Math.min(least, guesses[index] ?? 0)
      most = Math.max(most, guesses[index] ?? 0)
    }
    const grades = Math.min(GRADES, count)
    const scale = (grades - 1) / (most - least || 1)
    const places = new Int32Array(grades + 1)
    for (let index = 0; index < count; index++) {
      const above = ((((guesses[index] ?? 0) - least) * scale) | 0) + 1
      places[above] = (places[above] ?? 0) + 1
    }
    for (let grade = 1; grade < grades; grade++)
      places[grade] = (places[grade] ?? 0) + (places[grade - 1] ?? 0)
    this.parents = new Int32Array(capacity)
    this.moves = new Int32Array(capacity)
    this.guesses = new Float32Array(capacity)
    for (let index = 0; index < count; index++) {
      const guess = guesses[index] ?? 0
      const grade = ((guess - least) * scale) | 0
      const place = places[grade] ?? 0
      places[grade] = place + 1
      this.parents[place] = parents[index] ?? 0
      this.moves[place] = moves[index] ?? 0
      this.guesses[place] = guess
    }
    if (count <= this.keeps) return
    this.count = this.keeps
    this.worstGuess = this.guesses[this.keeps] ?? 0
    this.hasDropped = true
  }
}
