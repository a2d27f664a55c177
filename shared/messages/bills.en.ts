/** What the tower says of bills. These too are stored in the log. */
export const billsEn = {
  // Files
  billEmpty: '{file} is empty.',
  billTooLarge: '{file} is larger than a bill can be ({most} MB).',
  billNotText: '{file} is neither text nor an XLSX workbook.',
  billNoHeading:
    '{file} has no heading that names a track, wagon or destination column, so its columns are not known.',
  billNoWagons: '{file} has no wagons.',
  billOpenQuote: '{file}, line {line}: a quotation mark is out of place, or is never closed.',
  billColumnTwice: '{file}, line {line}: two columns are named "{column}".',
  billCellCount:
    '{file}, line {line}: the heading has {columns, plural, one {# column} other {# columns}}, but this line has {cells}.',
  billNotNumber: '{file}, line {line}: {column} is "{value}", but must be a number from {least} to {most}.',
  billNotWhole:
    '{file}, line {line}: {column} is "{value}", but must be a whole number from {least} to {most}.',
  billNotChoice: '{file}, line {line}: {column} is "{value}", but must be one of: {choices}.',
  billNoWagonHere: '{file}, line {line}: there is neither a wagon number nor a track. Is it a sum or a note?',
  billAxlesDoNotFit: '{file}, line {line}: the axles do not fit under a wagon that is {length} m long.',
  billCutSplit: '{file}, line {line}: cut {cut} has wagons for different tracks, or its lines are apart.',
  billTooManyWagons:
    '{file}, line {line}: a train can have at most {most, plural, one {# wagon} other {# wagons}}.',
  billCodePage: '{file} is not Unicode, and was read as Windows-1252. Check the names.',
  billLineSkipped: '{file}, line {line}: the text above the heading was not read.',
  billColumnUnused: '{file}: the column "{column}" is not known, and was not read.',
  billColumnAsRemarks:
    '{file}: the column "{column}" is not known, but says how to shunt, and was read as remarks.',
  billRestrictionUnread:
    '{file}, line {line}: the column "{column}" is not known, but says how to shunt. Say what the column is.',
  billTooManyLines: '{file} has more than {most, plural, one {# line} other {# lines}}, which no bill has.',
  billLineTooLong:
    '{file}, line {line}: a line can have at most {most, plural, one {# character} other {# characters}}.',
  billTooManyColumns:
    '{file}, line {line}: a bill can have at most {most, plural, one {# column} other {# columns}}.',
  billCellTooLong:
    '{file}, line {line}: {column} is longer than {most, plural, one {# character} other {# characters}}.',
  billNotAligned:
    '{file}, line {line}: the text does not stand under the headings, so it is not clear which column it is in.',
  billNotShorthand: '{file}, line {line}: "{value}" is not a track, or a track and a count such as 7x2.',
  billDate:
    '{file}, line {line}: {column} is "{value}". A spreadsheet seems to have made a date of the number; type it anew.',
  billTooHeavy:
    '{file}, line {line}: wagon and load weigh {weight} t, but no wagon weighs more than {most} t.',
  billNoPosition: '{file}, line {line}: this wagon has no position, though others have.',
  billPositionTwice: '{file}, line {line}: two wagons have position {position}.',
  billTwoTrains:
    '{file}, line {line}: train {other} begins here, after train {train}. A bill is for one train.',
  billColumnsChosen:
    '{file} has {columns, plural, one {# column} other {# columns}}, but {chosen, plural, one {# was} other {# were}} named.',
  billNoSuchColumn: '"{column}" is no column of a bill.',
  billNoSuchEncoding: '"{encoding}" is no known encoding.',
  billNoSuchPart: '{file} has no sheet or section {part}: it has {count}.',
  billNotWorkbook: '{file} is no XLSX workbook, or has a password. Save it as XLSX or CSV.',
  billWorkbookDamaged: '{file} is a damaged or unfinished workbook. Save it again.',
  billWorkbookHere: '{file} is a workbook, which must come by way of the queue.',
  billUnpacksTooLarge:
    '{file} unpacks to more than a bill can be ({most} MB, or {cells, plural, one {# cell} other {# cells}} up to the furthest one).',
  billTooIntricate: '{file} has more parts, or is nested deeper, than a bill can be.',
  billEntities: '{file} declares XML entities, which a bill may not.',
  billNotXml: '{file}, line {line}: this is not valid XML ({cause}).',
  billNotJson: '{file}, line {line}: this is not valid JSON ({cause}).',
  billNotComposition: '{file} is XML, but has no TAF TSI TrainCompositionMessage.',
  billNotManifest: '{file} is JSON, but neither a JMRI manifest (with "locations") nor a bill (with "cuts").',
  billOtherForm: '{file} is in a form that is not read ({form}). Save the list as CSV or XLSX.',
  billInBlocks:
    '{file} is in a form that is not read: it has blocks in brackets, and no table. Save the list as CSV or XLSX.',
  billWithdrawal:
    '{file} is no bill: it withdraws the composition of train {train} (MessageStatus 3, deletion). Remove that train’s bill, if it has one.',
  billWrongField: '{file}: {cause}',

  // What was assumed, or not read
  billEncodingGuessed: '{file} is not Unicode, and was read as {encoding}. Check the names.',
  billLineUnread: '{file}, line {line}: "{value}" was taken for a note, and was not read.',
  billRemarkUnread: '{file}, line {line}: the remark "{value}" is not known, and changes nothing.',
  billCodeUnread: '{file}, line {line}: restriction code {value} is not about humping, and was not read.',
  billSumDiffers:
    '{file}, line {line}: the sum of {column} is given as {value}, which the wagons do not add up to. Is one missing?',
  billUnitGuessed: '{file}: the column "{column}" has no unit, and was read as {unit}.',
  billGoodsAsLoaded: '{file}: the column "{column}" names goods, and those wagons were read as loaded.',
  billEachWagon: '{file}: in a row with several wagons, "{column}" was read as being for each of them.',
  billReordered: '{file}: the lines were put in the order of their positions.',
  billOtherSheets:
    '{file} has {count, plural, one {# sheet} other {# sheets}} with a bill. Only "{part}" was read.',
  billHiddenRows: '{file} has hidden rows. They were read like the others.',
  billFormulas:
    '{file} has formulas with no result, which were read as empty. Open and save it in a spreadsheet.',
  billLastSection:
    '{file} has {count, plural, one {# journey section} other {# journey sections}}. The last was read, as the train arrives.',
  billSeveralPickUps:
    '{file}: wagons are picked up at {count, plural, one {# place} other {# places}}. All were read, in that order.',
  billFeetAndTons: '{file}: lengths were read as feet, and weights as short tons.',
  billCheckDigit:
    '{file}, line {line}: the check digit of {wagon} should be {digit}. Is the number mistyped?',
  billRepeated: '{file}, line {line}: wagon {wagon} is repeated: it is also number {first} in the train.',
  billRounded:
    '{file}, line {line}: a spreadsheet has rounded the wagon’s number to {wagon}, and its digits are lost.',
  billAlone: '{file}, line {line}: the wagon must stay with others ({group}), but no neighbour is marked so.',
  billUndecided:
    '{file}, {count, plural, one {line} other {lines}} {lines}: the restriction "{value}" is not understood. Decide it under Bills before the train is humped.',
  billWagonUndecided:
    '{file}, wagon {place}: the restriction "{value}" is not understood. Decide it under Bills before the train is humped.',
  billGoodsByName:
    '{file}, {count, plural, one {line} other {lines}} {lines}: the goods under "{column}" were taken as not dangerous. Only common dangerous goods are known by name, so give others a UN number or a class.',
  billRemarksKept:
    '{file}, {count, plural, one {line} other {lines}} {lines}: a remark has words that are not known. They are kept with the wagon, and change nothing.',
  billRemarkShortened:
    '{file}, {count, plural, one {line} other {lines}} {lines}: only the first {most, plural, one {character} other {# characters}} of the remark {most, plural, one {is} other {are}} kept.',
  billCodeNotForHump:
    '{file}, {count, plural, one {line} other {lines}} {lines}: restriction code {value} is not about humping, and was not read.',
  billLengthAssumed:
    '{file}, {count, plural, one {line} other {lines}} {lines}: no length is given, so a usual one for the axles was assumed.',
  billWeightAssumed:
    '{file}, {count, plural, one {line} other {lines}} {lines}: no gross weight is given, so a usual one for the axles was assumed.',
  billAxlesAssumed:
    '{file}, {count, plural, one {line} other {lines}} {lines}: the number of axles is not given, and was assumed from length and weight.',
  billLoadedAssumed:
    '{file}, {count, plural, one {line} other {lines}} {lines}: it is not said whether the wagon is loaded, so it was assumed to be.',
  billEmptyAssumed:
    '{file}, {count, plural, one {line} other {lines}} {lines}: no load weight is given, so the wagon was assumed to be empty.',
  billWeightRaised:
    '{file}, {count, plural, one {line} other {lines}} {lines}: the wagon would be lighter than a real one can be, and was given {least} t.',
  billFigureUnread:
    '{file}, {count, plural, one {line} other {lines}} {lines}: {column} is no figure that a wagon can have, and was not read.',
  billShortTons: '{file}: lengths are in feet, so "{column}" was read as short tons.',
  billColumnAsGoods:
    '{file}: the column "{column}" is not known, but names dangerous goods, and was read as remarks.',
  billLocomotiveLeftOut:
    '{file}, {count, plural, one {line} other {lines}} {lines}: a locomotive was left out.',
  billLocomotiveHauled:
    '{file}, {count, plural, one {line} other {lines}} {lines}: a locomotive goes with the wagons, and is marked no-hump.',
  billGroupsParted:
    '{file}, {count, plural, one {line} other {lines}} {lines}: these wagons must stay together, and were read as several groups, since they go to different places.',
  billGroupAssumed:
    '{file}, {count, plural, one {line} other {lines}} {lines}: these wagons must stay together, and were read as one group. If they are several, give each a name.',
  billRoster:
    '{file} is a JMRI roster. All its wagons were read, in its order. Its tracks and its weights, which are the models’ in ounces, were not used.',
  billTotalDiffers:
    '{file}: the train’s total {name} is {stated}, but the wagons add up to {added}. Is a wagon or a load missing?',
  billLivesUnplaced:
    '{file} says that the train carries people or livestock, but not in which wagon. Find out before it is humped.',
  billDangerUnplaced:
    '{file} says that the train carries dangerous goods, but not in which wagon. Find out before it is humped.',
  billUnplanned: 'the sorting plan has no track for {destinations}.',
  billDigits:
    '{file}, line {line}: {wagon} has {digits, plural, one {# digit} other {# digits}}, but a UIC number has 12. Is it mistyped?',
  billAxleLoad:
    '{file}, line {line}: {weight} t is more than {axles, plural, one {# axle} other {# axles}} can carry. Is a figure mistyped?',
  billMoreWarnings: '{file}: {count, plural, one {# further warning} other {# further warnings}}.',

  // Before humping
  wagonCheckDigit: 'Wagon {place}: the check digit of {wagon} should be {digit}.',
  wagonDigits:
    'Wagon {place}: {wagon} has {digits, plural, one {# digit} other {# digits}}, but a UIC number has 12.',
  wagonAxleLoad:
    'Wagon {place}: {weight} t is more than {axles, plural, one {# axle} other {# axles}} can carry.',
  wagonRepeated: 'Wagon {place}: {wagon} is repeated: it is also wagon {first}.',
  wagonRounded: 'Wagon {place}: a spreadsheet has rounded its number to {wagon}.',
  wagonAlone: 'Wagon {place} must stay with others ({group}), but no neighbour is marked so.',
  tooLongForHump:
    'The train has {wagons, plural, one {# wagon} other {# wagons}}, and the hump takes {most} at a time.',
  noTrackYet: '{wagons, plural, one {# wagon has} other {# wagons have}} neither track nor destination.',
  unknownDestination:
    'Which track for the {wagons, plural, one {wagon} other {# wagons}} to {destination}? The sorting plan has none.',
  plannedTrack: 'The wagons for {destination} have no track. The sorting plan has track {track}.',
  groupParted: 'Wagons {first} to {last} must stay together, but the bill parts them.',
  trackOutOfUse: 'Track {track} is out of use.',
  trackCutOff: 'Track {track} cannot be reached: point {point} is out of order.',
  trackTooShort:
    'Track {track} will have {free} m free, and this train has {length} m for it. Send {wagons, plural, one {# wagon} other {# wagons}} elsewhere.',

  // The queue and the inbox
  billNotWaiting: 'That bill has been changed, removed or humped meanwhile.',
  noSuchBill: 'Record {record} is no bill, or has no file.',
  queueFull: 'The queue holds {most, plural, one {# bill} other {# bills}}. Hump or remove some first.',
  destinationTwice: '{destination} stands twice in the sorting plan.',
  moreCutsThanWagons: 'A train cannot have more cuts than wagons.',
  tooFewTracks: 'A practice train needs two tracks that are in use.',
  billArrived: 'The bill of train {train} has come to the inbox. Wagons: {wagons}.',
  billWithdrawnBySender:
    '{file} has withdrawn the bill of train {train}, which has left the queue. It is under Earlier.',
  billArrivedUnread: '{file} has come to the inbox, but cannot be read. See why under Bills.',
  billGrew:
    '{file} has grown since it was read. The bill of train {train} has a new version. Wagons: {wagons}.',
  billGrewTooLate:
    '{file} has grown since its bill left the queue. The whole of train {train} is queued anew. Wagons: {wagons}.',
  billCorrected:
    '{file} has replaced the waiting bill of train {train}. Wagons: {wagons}. The earlier one is under Versions.',
  billCameAgain: '{file} has come to the inbox again. Its bill waits already, and is not queued twice.',
  billAtHumpAlready:
    '{file} is the bill of train {train}, which is at the hump already. It is not queued twice.',
  billCorrectsAtHump:
    '{file} corrects train {train}, which was at the hump when it came. Take the train away, and this bill takes its place. If you hump the train as it is, remove this bill.',
  billCorrectsBrought:
    '{file} seems to correct train {train}, which has been brought to the hump already. Its wagons may be in their tracks: remove this bill, unless they are still to be humped.',
  billCorrectedRest:
    '{file} has replaced what is left of train {train}. The wagons that have been humped are left out.',
  billCorrectionStands:
    'Train {train} was taken from the hump, and this is its corrected bill.{humped, plural, =0 {} one { # wagon that had been humped is left out.} other { # wagons that had been humped are left out.}} The earlier ones are under Versions or Earlier.',
  billHasNamesake:
    'Another bill of train {train} waited when {file} was opened. If this one corrects it, remove the other.',
  billEditsCorrected:
    '{file} came after the bill had been changed by hand, and has replaced it. The changes are under Versions, and not in this bill.',
  billReturned:
    'Train {train} was taken from the hump with {wagons, plural, one {# wagon} other {# wagons}} not humped, and is back in the queue.',
  billNotReturned:
    'Train {train} could not be put back in the queue. Queue it anew from Earlier, under Bills.',
  billFollowedPlan:
    'The sorting plan has changed: the wagons for {destination} now go to track {track}, not {from}.',
  billLeftPlan: '{destination} has left the sorting plan, so its wagons no longer go to track {from}.',
  billEditsJoined: 'The bill was changed in two places at once. It now has both changes.',
  billEditsClashed:
    'The same part of the bill was changed in two places at once. The later change stands, and the earlier is under Versions.',
  billEditedTooLate:
    'The bill had been brought to the hump or removed before this change was saved, so this is a copy with the change. Remove it if it is not needed.',
  practiceShortened:
    'The yard’s tracks hold only {wagons, plural, one {# wagon} other {# wagons}} of the {asked} that were asked for.',
  trainLacksRoom:
    'Train {train} lacks room in {count, plural, one {track} other {tracks}} {tracks}. Make room, or choose other tracks.',
  trainHasWarnings:
    'The bill of train {train} has {warnings, plural, one {# warning} other {# warnings}}. See Messages.',
  trainLacksRoomAndWarns:
    'Train {train} lacks room in {count, plural, one {track} other {tracks}} {tracks}, and its bill has {warnings, plural, one {# warning} other {# warnings}}. See Messages.',
  inboxFailed: 'The inbox cannot be worked: {cause}.',
  billRestrictionUnclear:
    '{file}, line {line}: {column} is "{value}", which may be a restriction but is not understood. Write "careful", "no hump" or "keep together".',
  billRestrictionInNote:
    '{file}, line {line}: "{value}" forbids humping, but is on no wagon’s line. Move it to the line of the wagon that it is about.',
  billRestrictionInCell:
    '{file}, line {line}: {column} also says how to shunt the wagon, which is marked accordingly.',
  billCountDiffers:
    '{file}, line {line}: the count is {cars}, but {listed, plural, one {# wagon number is} other {# wagon numbers are}} listed.',
  billWagonsDiffer:
    '{file}, line {line}: the train is said to have {count, plural, one {# wagon} other {# wagons}}, but {wagons, plural, one {# was} other {# were}} read. Is one missing?',
  billPositionMissing: '{file}: no wagon has position {position}. Is one missing?',
  billOtherEnd:
    '{file}, line {line}: "{value}" suggests that the list starts at the pusher. If so, reverse the train.',
  billMergedRows:
    '{file} has cells that are merged over several rows, such as {range}. Only the first row got their text.',
  billStruckText: '{file} may have text that is struck through. It was read like any other.',
  billEditsReplaced:
    '{file} grew after the bill had been changed by hand, and was read anew. The changes are under Versions, and not in this bill.',
} as const
