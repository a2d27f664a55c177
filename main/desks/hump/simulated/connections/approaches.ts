import type { Plant, Service } from '../../../../../shared/plant/schema.ts'

/** The rail is longer than any track, so that one plant serves them all. */
const RAIL_M = 3000
export const DWARF_IN_M = -40

/**
 * The two ways by which the signal box's engine reaches a track. Metres are counted from the track's far end on
 * the one, and from the connection on the other. The box's own points are not simulated.
 */
export const APPROACHES: Plant = {
  name: 'Approaches',
  panel: 'litDiagram',
  speedMps: 8.3,
  startsAt: '00:00',
  lines: [
    {
      id: 'far',
      row: 0,
      fromM: -RAIL_M,
      circuits: [
        ['track', 60],
        ['ladder', 120],
        ['line', 160],
      ],
      west: { id: 'hump', use: 'out' },
      east: { id: 'ladder', use: 'both' },
    },
    {
      id: 'side',
      row: 1,
      fromM: -80,
      circuits: [
        ['beside', DWARF_IN_M],
        ['junction', 0],
        ['yard', RAIL_M],
      ],
      west: { id: 'beside', use: 'both' },
      east: { id: 'far end', use: 'out' },
    },
  ],
  links: [],
  blocks: [],
  signals: [
    { id: 'farIn', kind: 'dwarf', on: 'far', atM: 120, facing: 'west' },
    { id: 'farOut', kind: 'dwarf', on: 'far', atM: 60, facing: 'east' },
    { id: 'in', kind: 'dwarf', on: 'side', atM: DWARF_IN_M, facing: 'east' },
    { id: 'out', kind: 'dwarf', on: 'side', atM: 0, facing: 'west' },
  ],
  crossings: [],
  areas: [],
  stands: [],
  platforms: [],
  boards: [],
  routes: [
    { from: 'farIn', to: 'hump', needs: ['bar'] },
    { from: 'farOut', to: 'ladder' },
    { from: 'in', to: 'far end', needs: ['box'] },
    { from: 'out', to: 'beside', needs: ['desk'] },
  ],
  timetable: [],
  diagram: { scale: [], labels: [] },
}

export const ENGINE_M = 12

/** The signal box's engine. The wagons are in its way, so it never gets to the end of its first leg. */
export function engineBy(way: 'far' | 'side'): Service {
  const [from, toward] = way === 'far' ? ['ladder', 'hump'] : ['beside', 'far end']
  const legs = [toward, from].map((to) => ({ to, by: 'dwarfs' as const }))
  return { train: 'V', kind: 'shunt', lengthM: ENGINE_M, at: '00:00', from, legs }
}
