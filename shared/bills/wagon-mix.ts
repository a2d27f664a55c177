/** `classic` has the wagons that the yard was built for: light two-axle ones, or coal cars. `modern` has today's. */
export const WAGON_MIXES = ['classic', 'modern'] as const
export type WagonMix = (typeof WAGON_MIXES)[number]

/** The sizes of the reference train and the modern train. */
export const USUAL_TRAINS = { classic: { wagons: 50, cuts: 35 }, modern: { wagons: 32, cuts: 24 } } as const
