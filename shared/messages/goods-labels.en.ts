/** The labels of the screens that are about dangerous goods. */
export const goodsLabelsEn = {
  // The yard's table
  page_goods: 'Dangerous goods',
  pageTip_goods: 'How this yard handles each class, label and UN number (farligt gods).',
  rulesExplained:
    'These rules turn a wagon’s marks into handling. The strictest wins, and none makes a bill milder. A change is logged, and holds at once for every waiting bill, but not for the train at the hump.',
  rulesAreDefault: 'This is the default table, from {units, select, us {49 CFR 174.83(b)} other {RID}}.',
  rulesAreOwn: 'This table differs from the default.',
  noRules: 'The table is empty, so each wagon is handled as its bill says.',
  ruleFor: 'Goods with',
  ruleTreatment: 'Handling for {goods}',
  ruleKind: 'Mark',
  ruleKind_class: 'Class',
  ruleKind_label: 'Label',
  ruleKind_un: 'UN number',
  ruleMark: 'Number',
  ruleExcept: 'Other than',
  ruleZone: 'Hazard zone',
  anyZone: 'any',
  addRule: 'Add rule',
  newRule: 'A new rule',
  removeRule: 'Remove',
  removeRuleFor: 'Remove the rule for {goods}',
  restoreRules: 'Back to the default',
  badMark_class: 'Write a class or a division, such as 3 or 2.1.',
  badMark_label: 'The shunting labels are 13 and 15.',
  badMark_un: 'A UN number has four digits, such as 1017.',
  badExcept: 'Only divisions of the rule’s own class can be left out, such as 1.4 of class 1.',
  ruleExists: 'The table has a rule for that already. Change its handling there.',

  // The editor
  field_goods: 'Other marks',
  field_brakedWeightT: 'Braked t',
  field_topSpeedKmh: 'Top km/h',
  field_outboundTrain: 'Outbound',
  field_remark: 'Remark',
  otherMarksTip:
    'UN numbers, classes and labels that came from other places in the file than the Danger column.',
  noMarksIn: 'That has no UN number, class or label. Write it as “UN 1017 2.3 (+13)”.',
  moreColumns: 'More columns',
  moreColumnsTip:
    'Shows other marks, braked weight, top speed, outbound train and remark, in the place of the measures.',
  billSays: 'The bill says {handling}.',
  whatRestrictionMeans: 'What “{restriction}” calls for',
  chooseHandling: 'Choose…',
  decide: 'Decide',

  // The desk
  cutHeld: 'held',
  uncovered: 'No-hump wagon in {count, plural, one {track} other {tracks}} {tracks}',
  uncoveredTip: 'Nothing may roll into these tracks until other wagons have been set in there (skyddsvagn).',
  coverNeeded: 'Track {track}: nothing may roll in until a cut has been set in behind the no-hump wagon.',
  coverKeyOther: 'Or lay the route to another track.',
  releaseTrack: 'It is gone or covered',
  releaseTrackTip: 'No wire tells the tower of this. Make sure in the yard first: your word is logged.',
} as const
