const MARK =
  '{cause, select, label {label {mark}} un {UN {mark}} other {class {mark}}}{zone, select, none {} other { in hazard zone {zone}}}'
const RULE = `${MARK}{except, select, none {} other { other than {except}}}`
const TREATMENT =
  '{treatment, select, noHump {no-hump} alone {careful, as a cut of its own} careful {careful} other {normal}}'
const EXCESS =
  '{cause, select, length {it is {figure} m long, and the hump takes at most {most} m} axleGap {its axles are {figure} m apart, and this hump can follow at most {most} m} rigidAxles {it has {figure, plural, one {# axle} other {# axles}} under one rigid body, and the hump takes at most {most}} other {it has {figure, plural, one {# axle} other {# axles}}, and the hump takes at most {most}}}'
const WAGON = '{by, select, cut {cut {cut} of train {train}} other {wagon {wagon}}}'

/** Dangerous goods, restrictions and the cover of no-hump wagons. Part of the tower's catalogue. */
export const goodsEn = {
  // The yard's table
  ruledByTable: `The yard’s rule for ${MARK} makes it ${TREATMENT}.`,
  ruledByHump: `The hump cannot take it: ${EXCESS}.`,
  wagonBeyondHump: `Wagon {wagon} is no-hump: ${EXCESS}.`,
  goodsRule: RULE,
  treatment: TREATMENT,
  goodsRuleSet: `{by} set the dangerous-goods rule for ${RULE}: ${TREATMENT}.`,
  goodsRuleRemoved: `{by} removed the dangerous-goods rule for ${RULE}, which was: ${TREATMENT}.`,
  goodsRulesAreDefaults:
    'The rules for dangerous goods are defaults, and no substitute for the railway’s own.',
  goodsWithoutClass:
    'Wagon {wagon} has dangerous goods ({goods}) of no known class, so the yard’s rules cannot place it. Give its class.',
  goodsWithoutZone:
    'Wagon {wagon} has toxic goods ({goods}) of no known hazard zone, and the yard’s rules depend on that. Add it, such as “zone A”.',
  tooNearInTrack:
    'In track {track}, wagon {wagon} (class {placard}) will stand {distance} m from wagon {other} (class {otherPlacard}). In a train, RID 7.5.3 asks for {least} m, two two-axle wagons, or one with four axles or more between them.',
  cutIsHuge:
    'Cut {cut} is {length} m long and weighs {weight} t, so it may stall or run too far. Part it into shorter cuts if you can.',
  tooNearExplosives:
    'Wagon {wagon} (class {placard}) is {distance} m from wagon {other} (class {otherPlacard}). RID 7.5.3 asks for {least} m, two two-axle wagons, or one with four axles or more between them.',

  // Restrictions that were not understood
  restrictionOpen: 'Wagon {wagon} has a restriction that is not understood: “{restriction}”.',
  listUndecided: 'Not decided: “{restriction}”.',
  restrictionUndecided:
    '{file}: wagon {wagon} has a restriction that is not understood: “{restriction}”. Decide it in the bill’s editor, or on the command line with --decide.',
  restrictionDecided: `{by} decided the restriction “{restriction}” on wagon {wagon} of train {train}: ${TREATMENT}.`,
  restrictionDecidedByFlag: `The restriction “{restriction}” on wagon {wagon} was decided with --decide by {by}: ${TREATMENT}.`,
  restrictionLeftBill:
    '{by} took wagon {wagon} out of train {train}, with its restriction “{restriction}” undecided.',

  // Covering a no-hump wagon
  heldForCover:
    'Cut {cut} is held: it would strike a no-hump wagon in track {track}. Have it set in, or give it another track.',
  hintCover:
    'Cut {cut} must not roll against the no-hump wagon in track {track}. Press “Set in”, or give it another track.',
  hintWaitToCover:
    'Cut {cut} is to be set in behind the no-hump wagon in track {track}. Wait until its way is clear and the track is at rest.',
  trackUncovered:
    'A no-hump wagon is nearest the hump in track {track}. Nothing may roll there until it is covered.',
  trackCovered: 'Cuts may roll into track {track} again.',
  trackNotUncovered: 'The tower knows of no uncovered no-hump wagon in track {track}.',
  outUncovered: 'Track {track} has a no-hump wagon that is not covered.',
  did_releaseTrack: 'Confirm that track {track} no longer has an uncovered no-hump wagon.',

  // Incidents
  goodsImpact: `Dangerous goods in an impact at {speed} m/s {place, select, way {on the way to} other {in}} track {track}: ${WAGON} with {goods}.`,
  goodsOverrun: `Dangerous goods in an overrun in track {track}: ${WAGON} with {goods}.`,
  goodsDerailed: `Dangerous goods in a derailment at point {point}, on the way to track {track}: ${WAGON} with {goods}.`,
  adviceGoods:
    'Keep people away, and follow the railway’s emergency plan. Have the wagons checked for leaks and damage before they are moved.',
  goodsIncident: 'Dangerous goods',
  goodsIncidents: 'Incidents with dangerous goods',
  goodsBrought: 'Dangerous goods brought to the hump',
  goodsDecisions: 'Rules and restrictions',
  goodsInTrain: 'Train {train}, cut {cut}, wagon {wagon}: {goods}.',
  goodsHeading: 'Goods',
  goodsNotHumped: 'not in {track} yet',

  // The planner
  planPartsGroup:
    'Wagons {first} and {second} must stay together, but are for different stations. Give them one station, or let them be parted.',
  tripPartsGroup: 'Trip {number}, {trip}, parts wagons that must stay together.',
  tripSetsIn: 'Set in: nothing may roll.',
  tripCovers: 'Set in: a no-hump wagon stands nearest in track {track}.',
  tripRollsAlone: 'It rolls as a cut of its own.',
  tripNotes: 'Trip {number}, {trip}: {notes}',
  wagonNotes: 'Wagon {wagon}: {notes}',
  specialWagons: 'Wagons that need attention',
  sortedTrainBreaks: 'In the sorted train: {finding}',
} as const
