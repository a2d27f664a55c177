import { billsEn } from './bills.en.ts'
import { callsEn } from './calls.en.ts'
import { carryOverEn } from './carry-over.en.ts'
import { classEn } from './class.en.ts'
import { collectionEn } from './collection.en.ts'
import { courseEn } from './course.en.ts'
import { desksEn } from './desks.en.ts'
import { deviceEn } from './device.en.ts'
import { goodsEn } from './goods.en.ts'
import { joined } from './joined.ts'
import { marshallingEn } from './marshalling.en.ts'
import { plannerEn } from './planner.en.ts'
import { plantEn } from './plant.en.ts'
import { registerEn } from './register.en.ts'

const own = {
  // Setup panel
  noSuchTrack: 'There is no track {track} in this yard.',
  noSuchMagazine: 'There is no magazine {magazine}: this desk has {count}.',
  magazineLoaded:
    'Magazine {magazine} already holds track {track}. Cancel it first, or select another with Mv.',
  magazineAlreadyEmpty: 'Magazine {magazine} is already empty. Select the one to cancel with Mv.',
  cutAlreadyRolling: 'Cut {cut} is already on its way with the route from magazine {magazine}, and keeps it.',
  individualNeedsAutomaticOff: 'IR needs automatic shunting to be off.',
  cutHasNoMagazine: 'Only a cut that is waiting, and has a magazine or a row, can be given another track.',
  noCutsWaiting: 'No cut is waiting at the hump.',
  nothingToStore: 'Every waiting cut that has a magazine already has a route in it.',
  keyDiffers: 'Magazine {magazine} now holds track {stored}, but the bill has track {track} for cut {cut}.',
  routeDiffers: 'The route is laid to track {stored}, but the bill has track {track} for cut {cut}.',
  noRoute: 'Cut {cut} has no route. Switch automatic shunting on, or key its track with IR.',
  emptyMagazine:
    'Magazine {magazine} is empty, so cut {cut} has no route. Store one, then signal the pusher.',

  // Automatic panel
  noSuchGroup: 'There is no track group {group}.',
  noSuchPoint: 'There is no point {point}.',
  noSuchCircuit: 'There is no circuit {circuit}.',
  noSuchRetarder: 'There is no retarder {retarder}.',
  groupNotProtected: 'Group {group} is not protected: its dwarf signals are not at stop.',
  groupInUse: 'A cut is on its way to group {group}.',
  groupNotForHumping: 'Track {track} is in group {group}, whose switch is not turned for humping.',
  noGroupForHumping: 'No track group is turned for humping.',
  liesPlus: 'Point {point} already lies plus.',
  liesMinus: 'Point {point} already lies minus.',
  pointLocked: 'Point {point} is locked: circuit {circuit} is occupied.',
  pointStraddled: 'Point {point} is locked: cut {cut} stands over it.',
  pointTooLate: 'Point {point} is locked: it could not finish before cut {cut} reaches it.',
  lockedPointToPlus: 'Cut {cut} needs point {point} at plus, but suspect circuit {circuit} locks it.',
  lockedPointToMinus: 'Cut {cut} needs point {point} at minus, but suspect circuit {circuit} locks it.',
  failedPointToPlus: 'Cut {cut} needs point {point} at plus, but the point has failed.',
  failedPointToMinus: 'Cut {cut} needs point {point} at minus, but the point has failed.',
  wayBlocked: 'Cut {other} has stalled in the way of cut {cut}.',
  emergencyStopHolds: 'The emergency stop holds the signal at stop until it is reset in the yard.',
  fuseIsBlown: 'A fuse is blown. Have it replaced first.',
  overrideToPlus: 'Point {point} was thrown to plus with button 17. The counter reads {counter}.',
  overrideToMinus: 'Point {point} was thrown to minus with button 17. The counter reads {counter}.',

  // What control reports
  lastCutGone: 'The last cut has left the hump.',
  misroute: 'Misroute: cut {cut} was ordered to track {ordered}, but reached track {reached}.',
  offTheBill: 'Misroute: cut {cut} went to track {reached} as the points lay. The bill has track {track}.',
  divertedByHand: 'Cut {cut} was ordered to track {ordered}, and sent to track {reached} by hand.',
  catchUp: 'Cut {cut} has caught up with cut {ahead} at point {point}.',
  stall: 'Cut {cut} has stalled in circuit {circuit}. The signal is at stop.',
  cutLost: 'Cut {cut} is no longer seen, after circuit {circuit}. The signal is at stop.',
  wrongUncoupling:
    'Wrong uncoupling: cut {cut} came with {counted, plural, one {# axle} other {# axles}}, but the bill has {billed}. The signal is at stop.',
  notParted:
    'Cut {cut} follows cut {ahead} with no gap: pushed on, it goes to the same track. The signal is at stop.',
  pointFailed: 'Point {point} did not finish its throw. The signal is at stop.',
  pointSound: 'Point {point} works again.',
  circuitSuspect: 'Circuit {circuit} is suspect: it shows occupied with no cut near.',
  pointCircuitSuspect:
    'Circuit {circuit} is suspect: it shows occupied with no cut near. Point {point} stays locked.',
  circuitSound: 'Circuit {circuit} shows clear again.',
  farEndFouled: 'A wagon fouls the far end of track {track}.',
  emergencyStop: 'Emergency stop from the yard. The signal is at stop.',
  emergencyStopReset: 'The emergency stop has been reset.',
  fuseBlown: 'A fuse has blown. The signal is at stop, and automatic shunting is off.',
  fuseReplaced: 'The fuse has been replaced.',

  // The simulated yard and its crew
  derailment: 'Cut {cut} has derailed at point {point}. The signal is at stop.',
  sideCollision: 'Cut {cut} has struck the side of cut {other} at point {point}. The signal is at stop.',
  hardCoupling:
    '{by, select, number {Wagon {wagon}} other {Cut {cut}}} struck the wagons {place, select, track {in track {track}} other {ahead}} at {speed} m/s.',
  ranToEnd:
    '{by, select, number {Wagon {wagon}} cut {Cut {cut}} other {A wagon}} ran into the stop block of track {track} at {speed} m/s.',
  pusherHeld: 'The pusher cannot move the wagons ahead of it. The signal is at stop.',
  closedUp: 'Track {track} has been closed up.',
  pulled:
    '{wagons, plural, one {# wagon} other {# wagons}} in track {track} {wagons, plural, one {has} other {have}} been sent away.',
  fetched: 'Cut {cut} has been set into track {track}.',
  takenForRepair: 'Cut {cut} has been rerailed and taken to the repair siding, as track {track} is full.',
  fetchFailed: 'The cut could not be fetched: track {track} has filled up. Have its wagons sent away first.',
  jobUnderWay: 'The crew is already at work there.',
  trackEmpty: 'Track {track} is empty.',
  trackFull: 'Track {track} has no room for cut {cut}. Have its wagons sent away first.',
  rerailFirst: 'Cut {cut} is derailed. Have it rerailed first.',
  notDerailed: 'Cut {cut} is on the rails. Have it fetched.',
  nothingToFetch: 'That cut does not stand in a wrong place.',
  crewInThePoints: 'The crew is at work among the points. Wait until it has finished.',
  crewInTrack: 'The crew is at work in track {track}, so cut {cut} must wait. The signal is at stop.',
  stopFirst: 'Put the signal to stop first, and let the train come to rest.',
  faultAlreadyThere: 'That fault is there already.',
  nothingToRepair: 'There is no such fault to repair.',

  // Trains
  trainReady: 'Train {train} stands before the hump. Wagons: {wagons}. Cuts: {cuts}.',
  trainWithdrawn: 'Train {train} has been taken away. Cuts not humped: {cuts}.',
  noTrain: 'No train stands before the hump.',
  trainUnfinished: 'Train {train} is partly humped. Finish it, or take it away, before the next one comes.',
  routesStored: 'Train {train} has routes stored. Hump it, or take it away, before the next one comes.',
  lackOfRoom:
    'Track {track} has {free} m free, and this train has {length} m for it. Have it closed up, or its wagons sent away.',
  pullBackFirst: 'The train stands over the crest. Signal it to pull back first.',
  cutOnHump: 'A cut is still on the hump. Wait until it has left.',

  // Cuts that must not roll
  noHumpNext: 'Cut {cut} must not roll, so the signal is at stop. Have the pusher set it in.',
  nothingToSetIn: 'The next cut need not be set in: it may roll.',
  pointsNotClear: 'Cut {cut} cannot be set in until the hump and the points are clear of other cuts.',
  trackNotAtRest: 'Wagons still roll in track {track}. Cut {cut} can be set in when they stand.',
  noRoomToSetIn: 'Track {track} has no room for cut {cut}. Have it closed up, or its wagons sent away.',
  settingIn: 'The pusher is out with cut {cut}. Wait until it is back behind the crest.',
  pointHeldForTrip: 'Point {point} is locked: the pusher is out with cut {cut}.',
  setDown: 'The pusher has set cut {cut} into track {track}. The signal is at stop.',
  pullBackNext: 'Cut {cut} has been set in. Signal the pusher to pull back.',
  pusherBack: 'The pusher is back behind the crest. The signal is at stop.',
  cutWithoutTrack: '{file}: cut {cut} has no track.',
  cutNotInPlan:
    '{file}: cut {cut} has no track, and the sorting plan has none for {destination}. Give it one in the Bills view.',
  cutPartsGroup:
    '{file}: cut {cut} would be parted from a wagon that it must stay with. Give them one track and one cut.',
  trainTooLong:
    '{file}: the train has {wagons, plural, one {# wagon} other {# wagons}}, and the hump takes {most} at a time.',
  cutForUnknownTrack: '{file}: cut {cut} is for track {track}, which this yard does not have.',
  cutMayNotRoll: '{file}: cut {cut} has a no-hump wagon, which must not roll. Take it out of the train.',
  cutTooLong: '{file}: cut {cut} is {length} m long, and track {track} holds {most} m.',
  axlesTooFarApart: '{file}: cut {cut} has axles {gap} m apart, and this hump can follow at most {most} m.',

  // The tower itself
  malformedCommand: 'The command is malformed: {cause}',
  overtakenByStop: 'A stop was given after this command, and has been taken first.',
  tooManyWaiting: 'This window has {most, plural, one {# command} other {# commands}} waiting already.',
  logFailed: 'The log cannot be written ({cause}). The signal is at stop, and only stop commands are taken.',
  logWorksAgain: 'The log can be written again.',
  displayLost: 'The desk’s display was closed or reloaded. The signal is at stop.',

  // Shifts, and what is handed over
  stoppedByHand: 'The operator put the signal to stop.',
  overrideThrown: 'Override {counter}: point {point} reached its end position.',
  overrideFailed: 'Override {counter}: point {point} did not reach its end position.',
  overrideReversed: 'Override {counter}: point {point} was ordered back before it arrived.',
  uncleanStop:
    'Shift {shift} was cut off. The desk is as at its last record, with the signal at stop and automatic shunting off.',
  yardNotKept: 'Shift {shift} was cut off. The counter goes on, but this shift has a new simulated yard.',
  logBehind:
    'The log lacks record {record} of shift {shift}, which this desk wrote. Has an older copy been put in its place?',
  signOnFirst: 'Nobody is signed on. Sign on first.',
  alreadySignedOn: '{name} is signed on, and must sign off first.',
  cutsStillRolling: 'Cuts are still rolling. Wait until they are in their tracks.',
  outEmergencyStop: 'The emergency stop is on.',
  outFuse: 'A fuse is blown.',
  outCircuit: 'Circuit {circuit} is out of order.',
  outPointCircuit: 'Circuit {circuit} is out of order, and locks point {point}.',
  outPoint: 'Point {point} is out of order.',
  outStalled: 'Cut {cut} of train {train} has stalled.',
  outDerailed: 'Cut {cut} of train {train} is derailed.',
  outMisrouted: 'Cut {cut} of train {train}, for track {track}, has wagons in track {reached}.',

  // Staff, reasons and reviews
  nameNeeded: 'Give a name, or say who you are.',
  notOnStaff: '{name} is not on the staff list.',
  pinNeeded: '{name} has a PIN. Type it.',
  pinWrong: 'That is not the PIN of {name}.',
  pinWait: 'Too many wrong PINs for {name}. Try again in {seconds} s.',
  pinMalformed: 'A PIN is {least} to {most, plural, one {# digit} other {# digits}}.',
  auditorNeeded: 'The staff list must have an auditor, since auditors keep it.',
  auditorsKeepStaff: 'Only an auditor can change the staff list. An operator can change their own PIN.',
  noSuchOverride: 'Record {record} is no override.',
  notYourOverride: 'That override was made by {name}, who alone can give its reason.',
  reasonNeedsText: 'Say in a few words what the reason was.',
  ownOverride: '{name} made this override, and cannot review it.',
  notAnAuditor: '{name} is not an auditor.',
  queryNeedsNote: 'Write what you want to know. The operator is shown it.',
  notWritten: 'Nothing was changed, since the log cannot be written ({cause}).',

  // Reading the log
  onlyReading: 'This log is open for reading only.',
  malformedRequest: 'The request is malformed: {cause}',
  requestFailed: '{cause}',
  noShifts: 'The log has no shifts yet.',
  noSuchShift: 'There is no shift {shift}. The latest is {latest}.',
  wagonNumberNeeded: 'Type a wagon’s number, or a part of it.',
  sealMalformed:
    'A seal is {most, plural, one {# character} other {# characters}}, 0-9 and a-f. The first {least, plural, one {is} other {# are}} enough.',
  tooBrokenToReport: 'The shift’s records are too badly changed to make a report. {problem}',
  backupExists: '{file} exists already, and has been left as it is. Name another file.',
  backupFailed: 'The backup {file} could not be written: {cause}.',
  alreadyUnderWay: 'That is under way already.',
  cancelled: 'Cancelled.',

  // The next step
  hintBringTrain: 'Bring a practice train, or open a bill of your own.',
  hintNextTrain: 'The train is humped. Bring another, or open a bill.',
  hintStore: 'Press “Store from bill”, or key the tracks by hand: cut {cut} is for track {track}.',
  hintSelectMagazine:
    'Press “Store from bill”, or select magazine {magazine} with Mv and key track {track} with Ma.',
  hintGroup: 'Turn the switch of track group {group} left, for humping.',
  hintAutomatic: 'Switch automatic shunting on.',
  hintIndividual: 'Key track {track}, to lay the route for cut {cut}.',
  hintSignal: 'Signal the pusher: push slowly, or push quicker.',
  hintDiffers:
    'Magazine {magazine} holds track {stored}, but cut {cut} is for track {track}. Correct it, or signal if you mean it.',
  hintPaused: 'The yard is paused. Press 1× to go on.',
  hintHumping: 'Watch the cuts roll. Esc stops the pusher.',
  hintPulling: 'The train is pulling back. Esc stops it.',
  hintSetIn: 'Cut {cut} must not roll. Press “Set in”, and the pusher takes it to its track.',
  hintWaitToSetIn: 'Cut {cut} must not roll. Wait until its way is clear and its track is at rest.',
  hintSettingIn: 'The pusher takes cut {cut} to track {track}. Speeding up shortens the wait.',
  hintPullBack: 'Press “Pull”, and the pusher comes back. It stops by itself behind the crest.',
  hintComingBack: 'The pusher is coming back. Speeding up shortens the wait.',
  hintFetch: 'Have cut {cut} fetched, under Yard crew.',
  hintPull: 'Track {track} has no room for cut {cut}. Have its wagons sent away, under Yard crew.',
  hintMakeRoom_pull:
    'Track {track} has no room for cut {cut}. Under “No room”, send its wagons away or choose another track.',
  hintMakeRoom_closeUp:
    'Track {track} has no room for cut {cut}. Under “No room”, have it closed up or choose another track.',
  hintStopForRoom: 'Stop the pusher: track {track} has no room for cut {cut}.',
  hintWaitForTrolley:
    'Wait until the trolley has taken its load down track {track}. Having the crew close the track up is quicker.',
  hintWaitForRoom: 'Wait until the wagons in track {track} have moved on or come to rest.',
  hintThrowBack:
    'Point {point} was thrown by hand, so cut {cut} goes to track {laid}, not {track}. Throw it back, or signal if you mean it.',
  hintWaitForThrow: 'Wait until point {point} has come to rest.',
  hintRerail: 'Have cut {cut} rerailed, under Yard crew.',
  hintWaitForCrew: 'Wait for the crew to finish. Speeding up shortens the wait.',
  hintLetCutsPass: 'Point {point} is out of order. Let the rolling cuts pass first.',
  hintTryPoint: 'Point {point} has been repaired. Throw it by hand, so that the desk sees it work.',
  slowForCareful:
    'Cut {cut} is braked lower, for a wagon’s sake. The signal shows slow until the next cut has room.',
  circuitDead:
    'Circuit {circuit} did not show cut {cut}, and is suspect. Point {point} stays locked. The signal is at stop.',
  pointSlow: 'Point {point} is slow to throw.',
  radarOut:
    'The radar of retarder {retarder} did not see cut {cut}. It brakes to a fixed, safe speed, by reckoning.',
  retarderWeak: 'Retarder {retarder} brakes much less than it is told to.',
  mainsFailed: 'The mains have failed. The signal is at stop.',
  batteryFlat: 'The battery is flat. The signal is at stop.',
  mainsBack: 'The mains are back.',
  mainsBackOnBattery: 'The mains are back. Switch the supply over from the battery.',
  noPower: 'Points and retarders have no power. Switch the supply over.',
  pointNotFree: 'There are wagons at point {point} already.',
  notPointCircuit: 'Only a point’s circuit can lose its shunt here, and {circuit} is none.',
  outMains: 'The mains have failed.',
  outRetarder: 'Retarder {retarder} is out of order.',
  hintAnswer: 'The telephone rings. Press the flashing key to answer.',
  hintWaitForCall: 'Wait until they ring back. Speeding up shortens the wait.',
  hintEmergencyStop: 'Ring the uncoupler, and have the emergency stop reset.',
  hintFuse: 'Ring the maintainer, and say that a fuse has blown.',
  hintRingMains: 'Dial 160, and ask the power station about the mains.',
  hintRingInspect: 'Ring the skate men, and have them see whether point {point} is clear.',
  hintRingClearPoint: 'A wagon stands in point {point}. Ring the yardmaster, and have it taken away.',
  hintRingCircuit: 'Ring the maintainer, and report circuit {circuit}.',
  hintRepairCircuit:
    'No cut stands where the desk shows one. Ring the maintainer, and report circuit {circuit}.',
  hintRepairPoint: 'Ring the maintainer, and report point {point}.',
  hintRingRetarder: 'Ring the maintainer, and report retarder {retarder}.',
  hintStopForPoint: 'Stop the pusher: a wagon may stand in point {point}.',
  hintStopForRetarder: 'Stop the pusher: retarder {retarder} does not brake as it should.',
  hintOverride: 'Point {point} is reported clear. Press 17, and throw it within five seconds.',
  hintBattery: 'The mains have failed. Switch the supply to the battery.',
  hintMains: 'The mains are on. Switch the supply back to them.',
  hintHeating: 'Snow will block the points. Turn the heating to {step}.',
  hintThaw: 'Point {point} is packed with snow. Wait for the heating to thaw it.',
  weighRailOut: 'The weigh rail gives no weights. The retarders brake to fixed, safe speeds.',
  weighRailSound: 'The weigh rail gives weights again.',
  catchUpForeseen: 'Cut {cut} would catch up with cut {ahead}, and must wait.',
  collisionForeseen: 'Cut {cut} would strike the side of cut {ahead} at point {point}, and must wait.',
  ledFromFull: 'Cut {cut} is led to track {track}, since track {ordered} has no room for it.',
  ledPastStalled:
    'Cut {cut} is led to track {track} and not {ordered}, since cut {other} is expected to stop in its way.',
  wagonDerailed: 'The wagon that stood in point {point} has derailed. The signal is at stop.',
  struckWagon: 'Cut {cut} has struck the side of a wagon that stood at point {point}. The signal is at stop.',
  clearWagonFirst:
    'A wagon that stood in a point is derailed. Ring the yardmaster, and have it taken away first.',
  hintWaitForAnswer: 'Wait until they answer.',
  hintRingWeighRail: 'Ring the maintainer, and report the weigh rail.',
  hintLetItDrawAway: 'Wait until cut {ahead} has drawn away. Cut {cut} would come too close to it.',
  outWeighRail: 'The weigh rail gives no weights.',
  heldForRoom: 'Cut {cut} is held: track {track} has no room for it.',
  heldForTrolley:
    'Cut {cut} is held: with it, the wagons in track {track} would be too heavy for the trolley.',
  heldForWagonsAtHead: 'Cut {cut} is held: it would strike the wagons at the head of track {track}.',
  adviceImpact: 'Wagons and loads may be damaged. Have them looked at before they leave.',
  adviceMakeRoom:
    'Make room in track {track}, or give the cut another track. Both are under “No room”, beside the bill.',
  stoppedAtHead: 'Cut {cut} seems to have stopped at the head of track {track}.',
  trolleyGaveUp:
    'The wagons in track {track} are too heavy for its trolley. Have the yardmaster close them up.',

  // The link to a device.
  linked: 'Linked to the device at {address}.',
  linkedToSimulator: 'Linked to the simulator at {address}.',
  linkSettled: 'The yard is at rest, and the desk can be worked. Nothing starts by itself.',
  linkUnreachable: 'The device cannot be reached ({cause}). The yard’s state is unknown.',
  linkSilent: 'The device is silent. The signal is at stop, and all circuits count as occupied.',
  linkClosed: 'The device has closed the link. The signal is at stop, and all circuits count as occupied.',
  linkNotObeyed:
    'The device does not hear the desk. The signal is at stop, and all circuits count as occupied.',
  linkException:
    'The device has refused a request, with Modbus exception {exception}. The yard’s state is unknown.',
  linkGarbled: 'The device’s answer cannot be understood. The yard’s state is unknown.',
  linkWrongYard: 'The device is not wired for {yard}: its map number is {has}, and should be {wanted}.',
  linkCountJumped: 'An axle counter has jumped. The signal is at stop.',
  linkIsDown: 'The link to the device is down, so the yard’s state is unknown.',
  linkIsSettling: 'Wagons may still be rolling. Wait until the circuits have been still for 20 seconds.',
  notOnLink: 'That belongs to the simulated yard, and cannot be done on a linked field.',
  linkedDeskNotKept:
    'Shift {shift} was cut off. The counter goes on, but the desk has no bill and no routes.',
  countLost:
    'The device has lost its count of axles, so the bill of train {train} is withdrawn. Cuts not humped: {cuts}.',
  billWithdrawn: 'The bill of train {train} is withdrawn. Cuts not humped: {cuts}.',
  pullBehindWeighRail:
    'Pull the train back behind the weigh rail, or its axles will not match the next bill.',
  noBillForTrain: 'The desk has no bill. Open that of the train at the hump first.',
  shunterKeysOn: 'One of the shunter’s keys is still turned from the last trip.',
  pointAstray: 'Point {point} is not detected as it was last thrown.',
  adviceLink: 'Check the device, its cable, and its address and unit number.',
  adviceWrongYard: 'Check the link’s address, yard and offsets against the wiring list.',
  adviceUnseen: 'It may roll unbraked: warn the yard. Have someone look where it is before you go on.',
  adviceCountLost:
    'Pull the train back behind the weigh rail. What is left of it is back in the queue: check that bill, and bring it.',
  hintLinkDown: 'Waiting for the device. The desk tries again every second.',
  hintLinkSettling:
    'The link is back. Until the yard is at rest, the retarders brake only by hand, not on A.',
  hintOpenBill: 'Open the bill of the train at the hump. It must stand behind the weigh rail.',
  hintPushOnLink: 'Signal the pusher. On a linked field the signal changes at once.',
  hintShunterKeys:
    'The pusher is away with cut {cut}. The shunter turns a key when it is set down, and another when the train is back.',
  deviceHasDesk: 'A desk is heard, and is obeyed.',
  deviceLostDesk: 'The desk is silent. The signal is at stop.',
  notDuringLinkedShift: 'Sign off first: this would hold up the link to the yard.',
  cutUnseen: 'Cut {cut} could not be followed into a track.',
  linkRefused: 'Nothing answers at that port. The yard’s state is unknown.',
  adviceLinkBack: 'That is over: the device is in contact again.',
  outLink: 'There is no contact with the device.',
  closedUnderCut: 'The shift was ended while cut {cut} was on its way.',
  cutAtCrest: 'Cut {cut} was about to leave the hump, and will be neither routed nor braked if it does.',
  cutUncounted: 'It is not known whether cut {cut} left the hump, since the axle count is lost.',
  adviceUncounted: 'Have someone look whether it is still in the train, before you open a bill of the rest.',
  hintHeedAlarm: 'Do as the alarm says, and then acknowledge it.',
  logOnNetwork:
    'The log is on a network drive, where it can be damaged. Close the program, and move the data folder to this computer.',
  stopKeyNotHeard:
    'The system will not pass Esc on while a menu or a dialog is open, so the signal has been put to stop.',
} as const

/** What the tower says. Codes and their parameters are stored in the log, so none is ever removed or renamed. */
export const towerEn = joined(
  own,
  billsEn,
  callsEn,
  carryOverEn,
  courseEn,
  classEn,
  collectionEn,
  desksEn,
  deviceEn,
  goodsEn,
  registerEn,
  marshallingEn,
  plannerEn,
  plantEn,
)
