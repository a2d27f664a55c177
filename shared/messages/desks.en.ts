/** What the tower says at a plug board or a lever desk, and of yards. */
export const desksEn = {
  notOnThisDesk: 'This desk has no such control.',
  noSuchRow: 'There is no row {row}: the plug board has {count}.',
  rowInUse: 'Cut {cut} is already on its way with the plug in row {row}, and keeps its route.',
  nothingToPlug: 'Every waiting cut that has a row already has a plug in it.',
  plugDiffers:
    'Row {magazine} is now plugged for track {stored}, but the bill has track {track} for cut {cut}.',
  emptyRow: 'Row {magazine} has no fresh plug, so cut {cut} has no route. Plug it, then signal the pusher.',
  semiAutomaticNeedsOff: 'The track buttons need automatic shunting to be off.',
  letCutsRunIn: 'Wait until the cuts are in their tracks.',
  trainOnHump:
    'The train is on its way over the hump. Pull it back, or finish it, before the other hump is chosen.',
  junctionNotSet: 'Point {point} does not yet lie for the chosen hump.',
  pointIsLocal: 'Point {point} is released for local working. Take it back with its key.',
  outLocal: 'Point {point} is released for local working.',
  pointTrailed:
    'Point {point} has been trailed, and does not lie as its lever stands. Put the lever to agree.',
  leversNotLined: 'The levers do not line the way to track {track}.',
  conductorWorksSignal:
    'The hump conductor works this signal. The tower can only put it to stop, or ask him.',
  conductorGave_slow: 'The conductor has signalled the engine to push slowly.',
  conductorGave_quick: 'The conductor has signalled the engine to push quicker.',
  conductorGave_pull: 'The conductor has signalled the engine to pull back.',
  trimmerAtWork:
    'The trimmer signal shows “trim”, so the hump signal is at stop while the train is near the crest.',
  batteryTookOver: 'The mains have failed. The battery has taken over.',
  adviceOnBattery:
    'It lasts about eight hours. Dial 160 about the mains; the maintainer can connect a locomotive.',
  say_throwLocally: 'Throw point {subject} by its own switch.',
  say_connectLocomotive: 'Connect a locomotive to charge the battery.',
  heardNotReleased: 'Point {point} is not released for local working.',
  heardThrownLocally: 'I have thrown point {point}.',
  heardLocomotiveCharges: 'The locomotive is connected, and charges the battery.',
  heardNoCharging: 'This yard has no connection for that.',
  heardSnowInBeam:
    'Circuit {subject} is sound. The snow breaks its beam, and it will work again when the snow eases.',
  heardWaitsForConductor: 'I go when the conductor’s signal says so.',
  hintPlug: 'Press “Plug from bill”, or plug row {magazine} for track {track}.',
  hintPlugDiffers:
    'Row {magazine} is plugged for track {stored}, but cut {cut} is for track {track}. Move the plug, or signal if you mean it.',
  hintTrackButton: 'Press the button of track {track}, to lay the route for cut {cut}.',
  hintSortedPlug:
    'The pusher holds wagons that are not to be humped. Take them away, or press “Plug from bill” and have them set in.',
  hintSortedLevers:
    'The pusher holds wagons that are not to be humped. Take them away, or line the levers and have them set in.',
  hintTakeBack: 'Point {point} is released for local working. Turn its key back.',
  hintWaitForJunction: 'Wait until point {point} lies for the chosen hump.',
  hintLever_plus: 'Put the hump’s lever {point} normal, for cut {cut}.',
  hintLever_minus: 'Put the hump’s lever {point} reverse, for cut {cut}.',
  hintStopToSpace: 'Stop the pusher, so that cut {cut} does not catch cut {ahead} up.',
  hintWaitToSpace: 'Wait until cut {ahead} is in its track.',
  hintSlowForLevers: 'Go back to 1× first. No hand keeps up with the levers at a higher speed.',
  slowedForLevers: 'The train is at the crest, and the clock is back at 1× for the levers.',
  hintLine: 'Throw lever {point}, to line the way to track {track}.',
  hintTrailed: 'Point {point} has been trailed. Throw its lever, so that the two agree.',
  hintRetarderLever: 'Put retarder lever {retarder} to {step}, for cut {cut}.',
  hintStopForLever: 'Put the signal to stop: point {point} cannot be thrown for cut {cut}.',
  hintAskPush: 'Ask the hump conductor to push.',
  hintAskPull: 'Ask the hump conductor to pull back.',
  hintConductor: 'The conductor is about to give the signal.',
  hintConnectLocomotive: 'The battery is low. Ring the maintainer, and have a locomotive connected.',
  lessonPlug: 'Put a plug in row {row}, under track {track}.',
  lessonTrackButton: 'Press the button at the end of track {track}.',
  noSuchYard: 'There is no yard “{yard}”.',
  yardInvalid: '{file} is not a valid yard: {problems}.',
  yardIdTaken: 'The id “{id}” belongs to {other}. Give the yard another name or id.',
  yardFileIdTaken: '{file} is passed over: its id “{id}” belongs to {other}.',
  tooManyYards: 'The data folder can have at most {most, plural, one {# yard} other {# yards}}.',
  yardStalls:
    'In winter a bad runner stops {figure} m short of clearing the points to track {track} (tracks where it stalls: {tracks}). Raise the hump.',
  yardNotHeld:
    'A good runner cannot be held: fully braked, it enters track {track} at {figure} m/s (tracks where it is too fast: {tracks}). Lower the hump, or add brakes.',
  yardTrackTooSteep:
    'A good runner cannot be held in track {track}: its fall takes it from 1 to {figure} m/s (tracks that steep: {tracks}). Ease the fall, or add Dowty units.',
  lessonLever: 'Throw lever {point}: click it, or type its number and press Enter.',
  lessonRetarderLever: 'Put retarder lever {retarder} to {setting}.',
  hintApproach: 'The train is on its way to the crest. Speeding up shortens the wait.',
}
