const TRACK_RETARDER = { kind: 'trackRetarder', fromM: 222 }

/** Each kind of track equipment, as it would be fitted at Gävle. */
export const EQUIPMENT = {
  'Track retarders and trolleys': [TRACK_RETARDER, { kind: 'trolley' }],
  'Track retarders alone': [TRACK_RETARDER],
  'Skate men': [{ kind: 'skateMen' }],
  'Rope trolleys alone': [{ kind: 'trolley' }],
  'Dowty units': [
    { kind: 'dowty', fromM: 222, toM: 272, retardersPerM: 1, boostersPerM: 1 },
    { kind: 'dowty', fromM: 272, toM: 737, retardersPerM: 0.2, boostersPerM: 1.2 },
  ],
  'Huber brakes and propulsion': [{ kind: 'huber', fromM: 207 }],
}
