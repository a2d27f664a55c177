/** What the tower says of the yard that one shift leaves to the next. */
export const carryOverEn = {
  uncleanStopFromLog:
    'Shift {shift} was cut off. The yard has been taken from the log, so any cut that had not reached its track is back at the hump. All signals are at stop.',
  uncleanStopAtStation:
    'Shift {shift} was cut off. The station has been taken from the log. All signals are at stop.',
  keptInPoints:
    '{wagons, plural, one {# wagon} other {# wagons}}{numbers} {wagons, plural, one {stands} other {stand}} stalled or derailed among the points. The circuits there will show as suspect until the yard crew has cleared them.',
  keptWithoutRoom:
    'Track {track} now has {free} m free, and the train at the hump has {length} m for it. Make room, or the cuts that do not fit will be held.',
  keptCutsAtHump:
    '{count, plural, one {Cut {cuts} was} other {Cuts {cuts} were}} rolling when the program was closed, and {count, plural, one {is} other {are}} back at the hump.',
  keptOutOfPoints:
    '{wagons, plural, one {# wagon} other {# wagons}}{numbers} stood among the points, in a place that could not be kept, and {wagons, plural, one {has} other {have}} been set into track {track}.',
  keptElsewhereShort:
    'Track {from} no longer holds all its wagons. {wagons, plural, one {# wagon} other {# wagons}}{numbers} {wagons, plural, one {has} other {have}} been moved to track {track}.',
  keptElsewhereGone:
    'The yard no longer has track {from}. {wagons, plural, one {# wagon} other {# wagons}}{numbers} {wagons, plural, one {has} other {have}} been moved to track {track}.',
  notKeptWagonsShort:
    'Track {from} no longer holds all its wagons, and no other track has room. {wagons, plural, one {# wagon} other {# wagons}}{numbers} {wagons, plural, one {has} other {have}} been taken out of the yard.',
  notKeptWagonsGone:
    'The yard no longer has track {from}, and no other track has room. {wagons, plural, one {# wagon} other {# wagons}}{numbers} {wagons, plural, one {has} other {have}} been taken out of the yard.',
  notKeptHump:
    'The yard file no longer has a hump. {wagons, plural, one {# wagon} other {# wagons}}{numbers} {wagons, plural, one {has} other {have}} been taken out of the yard.',
  keptCutForOtherTrack:
    'Cut {cut} was billed for track {from}, which the yard no longer has. It is now for track {track}.',
  notKeptRoutes:
    '{routes, plural, one {# stored route} other {# stored routes}} could not be kept, since the yard or its desk has changed. Take the routes from the bill again.',
  notKeptFault:
    'The fault at {place} has been left out, since that place is gone or something else stands there.',
  notKeptJob: 'A job of the yard crew has been called off, since its wagons no longer stand as they did.',
  notKeptPlan:
    'The plan for train {train} has ended, since the log keeps only where its wagons stand. Plan again from there.',
  notKeptErrands:
    'The errands that had been given by telephone have ended, since the log does not keep how far they had come. Ring again.',
  notKeptEngine: 'The signal box’s engine has gone back, since the log does not keep where it was.',
  keptTrainComesAgain: 'Train {train} comes in again, since the log keeps no train’s place or route.',
  notKeptTrain: 'Train {train} has been left out, since the timetable no longer has it.',
  notKeptYard:
    'The yard of shift {shift} is neither in the log nor in a saved desk that can be read, so this is a new one.',
  yardReplaced:
    'This is a new yard, as was asked for. The wagons of the last one are gone, and its shifts stay in the log.',
  yardAndTrainReplaced:
    'This is a new yard, as was asked for. The wagons of the last one are gone, with train {train}, and its shifts stay in the log.',
  keptDespiteFlags:
    'The yard goes on as it was left, so {flags} had no effect. For a new yard, start with --new-yard, or ask for one when you sign on.',
  adviceCarryOver: 'See how the yard stands before you go on.',
}
