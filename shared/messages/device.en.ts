/** What the tower says of a device’s setup and of tests of its outputs. */
export const deviceEn = {
  linkOverlap:
    'The device keeps its {table, select, discreteInputs {discrete inputs} inputRegisters {input registers} coils {coils} other {holding registers}} ({addresses}) and its {other, select, discreteInputs {discrete inputs} inputRegisters {input registers} coils {coils} other {holding registers}} ({otherAddresses}) in the same memory, so one would overwrite the other. The desk gives it no orders.',
  linkPastEnd:
    'The offset of the {table, select, discreteInputs {discrete inputs} inputRegisters {input registers} coils {coils} other {holding registers}} leaves too little room for them. In this yard it can be at most {most}.',
  adviceOverlap: 'Move one of them in the device’s program, and give the desk its offset.',
  adviceOffsets: 'Check the link’s offsets, and start the program again.',
  adviceException:
    '{exception, plural, =2 {Check the offsets, and that the device has every address of the wiring list.} other {Check the unit number, and that the device has every address of the wiring list, with the offsets that are set.}}',
  linkSlow:
    'The device takes {ms} ms a scan, and more than {most} ms is not safe. The signal was put to stop.',
  adviceLinkSlow:
    'Points and retarders act late. Have the device or its network made quicker before you hump.',
  linkQuickAgain: 'The device is quick enough again, at {ms} ms a scan.',
  outLinkSlow: 'The device is too slow for safe humping.',
  // Tests of outputs.
  did_testOutput: 'Test output {tag} with the value {value}.',
  outputTestEnded: 'The test of output {tag} has ended.',
  outputTestCutShort: 'The test of output {tag} was cut short.',
  outputIsTested: 'Output {tag} is being tested. Wait a few seconds, or press Esc to end the test.',
  noDeviceToTest: 'This shift is not linked to a device.',
  noSuchOutput: 'There is no output {tag} that can be tested.',
  outputOutOfRange: 'Output {tag} takes a value from 0 to {most}.',
  testNeedsStop: 'Outputs can be tested only while the signal is at stop, and no cut is being set in.',
  testNeedsRest: 'Outputs cannot be tested while a cut is on its way.',
  testNeedsNoBill: 'Outputs cannot be tested while the desk has a train to hump. Hump it, or withdraw it.',
  testNeedsAutomaticOff: 'Switch automatic shunting off before you test an output.',
  testWithOverride: 'Let go of the override button. A test never overrides a track circuit.',
  testCrewInTrack: 'The key for work in track {track} is turned, so nothing there may move.',
  testCrewInPoints: 'The key for work among the points is turned, so nothing there may move.',
  testAxleMoved: 'An axle has been counted, so a wagon has moved.',
  testWinchCutOut: 'The winch of track {track} has cut out.',
  // Taking over from a device.
  pointsAdopted:
    '{count, plural, one {Point {points} is} other {Points {points} are}} not detected as the device had been ordered. The orders have been changed to agree.',
  pointsMovedOnContact:
    '{count, plural, one {Point {points} has} other {Points {points} have}} moved, though ordered to stay as detected. The signal was put to stop.',
  linkMovesPoints:
    '{count, plural, one {Point {points} has} other {Points {points} have}} moved while the device said that it did not obey the desk. The desk gives it no more orders in this shift.',
  linkWaitsForCrew:
    '{count, plural, one {Point {points} is} other {# points are}} not detected as ordered. The desk waits while the crew’s key is turned or the emergency stop is pressed.',
  linkForeignValue:
    'Holding register {address} holds {value}, which no desk has written. It may belong to something else, so the desk gives the device no orders.',
  adviceDetection: 'Have someone see how the points lie. Their wires for plus and minus may be swapped.',
  adviceMovesPoints:
    'Check the offset of the discrete inputs, which may be wrong by one, and the points’ detection. Then sign on anew.',
  adviceNotObeyed:
    'Check that the device sets obeysDesk, and the offsets of the discrete inputs and the holding registers.',
  adviceWaitsForCrew:
    'This is usual when the device has restarted, and contact comes when the crew is done. Otherwise check the offset of the discrete inputs.',
  adviceAstrayOnLink:
    'Have someone see how the point lies. It may have been cranked, or its wires for plus and minus may be broken or swapped.',
  outDetection:
    'The detection of {count, plural, one {point {points}} other {points {points}}} cannot be trusted.',
} as const
