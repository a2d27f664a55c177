/** What the tower says of its timetable and its marshalling plan. Codes and their parameters are stored in the log. */
export const marshallingEn = {
  // Why a wagon is left behind
  leftTooLate: 'It comes {minutes} min before train {train} leaves, and needs {needed}.',
  leftTooNear: 'The protective distance cannot be kept in train {train}.',
  leftTrainTooLong: 'Train {train} would be too long.',
  leftTrainTooHeavy: 'Train {train} would be too heavy.',
  leftTrackTooShort: 'Train {train} would be longer than its track holds.',
  leftNoLaterTrain: 'No train for {destination} leaves after it has come.',
  leftDefective: 'It is defective: {why}',
  leftHeld: 'It is held: {why}',
  leftNoSuchTrain: 'Its bill names train {train}, which is not to leave. Book it on another.',
  leftNoDestination: 'It has no destination.',
  leftNotServed: 'No coming train serves {destination}.',
  leftUnlocated: 'It is unlocated.',
  leftNoRoom: 'The yard has no room to sort it into train {train}.',
  leftNotInPlace: 'It was not in train {train} in time.',
  // What a train breaks
  breachLength: 'It is {length} m long, and may be {most} m.',
  breachWeight: 'It weighs {weight} t, and may weigh {most} t.',
  breachBrakes: 'Its brake percentage is {percent}, and must be {least}.',
  breachBrakesUnknown: 'Its brake percentage must be {least}, but a wagon’s braked weight is not known.',
  breachOrder: 'Wagon {wagon} is out of station order.',
  breachStranger: 'Wagon {wagon} is not booked on it.',
  breachDistance: 'Wagons {wagon} and {other} lack their protective distance.',
  breachLacks: 'It lacks {count, plural, one {# booked wagon} other {# booked wagons}}.',
  // Why a train is late
  lateReported: 'It was not reported ready in time for its brake test.',
  lateByArrival:
    'Train {train} comes at {comes}. After {steps, plural, one {that run} other {# runs}} over the hump, this train is complete at {time}.',
  lateByTracks:
    'The hump must wait for a track to be free. After {steps, plural, one {# more run} other {# more runs}} over it, this train is complete at {time}.',
  lateByHump:
    'The hump has {steps, plural, one {# run} other {# runs}} to make, with no pause, before this train is complete at {time}.',
  // What has changed in the plan
  changeMisses: '{count, plural, one {Wagon} other {Wagons}} {numbers} will now miss train {train}.',
  changeLate:
    'Train {train} will now leave {minutes, plural, =0 {on time} one {# minute late} other {# minutes late}}.',
  changeTrack: 'Train {train} is formed on track {track}, and not on {before}.',
  changeGains: 'Train {train} has {count, plural, one {# more wagon} other {# more wagons}}.',
  changePullOuts: '{count, plural, one {# pull-out is} other {# pull-outs are}} left, in place of {before}.',
  changeOnlyTracks: 'Only the order of the work, or the tracks that wagons wait on, has changed.',
  // The plan’s next move
  labelBring: 'Bring train {train}',
  labelPullOut: 'Pull out track {track}',
  labelPulledOut: 'Track {track} is pulled out',
  labelReady: 'Report {train} ready',
  labelHasLeft: 'Train {train} has left',
  labelDecide: 'Decide on train {train}',
  labelSkip: 'Skip to {time}',
  labelWait: 'Wait until {time}',
  moveBring: 'Bring train {train} to the hump. The plan gives its bill the tracks.',
  movePullOut:
    'Have the pusher pull out {wagons, plural, one {# wagon} other {# wagons}} from track {track}, to be humped again.',
  moveConfirmPullOut:
    'Have the nearest {wagons, plural, one {wagon} other {# wagons}} of track {track} drawn back behind the weigh rail, and then confirm it.',
  moveReady: 'Train {train} is complete on track {track}. Report it ready, for coupling and the brake test.',
  moveConfirmLeft: 'Train {train} is due to leave track {track}. Confirm it when it has left.',
  moveDecide: 'Train {train} breaks a limit or a rule. Decide on the board whether it may leave.',
  moveWaitArrival: 'Nothing is due until train {train} comes, at {time}.',
  moveWaitReady: 'Nothing is due until {time}, when train {train} is to be reported ready.',
  moveWaitDeparture: 'Nothing is due until train {train} leaves, at {time}.',
  hintPlanning: 'The plan is being checked against the yard.',
  hintTimetableDone: 'The plan has nothing more to do. The board shows what is left.',
  hintWagonsRunIn: 'Let the wagons come to rest in their tracks.',
  hintBarForTrain: 'The train on track {track} is complete. Bar the track, so that no cut can reach it.',
  // News
  timetableSaved:
    '{by} has saved the timetable: {arrivals, plural, one {# arrival} other {# arrivals}} and {departures, plural, one {# departure} other {# departures}}.',
  timetableRemoved: 'The timetable is no longer in force. The sorting plan gives the tracks again.',
  timetableHandedBack: 'You have taken over, and the timetable is no longer worked by itself.',
  planMade:
    'The plan forms {trains, plural, one {# train} other {# trains}}, with {pullOuts, plural, one {# pull-out} other {# pull-outs}}.',
  planMadeAnew: 'The plan has been made anew. The board shows what has changed.',
  planFailed: 'No plan could be made: {cause}',
  tooManyToPlan:
    'No plan is made for more than {most, plural, one {# wagon} other {# wagons}} at a time, and the yard and its bills have {count}.',
  clockSkipped: 'The timetable’s clock has been moved on to {time}.',
  trainReportedReady:
    'Train {train} is ready on track {track}, with {wagons, plural, one {# wagon} other {# wagons}}. It leaves at {time}.',
  trainLeavesByDecision:
    '{by} has decided that train {train} may leave with {count, plural, one {the breach} other {the # breaches}} just named: {why}',
  trainNoLongerReady: 'The wagons on track {track} have changed, so train {train} is no longer ready.',
  trainDeparted:
    'The signal box has consented, and train {train} has left track {track} with {wagons, plural, one {# wagon} other {# wagons}}, {late, plural, =0 {on time} one {# minute late} other {# minutes late}}.',
  trainConfirmedLeft:
    'Train {train} is confirmed to have left track {track} with {wagons, plural, one {# wagon} other {# wagons}}, {late, plural, =0 {on time} one {# minute late} other {# minutes late}}.',
  // Refusals
  noTimetable: 'No timetable is in force.',
  noSuchRun: 'The timetable has no such train, or no wagon is booked on it.',
  runIsOver: 'Train {train} has {kind, select, arrival {come to the hump} other {left}} already.',
  trainIsReady: 'Train {train} has been reported ready. Withdraw that first.',
  trainIsNotReady: 'Train {train} has not been reported ready, with those wagons on that track.',
  trainHasNoWagons: 'Train {train} has no wagon on track {track} yet.',
  trainNeedsDecision:
    'Train {train} has {count, plural, one {# breach} other {# breaches}} of a limit or a rule. It leaves only on a decision, with a reason.',
  notBeforeTime: 'Train {train} must not leave before {time}.',
  barFirst: 'Bar track {track} first, at the desk.',
  nothingToWaitFor: 'There is work to do now, or nothing more to wait for.',
  trackTakesNoTrain: 'Track {track} is closed, or is the repair track.',
  trackIsPinned: 'Track {track} is pinned for train {train}.',
  wagonMustStay: 'Wagon {wagon} is held or defective, and can be booked on no train.',
  tracksDoNotFitBill:
    'The bill has {wagons, plural, one {# wagon} other {# wagons}}, but {count, plural, one {# track is} other {# tracks are}} given.',
  onlyOnLink: 'That is only for a linked field. Here the pusher does it.',
  timetableChangedMeanwhile:
    'The timetable has been saved from another window since you opened it. Your edits are still here: undo them to see the other’s.',
  timetableRowsClash: 'Rows {first} and {second} are both train {train} on the same day.',
  timetableStationTwice: 'Train {train} has the station {station} twice.',
  tafNeedsParties: 'A TAF TSI message needs the codes of the two companies and the two locations.',
  tafWagonNumber:
    'TAF TSI takes only wagon numbers of 12 digits, and wagon {place} has “{wagon}”. Correct it in the Yard view.',
  tafTrainNumber: 'TAF TSI takes a train number of at most 8 characters, and this is “{train}”.',
  // A timetable’s file
  timetableNoHeading:
    '{file} has no heading of a timetable. It needs the columns train, and arrives or departs.',
  timetableNoTrains: '{file} has no trains.',
  timetableColumnTwice: '{file}, line {line}: two columns mean “{column}”.',
  timetableCellCount:
    '{file}, line {line}: the line has more cells than the heading. Put stations that are parted by commas in quotation marks, or part them by >.',
  timetableNoTrain: '{file}, line {line}: the train has no number.',
  timetableNoTime: '{file}, line {line}: train {train} neither arrives nor departs.',
  timetableBadTime: '{file}, line {line}: “{value}” is no time. Write it as 18:40, or as 2027-01-31 18:40.',
  timetableBadDate: '{file}, line {line}: “{value}” is no date, or could be two. Write it as 2027-01-31.',
  timetableSomeDates: '{file}, line {line}: other trains have a date, so this one needs one too.',
  timetableBadDays:
    '{file}, line {line}: “{value}” are no weekdays. Write them as Mon-Fri, as Mon Wed Sat, or as 1-5.',
  timetableNoStations: '{file}, line {line}: train {train} departs, but has no stations.',
  timetableBadFigure:
    '{file}, line {line}: {column} must be a number from {least} to {most}, but is “{value}”.',
  timetableBadRow: '{file}, line {line}: {cause}',
  timetableLinesClash: '{file}, line {line}: train {train} is on line {first} too, for the same day.',
  timetableLineStationTwice: '{file}, line {line}: the station {station} is named twice.',
  timetableTooLong:
    '{file}, line {line}: a timetable has at most {most, plural, one {# row} other {# rows}}.',
  timetableColumnUnread: '{file}: the column “{column}” is not read.',
  timetableLineUnread: '{file}, line {line}: “{value}” is not read.',
  handDeparture:
    'Train {train} leaves at {time}{track, select, none {} other {, and is ready on track {track}}}.',
  timetableCount:
    '{count, plural, =0 {None of the files is a timetable.} other {# of the files are timetables. Open one at a time.}}',
  timetableNextDay:
    '{file}, line {line}: train {train} is taken to come the next day, after all have left, since its time is before the first row’s. Put the earliest train first, or give dates.',
  changeElsewhere:
    'Train {train} does not stop where {count, plural, one {wagon {numbers} is} other {wagons {numbers} are}} bound for, and takes {count, plural, one {it} other {them}} to its last station.',
} as const
