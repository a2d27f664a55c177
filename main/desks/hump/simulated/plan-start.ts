import { at } from '../../../../shared/at.ts'
import type { BillWagon } from '../../../../shared/bill.ts'
import { ruledWagon, type YardRules } from '../../../../shared/goods/ruling.ts'
import { say, type Message } from '../../../../shared/message.ts'
import { sum } from '../../../../shared/numbers.ts'
import { check } from '../../../../shared/planner/check.ts'
import type { DrawOutCommand, WorkPlanCommand } from '../../../../shared/planner/commands.ts'
import { faultIn } from '../../../../shared/planner/obstacles.ts'
import { lackingRoom, roomNeeded } from '../../../../shared/planner/room.ts'
import { isPlain, startingOn, USUAL_COSTS, type Task, type Trip } from '../../../../shared/planner/task.ts'
import { trackNumbered } from '../../../../shared/yard/layout.ts'
import type { Engine } from '../../../engine/assemblies/engine.ts'
import { whyAway } from '../../../engine/control/routing/trip.ts'
import type { Wagon } from '../../../engine/simulation/wagon.ts'
import { lookOut } from '../../../engine/simulation/window.ts'
import { obstacleToDrawing, partedAs } from './drawing-out.ts'

export function taskIn({ cars, home, trips, trains, lowestNext }: WorkPlanCommand): Task {
  const named = [...trips, ...cars, ...(trains ?? [])].flatMap(({ track }) => track ?? [])
  return {
    cars: cars.map(({ wagon, ...car }) => ({ ...car, lengthM: wagon.lengthM })),
    tracks: [...new Set([home, ...named])].map((number) => ({ number })),
    home,
    trains,
    lowestNext,
    costs: USUAL_COSTS,
  }
}

/** The coupling at `index`, with the uncouplings that follow it as its bill. */
export function drawOutFor(trips: readonly Trip[], index: number): Required<DrawOutCommand> {
  const { track, cars } = at(trips, index)
  const end = trips.findIndex(({ couples }, each) => each > index && couples)
  const cuts = trips
    .slice(index + 1, end < 0 ? undefined : end)
    .map((trip) => ({ track: trip.track, wagons: trip.cars }))
  return { type: 'drawOut', track, wagons: cars, cuts }
}

/** Why the yard cannot take the plan now, or a function that gives its wagons, standing where they start. */
export function startFor(
  engine: Engine,
  command: WorkPlanCommand,
  rules: YardRules,
): Message | (() => Wagon[]) {
  const { layout, simulation, control } = engine
  const task = taskIn(command)
  const fault = faultIn(task)
  if (fault) return fault
  const { problems, stands } = check(task, command.trips)
  if (problems[0]) return problems[0]
  if (command.trips.length === 0) return say('planHasNoTrips')
  if (!command.isStanding && !isPlain(task)) return say('planNeedsRealWagons')
  const home = trackNumbered(layout, command.home)
  const unknown = task.tracks.find(({ number }) => !trackNumbered(layout, number))
  if (!home || unknown) return say('noSuchTrack', { track: unknown?.number ?? command.home })

  const billed = command.cars.map(({ wagon }) => ruledWagon(wagon, rules))
  for (const [index, { couples, track }] of command.trips.entries()) {
    if (!couples) continue
    const after = at(stands, index + 1)
    const held = after.held.map((car) => at(billed, car))
    const beyond =
      billed[
        at(
          after.tracks,
          task.tracks.findIndex(({ number }) => number === track),
        ).at(-1) ?? -1
      ]
    const obstacle = obstacleToDrawing(
      layout,
      beyond,
      held,
      partedAs(held, drawOutFor(command.trips, index).cuts ?? [], track),
    )
    if (obstacle) return say(obstacle.code, { file: command.train, ...obstacle.params })
  }

  if (control.router.trip) return whyAway(control.router.trip)
  if (simulation.train.cuts.length > 0) return say('planNeedsHump')
  const standing: Wagon[] = []
  for (const track of layout.tracks) {
    const cars = startingOn(task, track.number)
    if (cars.length === 0) continue
    if (
      control.speed.runs.length > 0 ||
      simulation.crew.isInTrack(track.number) ||
      simulation.stock.onTrack(track).some(({ speedMps }) => speedMps !== 0)
    )
      return say('planNeedsRest', { track: track.number })
    const nearest = simulation.stock.wagonsOn(track).slice(-cars.length)
    const isAsPlanned =
      nearest.length === cars.length &&
      cars.every((car, place) => isLike(at(nearest, place).billed, at(billed, car)))
    if (command.isStanding && !isAsPlanned) return say('planNotStanding', { track: track.number })
    for (const [place, wagon] of nearest.entries()) standing[at(cars, place)] = wagon
  }
  const needs = roomNeeded(task, stands, command.isStanding)
  const [lack] = lackingRoom(needs, lookOut(simulation, layout).yardState)
  if (lack) return say('planLacksRoom', { track: lack.track, free: lack.freeM, length: lack.neededM })
  if (command.isStanding) return () => standing

  // No further in than the plan needs, since the pusher must go all the way for it.
  const neededM = Math.max(
    sum(billed, ({ lengthM }) => lengthM),
    at(needs, 0).neededM,
  )
  const inHome = simulation.stock.onTrack(home)
  return () =>
    simulation.placeTrain(billed, home, Math.min(home.headM + neededM, inHome.at(-1)?.rearM ?? Infinity))
}

function isLike(a: BillWagon, b: BillWagon): boolean {
  return a.id === b.id && Math.abs(a.lengthM - b.lengthM) + Math.abs(a.weightT - b.weightT) < 0.01
}
