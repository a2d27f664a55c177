import type { PlantCommand } from '../../../shared/plant/commands.ts'
import type { Plant } from '../assemblies/plant.ts'
import { isInside, legOf, type Train } from '../traffic/train.ts'
import { areaFor } from './areas.ts'
import { boardsFor } from './boards.ts'
import type { Round } from './round.ts'
import { stretchFor } from './stretch.ts'
import { tidyUp } from './tidy-up.ts'
import { wayFor } from './ways.ts'

export interface Move {
  command: PlantCommand
  /** The train that the move is for. Null for a move that tidies up. */
  train: string | null
}

/**
 * What a dispatcher would do next at the machine, if anything. It keeps nothing between calls, so a person can
 * take over or hand back at any moment. It never gives permission to pass a signal.
 */
export function nextMove(plant: Plant): Move | null {
  const round: Round = { plant, claimed: new Set() }
  const trains = plant.traffic.trains.filter(({ isWrecked }) => !isWrecked)
  const movesBy = (commandsFor: (round: Round, train: Train) => PlantCommand[]): Move[] =>
    trains.flatMap((train) =>
      commandsFor(round, train).map((command) => ({ command, train: train.service.train })),
    )
  const moves = [
    ...movesBy(stretchFor),
    ...movesBy(boardsFor),
    ...movesBy(serve),
    ...tidyUp(round).map((command) => ({ command, train: null })),
  ]
  const isAccepted = ({ command }: Move): boolean => {
    const decision = plant.decide(command)
    return 'carryOut' in decision && !decision.idle
  }
  return moves.find(isAccepted) ?? null
}

/** Trains come in by each end in turn, so what is set for any but the first would only be in its way. */
function serve(round: Round, train: Train): PlantCommand[] {
  if (!isInside(train)) {
    if (round.claimed.has(train.from)) return []
    round.claimed.add(train.from)
  }
  return legOf(train).by === 'hand' ? areaFor(round, train) : wayFor(round, train)
}
