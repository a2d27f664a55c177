// The checker's own reading of a station file. It imports nothing, and never looks at the route table.

const OTHER_WAY = { east: 'west', west: 'east' }
/** Points or scotch blocks this near the branch that a route does not use must protect it. */
const FLANK_M = 200

/**
 * Nodes joined by pieces of track. `node.east` lists the pieces that leave it eastward, and `piece.east` is the node at
 * a piece's east end. Levers, circuits, signals and crossings are numbered as the field numbers them.
 */
export class Track {
  pieces = []
  nodes = new Map()

  constructor({ lines, links, blocks, signals, crossings }) {
    this.circuits = [...new Set(lines.flatMap(({ circuits }) => circuits.flatMap(([name]) => name ?? [])))]
    for (const line of lines) this.#layLine(line, links, blocks)
    for (const link of links) this.#layLink(link)
    const hasPoint = (link) => [link.west, link.east].some((end) => isFork(this.#node(...end)))
    this.levers = links.filter(hasPoint).map(({ id, kind, west, east }, index) => {
      const lever = { id, index, isSpring: kind === 'spring', nodes: [] }
      lever.nodes = [west, east].map((end) => this.#node(...end)).filter(isFork)
      for (const node of lever.nodes) node.lever = lever
      return lever
    })
    for (const { on, atM, lever: id } of blocks) {
      const lever = this.levers.find((each) => each.id === id)
      lever.nodes.push(Object.assign(this.#node(on, atM), { lever, isBlock: true }))
    }
    this.signals = signals.map((row, index) => ({ ...row, index, node: this.#node(row.on, row.atM) }))
    for (const signal of this.signals) signal.node.signals.push(signal)
    this.crossings = crossings.map(({ id, atM, lines }, index) => {
      const isUnder = ({ line, west, east }) => lines.includes(line) && west.atM <= atM && atM < east.atM
      return { id, index, atM, pieces: this.pieces.filter(isUnder) }
    })
  }

  /** Where a signal leads as the points lie, to the next of its rank. `flaw` says why nothing may run there. */
  wayFrom(signal, lies) {
    const { facing } = signal
    const endsIt = (each) => each.facing === facing && (each.kind === 'main') === (signal.kind === 'main')
    const way = { signal, facing, pieces: [], needs: [], flaw: null, to: null }
    let node = signal.node
    while (!way.to && !way.flaw) {
      const [from, ahead] = [way.pieces.at(-1), node[facing]]
      const lie = node.lever && lies[node.lever.index]
      const next = ahead.length > 1 ? ahead.find(({ isLink }) => isLink === (lie === 'minus')) : ahead[0]
      if (!next) {
        if (node.end && node.end.use !== 'in') way.to = node.end.id
        else way.flaw = 'leads to no signal and no way out'
        break
      }
      if (node.lever && !(node.lever.isSpring && ahead.length === 1)) {
        const needed = node.isBlock || from.isLink || next.isLink ? 'minus' : 'plus'
        way.needs.push({ lever: node.lever, lie: needed, node, before: way.pieces.length })
        if (lie !== needed) way.flaw = `leads over points ${node.lever.id}, which are not at ${needed}`
      }
      way.pieces.push(next)
      node = next[facing]
      way.to = node.signals.find(endsIt)?.id ?? null
    }
    way.flank = flankOf(way)
    way.crossings = this.crossings.filter(({ pieces }) => pieces.some((piece) => way.pieces.includes(piece)))
    return way
  }

  /** Every way that the points can be laid for from a signal. */
  waysFrom(signal, lies = this.levers.map(({ isSpring }) => (isSpring ? 'plus' : null))) {
    const way = this.wayFrom(signal, lies)
    const open = way.needs.find(({ lever }) => lies[lever.index] === null)
    if (!open) return way.flaw ? [] : [way]
    return ['plus', 'minus'].flatMap((lie) => this.waysFrom(signal, lies.with(open.lever.index, lie)))
  }

  /** The piece under one of a simulated train's rails, found by where it is. */
  pieceAt({ line, west, east }) {
    const isAt = (node, { atM, row }) => node.atM === atM && node.row === row
    return this.pieces.find(
      (piece) => piece.line === line && isAt(piece.west, west) && isAt(piece.east, east),
    )
  }

  #layLine({ id, row, fromM, circuits, west, east }, links, blocks) {
    const places = [...links.flatMap((link) => [link.west, link.east]), ...blocks.map((b) => [b.on, b.atM])]
    const marks = [...circuits, ...places.filter(([on]) => on === id)].map(([, atM]) => atM)
    const nodes = [...new Set([fromM, ...marks])].sort((a, b) => a - b).map((atM) => this.#node(id, atM, row))
    for (const [index, node] of nodes.slice(1).entries()) {
      const [name] = circuits.find(([, toM]) => toM >= node.atM)
      this.#join(nodes[index], node, id, this.circuits.indexOf(name))
    }
    nodes[0].end = west
    nodes.at(-1).end = east
  }

  #layLink({ id, ...ends }) {
    const [west, east] = [this.#node(...ends.west), this.#node(...ends.east)]
    const middle = this.#node(`link ${id}`, (west.atM + east.atM) / 2, (west.row + east.row) / 2)
    this.#join(west, middle, null, west.west[0].circuit)
    this.#join(middle, east, null, east.east[0].circuit)
  }

  #node(on, atM, row) {
    const key = `${on} at ${atM}`
    if (!this.nodes.has(key))
      this.nodes.set(key, {
        atM,
        row,
        east: [],
        west: [],
        signals: [],
        lever: null,
        isBlock: false,
        end: null,
      })
    return this.nodes.get(key)
  }

  #join(west, east, line, circuit) {
    const piece = { west, east, line, circuit, isLink: line === null }
    this.pieces.push(piece)
    west.east.push(piece)
    east.west.push(piece)
  }
}

function isFork({ east, west }) {
  return east.length > 1 || west.length > 1
}

/** A lever that the way needs for itself, or that two of its points would want in different lies, can offer nothing. */
function flankOf({ needs, pieces }) {
  const offers = needs.flatMap(({ node, before }) =>
    ['east', 'west'].flatMap((side) =>
      node[side]
        .filter((piece) => node[side].length > 1 && !pieces.includes(piece))
        .flatMap((piece) => guardsAlong(piece, side, node.atM))
        .map((guard) => ({ ...guard, before })),
    ),
  )
  return offers.filter(
    ({ lever, lie }) =>
      needs.every((need) => need.lever !== lever) &&
      offers.every((offer) => offer.lever !== lever || offer.lie === lie),
  )
}

function guardsAlong(piece, side, fromM) {
  const node = piece[side]
  if (Math.abs(node.atM - fromM) > FLANK_M) return []
  if (node.isBlock) return [{ lever: node.lever, lie: 'plus' }]
  if (node[OTHER_WAY[side]].length > 1 && !node.lever.isSpring)
    return [{ lever: node.lever, lie: piece.isLink ? 'plus' : 'minus' }]
  return node[side].flatMap((next) => guardsAlong(next, side, fromM))
}

/** Whether two ways share track, other than as a main signal does with the dwarfs along it. */
export function areInConflict(one, other) {
  if (!one.pieces.some((piece) => other.pieces.includes(piece))) return false
  const isAlong = (main, dwarf) =>
    main.signal.kind === 'main' &&
    dwarf.signal.kind === 'dwarf' &&
    main.facing === dwarf.facing &&
    dwarf.pieces.every((piece) => main.pieces.includes(piece))
  return !isAlong(one, other) && !isAlong(other, one)
}
