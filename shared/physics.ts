import { z } from 'zod'

const figure = (value: number): z.ZodDefault<z.ZodNumber> => z.number().positive().max(1e6).default(value)
const mayBeZero = (value: number): z.ZodDefault<z.ZodNumber> => z.number().min(0).max(1e6).default(value)

/**
 * The fixed figures of the simulated yard: textbook values and our assumptions, not measurements.
 * A yard file may override any of them; the shipped yards do not. Resistances are in N/kN.
 */
export const physicsSchema = z.strictObject({
  gravityMps2: figure(9.81),
  rotatingMassPerAxleKg: mayBeZero(430),

  goodRunnerMean: mayBeZero(1.4),
  goodRunnerSd: mayBeZero(0.35),
  middleRunnerMean: mayBeZero(2.4),
  middleRunnerSd: mayBeZero(0.5),
  badRunnerMean: mayBeZero(3.4),
  badRunnerSd: mayBeZero(0.7),
  leastResistance: mayBeZero(0.8),
  resistanceAtMinus10: mayBeZero(2),
  resistanceAtMinus40: mayBeZero(3),
  startingResistance: mayBeZero(2),

  airDensityKgM3: mayBeZero(1.25),
  firstWagonDragAreaM2: mayBeZero(7.5),
  otherWagonDragShare: mayBeZero(0.2),

  headPerPointM: mayBeZero(0.008),
  headPerDegreeM: mayBeZero(0.0076),
  passageSd: mayBeZero(0.25),

  retarderStepN: figure(6000),
  retarderMostShareOfWeight: figure(0.25),
  proportionalShareOfWeight: figure(0.13),
  retarderDelayS: figure(0.3),
  retarderFrictionSd: mayBeZero(0.1),

  tracksPerSkateMan: z.int().min(1).default(3),
  walkingSpeedMps: figure(1.5),
  skateShareOfAxleWeight: figure(0.17),
  skatePlacingSdM: mayBeZero(5),

  trackRetarderM: figure(12),
  trolleyMostKg: figure(300_000),
  trolleyPushMps: figure(0.9),
  trolleyReturnMps: figure(2),
  dowtyRetardsAboveMps: figure(1),
  dowtyRetardingJ: figure(1200),
  dowtyIdlingJ: mayBeZero(40),
  dowtyBoostJ: figure(500),
  huberBrakeM: figure(30),
  huberShareOfWeight: figure(0.1),
  huberFullFromMps: figure(3),
  huberPropulsion: figure(6),
  huberPropelsBelowMps: figure(1),

  freeLengthStepM: figure(25),
  radarNoiseMps: mayBeZero(0.05),
  radarDelayS: mayBeZero(0.1),
  circuitOccupyS: mayBeZero(0.1),
  circuitClearS: mayBeZero(0.2),

  pushSlowMps: figure(0.8),
  pushQuickMps: figure(1.2),
  pushRadioMps: figure(1.7),
  pusherGainMps2: figure(0.1),
  pusherBrakeMps2: figure(0.2),
  pusherReactionS: mayBeZero(1.5),
})

export type Physics = z.infer<typeof physicsSchema>

export const WEATHERS = {
  summer: { temperatureC: 15, headWindMps: 0 },
  winter: { temperatureC: -10, headWindMps: 5 },
} as const

export type WeatherName = keyof typeof WEATHERS

export const weatherSchema = z.strictObject({
  temperatureC: z.number().min(-40).max(40),
  headWindMps: z.number().min(-15).max(15),
  snow: z.boolean().optional(),
  /** Heavy snow blinds optical circuits. */
  heavySnow: z.boolean().optional(),
  /** Nothing below the hump can be seen from the tower. */
  fog: z.boolean().optional(),
})

export type Weather = z.infer<typeof weatherSchema>
