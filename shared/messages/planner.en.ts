/** What the planner and its checker say, and the tower while a plan is worked. */
export const plannerEn = {
  planBadGroup:
    '"{word}" is no group. Write a station and its wagons, such as 4x3, or only the station for one wagon.',
  planBadStation: '"{word}": stations are numbered from 1 to 999.',
  planEmptyGroup: '"{word}" has no wagons.',
  planNoCars: 'The train has no wagons. Write its groups, such as 4x3 7x2 1.',
  planTooManyCars: 'The planner takes at most {most, plural, one {# wagon} other {# wagons}}.',
  planBadTrack:
    '"{word}" is no track. Write 10, a rising range such as 10-14, 10:8 for room for 8 wagons, or 10:120m.',
  planTrackTwice: '"{word}" names a track that is listed already.',
  planNoTracks: 'Name the tracks that may be used, such as 10-14.',
  planTooManyTracks: 'The planner takes at most {most, plural, one {# track} other {# tracks}}.',
  planBadTrip:
    '"{word}" is no trip. Write 10+18 to take 18 wagons from track 10, or 11-3 to leave 3 on track 11.',
  planTooManyTrips: 'A plan has at most {most, plural, one {# trip} other {# trips}}.',
  planHomeNotListed: 'The home track, {track}, is not among the tracks.',
  planHomeTooShort:
    'The train cannot stand on its home track: track {track} has no room for {cars, plural, one {# wagon of {length} m} other {# wagons of {length} m in all}}.',
  planOneTrack: 'Wagons cannot change places on one track. At least two are needed.',
  planNoRoomBeside: 'There is too little room: no track but the home track, {track}, holds a single wagon.',
  planOutOfReach:
    'There is too little room. The locomotive may hold {pullLimit, plural, one {# wagon} other {# wagons}} and the other tracks {room}, so the {cars, plural, one {furthest can never be reached, and it is} other {furthest # can never be parted, and they are}} out of order.',
  planNoneExists: 'No plan exists: every way has been tried, and the room or the pull limit is too small.',
  planNoneFound:
    'No plan was found in the time, though there may be one. Allow more room, a higher pull limit or more time.',
  tableLacksRoom: 'The table method has no plan: its rows are too long for these tracks.',
  tableLacksTracks: 'The table method has no plan: under this pull limit it needs more tracks.',
  tripUnknownTrack: 'Trip {number} ({trip}) is impossible: track {track} is not among the tracks.',
  tripMovesNothing: 'Trip {number} ({trip}) moves no wagon.',
  tripTooFewOnTrack:
    'Trip {number} ({trip}) is impossible: track {track} has {has, plural, one {# wagon} other {# wagons}}.',
  tripTooFewApart:
    'Trip {number} ({trip}) is impossible: {has, plural, one {# wagon waits} other {# wagons wait}} apart.',
  tripTooFewHeld:
    'Trip {number} ({trip}) is impossible: the locomotive holds {has, plural, one {# wagon} other {# wagons}}.',
  tripPastPullLimit:
    'Trip {number} ({trip}) is impossible: the locomotive holds {has, plural, one {# wagon} other {# wagons}}, and the pull limit is {most}.',
  tripPastTrackCars:
    'Trip {number} ({trip}) is impossible: track {track} has room for {most, plural, one {# wagon} other {# wagons}}, and would have {has}.',
  tripPastTrackLength:
    'Trip {number} ({trip}) is impossible: track {track} is {most} m long, and would have {has} m of wagons.',
  tripReachesBehind:
    'Trip {number} ({trip}) reaches for wagons that stand behind {cars} more on track {track}. The plan works only if the rest of the train waits apart.',
  planLeavesCars: 'The train is not whole: track {track} still has {cars} of its wagons.',
  planLeavesRest:
    'The train is not whole: it lacks the {cars, plural, one {wagon that waits} other {# wagons that wait}} apart.',
  planWrongOrder:
    'The final order is wrong: station {station} stands nearer the locomotive than station {other}. Far end first, the train is {train}.',
  drawingOut: 'The pusher is fetching wagons from track {track}. Wait until it is back behind the crest.',
  pointHeldForDrawing: 'Point {point} is locked: the pusher is fetching wagons from track {track}.',
  humpBeforeDrawing: 'Cut {cut} is still to be humped. The pusher can fetch wagons when its bill is done.',
  cutsBeforeDrawing:
    'The pusher can fetch wagons when it stands still, and every cut is well inside its track.',
  crewWhereDrawing: 'The crew is working in track {track}.',
  tooFewToDraw: 'Track {track} has only {has, plural, one {# wagon} other {# wagons}}.',
  tooManyBilled:
    'The cuts ask for {billed, plural, one {# wagon} other {# wagons}}, and the pusher would hold {has}.',
  drawingPartsGroup: '{file}: wagons that must stay together would be parted.',
  failedPointToTrack: 'Point {point} has failed, and the pusher cannot reach track {track}.',
  lockedPointToTrack:
    'Point {point} is locked by circuit {circuit}, and the pusher cannot reach track {track}.',
  drawOutDiverted: 'The points no longer lead to track {track}. Signal the pusher to pull back.',
  coupledOn: 'The pusher has coupled on in track {track} (wagons: {wagons}). The signal is at stop.',
  pullBackCoupled: 'The wagons are coupled on. Signal the pusher to pull back.',
  restStaysCoupled: 'Cut {cut} stays with the pusher, so the signal is at stop.',
  planUnderWay: 'The plan for train {train} is being worked. Finish it, or give it up.',
  noPlanUnderWay: 'No plan is being worked.',
  planNeedsHump: 'A train stands at the hump. Hump it or take it away first.',
  planNeedsRest: 'Wait until no cut rolls, and all is still in track {track}.',
  planNotStanding:
    'The nearest wagons on track {track} are not those of the plan. Take the train from the track again.',
  planLacksRoom:
    'Track {track} has {free} m free, and the plan needs {length} m there. Have it closed up or its wagons sent away, or plan with other tracks.',
  planBegun:
    'Train {train}, the nearest {wagons, plural, one {wagon} other {# wagons}} on track {track}, is to be sorted: {trips}.',
  planBegunPlaced:
    'Train {train} has been put on track {track} in the simulated yard, to be sorted: {trips}.',
  planAstrayOnTrack: 'The wagons on track {track} do not stand as the plan has them.',
  planAstrayOnPusher: 'The pusher does not hold the wagons that the plan has there.',
  planNeedsOperator: 'The plan cannot go on by itself. Follow the hint.',
  planGivenUp: 'The plan for train {train} has been given up. Its wagons stay where they are.',
  planDone: 'Train {train} stands in order behind the crest: {order}.',
  hintDrawOut: 'Send the pusher for the plan’s next trip: {track}+{wagons}.',
  hintDrawingOut: 'The pusher is on its way to the wagons on track {track}.',
  hintDrawingBack: 'The pusher is on its way back from track {track}.',
  hintWaitToDraw: 'The pusher goes for the next wagons when the yard is clear for it.',
  hintFetchAstray: 'Cut {cut} is on the wrong track for the plan. Have the yard crew fetch it.',
  hintGiveUpPlan: 'The wagons no longer stand as planned. Give the plan up.',
  hintSorted: 'The train is in order. Take it away, or press “Store from bill” and have it set in.',
  hintRestHeld:
    'The pusher still holds wagons. Take them away, fetch more, or press “Store from bill” and have them set in.',
  hintStopToCloseUp: 'Track {track} must be closed up before more goes there. Stop the pusher.',
  hintWaitToCloseUp:
    'Track {track} must be closed up before more goes there. Wait for the cuts and the crew.',
  hintCloseUp: 'Have the yard crew close up track {track}.',
  planHandedBack: 'The plan is now worked by hand. Tick “By itself” to have it go on.',
  drawnTrainLeft: 'Train {train} has left the yard with the wagons that the pusher held.',
  planBadStandingGroup:
    '"{word}" is no group. Write 4x3 for three wagons to station 4, B4x3 if they are for train B, or 0x3 if they stay.',
  planBadFormingTrack: '"{word}" names no train and track. Write B=12 to have train B formed on track 12.',
  planNoSuchTrain: 'No wagon is for train {train}.',
  planCarLacksTrain:
    'A wagon for station {station} has no train. Give every group its train’s letter, or none of them.',
  planOtherHasTrain: 'A wagon with station 0 stays where it is, and cannot be for a train.',
  planAllStay: 'No wagon is for a train, so there is nothing to plan.',
  planTrackNotListed: 'Track {track} is not among the tracks.',
  planTrackScattered:
    'The wagons on track {track} must be listed together, and can stay together only with each other.',
  planStartTooShort:
    'Track {track} has no room for the {cars, plural, one {wagon of {length} m that starts} other {# wagons of {length} m in all that start}} there.',
  planApartNeedsOneTrain: 'The rest can wait apart only where one train stands alone on its home track.',
  planTrainsShareTrack: 'Trains {train} and {other} cannot both have track {track}. Each needs its own.',
  planTrainTooLong:
    'Train {train} is {length} m long, and track {track} has no room for it beside the wagons that stay there.',
  planNoTrackForTrain:
    'No track is left that has room for train {train}, which is {length} m long. Each train needs its own.',
  planTiedPastLimit:
    '{cars, plural, one {# wagon} other {# wagons}} must stay together and be moved, and the pull limit is {pullLimit}.',
  planWagonNotOnTrack: 'A wagon of train {train} no longer stands on a track.',
  planWagonInTwoTrains: 'Trains {train} and {other} ask for the same wagon.',
  planTooManyTrains: 'The planner forms at most {most, plural, one {# train} other {# trains}}.',
  planTooManyToMove:
    'The trains and the wagons in their way are {cars} in all, and the planner takes at most {most}. Form fewer trains at a time.',
  tableNeedsOneTrain: 'The table method is for one train that stands alone on its home track.',
  tripMovesOther:
    'Trip {number} ({trip}) takes a wagon that is for no train and in nobody’s way. It must be left standing.',
  planOthersAstray: 'The wagons that stay are not back at the far end of track {track}, in their own order.',
  planStillHolds:
    'The locomotive still holds {cars, plural, one {# wagon} other {# wagons}}. Each train is to end on a track.',
  planTrainScattered: 'Train {train} is not whole: it stands on tracks {tracks}.',
  planTrainElsewhere: 'Train {train} stands on track {track}, and was to be formed on track {wanted}.',
  planTrainOutOfOrder:
    'Train {train} is in the wrong order: station {station} stands nearer the locomotive than station {other}.',
  planHasNoTrips: 'The trains are formed already, so there is nothing to work.',
  planNeedsRealWagons:
    'A plan that starts on several tracks, forms several trains or leaves wagons standing can be worked only with the yard’s own wagons. Take them from the register.',
  planBegunOnTracks: 'The plan for {train} has begun, with the wagons that stand on {tracks}: {trips}.',
  planFormed: 'Train {train} stands in order on track {track}: {order}.',
  taskStandingRight:
    'At the start, with the locomotive at the right ({cars, plural, one {# wagon} other {# wagons}} in all):',
  taskStandingLeft:
    'At the start, with the locomotive at the left ({cars, plural, one {# wagon} other {# wagons}} in all):',
  taskOnTrack: 'Track {track}: {cars}',
  taskOthersStay: 'A wagon marked 0 is for no train, and ends on its own track again.',
  taskTracksAlone: 'Tracks {tracks}.',
  trainFormedOn: 'Train {train} is formed on track {track}.',
  tallyWithMinutes: '{tally}, about {minutes} min',
  minutesExplained: 'The minutes are an estimate, fitted to the simulated yard.',
  planTrackOutOfUse: 'Track {track} is out of use. Open it in the sorting plan, or plan without it.',
}
