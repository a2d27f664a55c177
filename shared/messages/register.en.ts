/** What the tower says of its register and at a handover. Codes and their parameters are stored in the log. */
export const registerEn = {
  // The steps of a wagon's story
  stepArrived: 'Came to the hump in train {train}, in cut {cut} for track {billed}.',
  stepBilledAgain:
    '{place, select, track {Drawn out of track {track}, and billed} other {Billed anew}} in train {train}, in cut {cut} for track {billed}.',
  stepWithPusher:
    '{place, select, track {Drawn out of track {track}} other {Kept with the pusher}}, in train {train}.',
  stepReached: 'Reached track {track}.',
  stepNotSeen: 'Not seen into any track.',
  stepStalled: 'Stopped among the points, at circuit {circuit}.',
  stepAmongPoints: 'Stands among the points.',
  stepFetched: 'Set into track {track} by the crew.',
  stepFound: 'Read out by the crew on track {track}.',
  stepFoundByShunter: 'Found by the shunter among the wagons that he coupled on.',
  stepMissing: 'Not found by the crew on track {track}.',
  stepPlacedForPlan: 'Put on track {track} for a plan.',
  stepUnbilled: 'Came over the hump with no bill. The figures are the wires’, and may be of several wagons.',
  stepCameAgain:
    'Came again while the register had it {place, select, track {on track {track}} hump {at the hump} other {among the unlocated}}. It is counted once.',
  stepLeft:
    'Left {place, select, track {track {track}} hump {the hump} other {the yard}}{by, select, train { in train {train}} box { with the signal box’s engine} crew { with the yard crew} other {}}.',
  stepLeftWithPusher: 'Left with the pusher, in train {train}.',
  stepWithdrawn: 'Taken away from the hump with train {train}, which is still to be humped.',
  stepTakenForRepair: 'Rerailed, and taken out of the yard for repair.',
  stepMoved: '{place, select, track {Moved in the register to track {track}.} other {Marked as unlocated.}}',
  stepEntered: 'Entered by hand on track {track}.',
  stepDescribed: 'Its facts were corrected from “{before}” to “{after}”.',
  stepReaddressed: 'Re-addressed from {before} to {destination}.',
  stepHeld: 'Held.',
  stepReleased: 'Released from its hold.',
  stepDefective: 'Marked as defective.',
  stepRepaired: 'No longer defective.',
  stepInStock:
    'Listed {place, select, track {on track {track}} hump {at the hump} other {among the unlocated}} when stock was taken.',
  stepNotInStock:
    'Gone from {place, select, track {track {track}} hump {the hump} other {the yard}} when stock was taken.',
  stepNewYard:
    'Stood {place, select, track {on track {track}} hump {at the hump} other {among the unlocated}} when the simulated yard was made.',
  stepYardReplaced:
    'Gone from {place, select, track {track {track}} hump {the hump} other {the yard}}, since the simulated yard was made anew.',
  stepBeforeRegister: 'Was in the yard before the register began.',
  stepBackAtHump: 'Back at the hump, as the yard was taken from the log.',
  stepRebuilt: 'Set into track {track}, as the yard was taken from the log.',
  stepNotKept:
    'Gone from {place, select, track {track {track}} hump {the hump} other {the yard}}, since the yard had no place for it when it was taken from the log.',
  stepBillNotKept: 'Was at the hump when the program stopped, and may have been moved since.',
  stepTrackGone: 'Its track is no longer in the yard’s file.',
  // Refusals
  noSuchWagon: 'The register has no wagon {wagon} in the yard.',
  wagonIsTwice:
    'The register has the number {wagon} twice. Choose the wagon in the Yard view, or name it by its key.',
  wagonIsRegistered:
    'The register has wagon {wagon} already, {place, select, track {on track {track}} hump {at the hump} other {among the unlocated}}. Move it, if it stands elsewhere.',
  wagonsThereAlready: 'The register has it so already.',
  wagonsAsTheyWere: 'That would change nothing.',
  wagonsAtHump:
    '{count, plural, one {Wagon} other {Wagons}} {numbers} {count, plural, one {is} other {are}} in the train at the hump. Hump the train, or take it away and change its bill.',
  noRoomInRegister: 'Track {track} has {free} m left, and this needs {length} m.',
  wagonAmongPoints: 'Wagon {wagon} has not come clear into a track. Have the crew fetch its cut.',
  trackInUse: 'An engine is at work in track {track}, or wagons foul its head. Wait, or have it closed up.',
  wagonsStillRolling:
    'In a simulated yard the wagons move with the register. Put the signal to stop, and let the cuts come in first.',
  clearPointsFirst: 'Wagons stand among the points. Have the crew clear them first.',
  wagonIsUnlocated: 'Nobody knows where wagon {wagon} stands. Place it in the register first.',
  wagonNotFound: 'The shunter does not find that wagon on track {track}.',
  setOutWhere: 'Choose another track for wagon {wagon}, or give the sorting plan a repair track.',
  wagonsPastSorting:
    '{count, plural, one {Wagon} other {Wagons}} {numbers} can no longer be given another track on the bill. Set {count, plural, one {it} other {them}} out afterwards.',
  onlyHeldWagons:
    'Every wagon on track {track} is held or defective, and the crew leaves such wagons standing.',
  heldWagonsInTrain:
    '{count, plural, one {Wagon} other {Wagons}} {numbers} {count, plural, one {is} other {are}} held or defective, and must not leave. Release {count, plural, one {it} other {them}}, or set the train in.',
  noRegisterThen: 'The register had not begun at that time.',
  noRegisterAtStation: '{name} is a station with no hump, and has no register of wagons.',
  noHandoverToRead: 'There is no handover to acknowledge.',
  stockRepeats:
    '{source, select, file {{file}, line {line}} bill {{file}, wagon {line}} other {Wagon {line} of the stock}}: wagon {wagon} is listed twice, first {source, select, file {on line} other {as number}} {first}. No stock has been taken.',
  stockNoSuchTrack:
    '{source, select, file {{file}, line {line}} bill {{file}, wagon {line}} other {Wagon {line} of the stock}}: there is no track {track} at {yard}. No stock has been taken.',
  stockWithoutTrack:
    '{source, select, file {{file}, line {line}} bill {{file}, wagon {line}} other {Wagon {line} of the stock}}: the wagon has no track. No stock has been taken.',
  stockOverflows:
    '{source, select, file {{file}, line {line}} bill {{file}, wagon {line}} other {Wagon {line} of the stock}}: track {track} overflows here. Its wagons are {length} m long, and it is {most} m from end to end. No stock has been taken.',
  stockTooMany:
    '{source, select, file {{file}, line {line}} bill {{file}, wagon {line}} other {Wagon {line} of the stock}}: a stock has at most {most, plural, one {# wagon} other {# wagons}}. No stock has been taken.',
  // News
  stockTaken: 'Stock has been taken: {count, plural, one {# wagon} other {# wagons}}.',
  stockTakenBefore:
    '{by} has taken stock since the last shift ({why}). The yard begins with that list of {count, plural, one {# wagon} other {# wagons}}.',
  stockNotKept:
    'The stock of {count, plural, one {# wagon} other {# wagons}} that {by} took ({why}) does not fit the yard’s file any more, and has been left out. Take stock again.',
  stockLacksNotable:
    'The list lacks {count, plural, one {# wagon} other {# wagons}} with dangerous goods, a hold or a defect, which will count as gone: {numbers}.',
  registerCorrected:
    'The register has been corrected for {count, plural, one {wagon} other {wagons}} {numbers}.',
  wagonsHeld:
    '{count, plural, one {Wagon} other {Wagons}} {numbers} {count, plural, one {is} other {are}} held, and will leave in no train.',
  wagonsDefective:
    '{count, plural, one {Wagon} other {Wagons}} {numbers} {count, plural, one {is} other {are}} marked as defective, and will leave in no train.',
  heldWagonsLeft:
    '{count, plural, one {Wagon} other {Wagons}} {numbers} {count, plural, one {has} other {have}} left, though held or defective.',
  expectedCorrected:
    'Wagon {wagon} of the waiting train {train} {did, select, holdWagonsOn {is held} holdWagonsOff {is released} markDefectiveOn {is marked as defective} markDefectiveOff {is no longer defective} other {is re-addressed to {destination}}}. By {by}: {why}',
  wagonsComeAgain:
    '{count, plural, one {Wagon} other {Wagons}} {numbers} {count, plural, one {is} other {are}} on this bill, but the register has {count, plural, one {it} other {them}} {place, select, track {on track {track}} unlocated {as unlocated} other {in the yard}} already. Check the numbers. Each is counted once, and moves when it is humped.',
  defectiveForRepair:
    '{count, plural, one {Wagon} other {Wagons}} {numbers} {count, plural, one {is} other {are}} defective, and billed for the repair track {track}.',
  defectiveWithoutTrack:
    '{count, plural, one {Wagon} other {Wagons}} {numbers} {count, plural, one {is} other {are}} defective, but the sorting plan has no repair track.',
  defectiveKeepsTrack:
    '{count, plural, one {Wagon} other {Wagons}} {numbers} could not be billed for the repair track {track} now. Set {count, plural, one {it} other {them}} out in the Yard view when the train stands.',
  trainBilledAgain:
    'Train {train} has a new bill, with {count, plural, one {wagon} other {wagons}} {numbers} for track {track}. Its cuts are numbered anew, so tell the uncoupler.',
  registerIsIncomplete:
    'No stock has been taken, so wagons may stand in the yard that the register does not have.',
  // The handover
  handFouled: 'Track {track} is fouled at its {end, select, far {far end} other {hump end}}.',
  handGoods:
    '{place, select, track {Track {track}} hump {At the hump} other {Unlocated}}: {text}, in {count, plural, one {# wagon} other {# wagons}} ({numbers}).',
  handHeld:
    '{place, select, track {Track {track}} hump {At the hump} other {Unlocated}}: {count, plural, one {# wagon} other {# wagons}} held ({numbers}): {text}',
  handDefective:
    '{place, select, track {Track {track}} hump {At the hump} other {Unlocated}}: {count, plural, one {# wagon} other {# wagons}} defective ({numbers}): {text}',
  handUnlocated: '{count, plural, one {# wagon} other {# wagons}} unlocated: {numbers}.',
  handDoubles: '{count, plural, one {# wagon} other {# wagons}} both in the yard and on a bill: {numbers}.',
  handTrackJob:
    'The crew is {job, select, pull {sending away the wagons of} other {closing up}} track {track}.',
  handCutJob: 'The crew is {job, select, rerail {rerailing} other {fetching}} cut {cut}.',
  handPusherAway: 'The pusher is on a trip to track {track}.',
  handCollection: 'The signal box is fetching the wagons of track {track}.',
  handPlan: 'A plan is being worked for train {train}.',
  handErrands:
    '{count, plural, one {# errand that was given by telephone is} other {# errands that were given by telephone are}} not done yet.',
  handTrainAtHump:
    'Train {train} is at the hump, with {cuts, plural, one {# cut} other {# cuts}} left and {routes, plural, one {# route} other {# routes}} stored.',
  handWaitingTrain: 'Train {train} waits, with {wagons, plural, one {# wagon} other {# wagons}}.',
  handBooked:
    'Train {train} has {count, plural, one {# wagon} other {# wagons}} booked, on {places, plural, one {track} other {tracks}} {tracks}.',
  handTimetabled: 'Train {train} at {at}, for {to}.',
  goodsKept:
    'The bill has no dangerous goods for {count, plural, one {wagon} other {wagons}} {numbers}, but the register has, and they are kept. If the bill is right, correct the facts in the Yard view.',
  stockLacksGoods:
    'The list says nothing of dangerous goods, so {count, plural, one {the wagon that is} other {the # wagons that are}} new to the register will count as having none: {numbers}.',
  stockLacksFigures:
    'The list lacks lengths or weights, so usual figures are assumed for {count, plural, one {the wagon that is} other {the # wagons that are}} new to the register.',
  stockAtHump:
    '{source, select, file {{file}, line {line}} bill {{file}, wagon {line}} other {Wagon {line} of the stock}}: wagon {wagon} is in the train at the hump. Hump that train or take it away first. No stock has been taken.',
} as const
