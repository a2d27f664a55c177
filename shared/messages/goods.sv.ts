import type { goodsEn } from './goods.en.ts'

const MARK =
  '{cause, select, label {etikett {mark}} un {UN {mark}} other {klass {mark}}}{zone, select, none {} other { i riskzon {zone}}}'
const RULE = `${MARK}{except, select, none {} other { utom {except}}}`
const TREATMENT =
  '{treatment, select, noHump {ej över vall} alone {försiktig växling, som eget släpp} careful {försiktig växling} other {normal växling}}'
const EXCESS =
  '{cause, select, length {den är {figure} m lång, och vallen tar högst {most} m} axleGap {den har {figure} m mellan axlarna, och den här vallen kan följa högst {most} m} rigidAxles {den har {figure, plural, one {# axel} other {# axlar}} under en stel korg, och vallen tar högst {most}} other {den har {figure, plural, one {# axel} other {# axlar}}, och vallen tar högst {most}}}'
const WAGON = '{by, select, cut {släpp {cut} i tåg {train}} other {vagn {wagon}}}'

export const goodsSv: Record<keyof typeof goodsEn, string> = {
  ruledByTable: `Bangårdens regel för ${MARK} ger: ${TREATMENT}.`,
  ruledByHump: `Vallen kan inte ta den: ${EXCESS}.`,
  wagonBeyondHump: `Vagn {wagon} får inte gå över vall: ${EXCESS}.`,
  goodsRule: RULE,
  treatment: TREATMENT,
  goodsRuleSet: `{by} satte regeln för farligt gods med ${RULE} till: ${TREATMENT}.`,
  goodsRuleRemoved: `{by} tog bort regeln för farligt gods med ${RULE}, som var: ${TREATMENT}.`,
  goodsRulesAreDefaults: 'Reglerna för farligt gods är förval, och ersätter inte järnvägens egna.',
  goodsWithoutClass:
    'Vagn {wagon} har farligt gods ({goods}) av okänd klass, så bangårdens regler kan inte tillämpas. Ange klassen.',
  goodsWithoutZone:
    'Vagn {wagon} har giftigt gods ({goods}) med okänd riskzon, och bangårdens regler beror på den. Ange den, till exempel ”zon A”.',
  tooNearInTrack:
    'På spår {track} kommer vagn {wagon} (klass {placard}) att stå {distance} m från vagn {other} (klass {otherPlacard}). I ett tåg kräver RID 7.5.3 {least} m, två tvåaxliga vagnar eller en med minst fyra axlar mellan dem.',
  cutIsHuge:
    'Släpp {cut} är {length} m långt och väger {weight} t, så det kan stanna för tidigt eller rulla för långt. Dela det i kortare släpp om det går.',
  tooNearExplosives:
    'Vagn {wagon} (klass {placard}) står {distance} m från vagn {other} (klass {otherPlacard}). RID 7.5.3 kräver {least} m, två tvåaxliga vagnar eller en med minst fyra axlar mellan dem.',

  restrictionOpen: 'Vagn {wagon} har en restriktion som inte kan tolkas: ”{restriction}”.',
  listUndecided: 'Inte avgjort: ”{restriction}”.',
  restrictionUndecided:
    '{file}: vagn {wagon} har en restriktion som inte kan tolkas: ”{restriction}”. Avgör den där sedeln redigeras, eller på kommandoraden med --decide.',
  restrictionDecided: `{by} avgjorde restriktionen ”{restriction}” för vagn {wagon} i tåg {train}: ${TREATMENT}.`,
  restrictionDecidedByFlag: `Restriktionen ”{restriction}” för vagn {wagon} avgjordes med --decide av {by}: ${TREATMENT}.`,
  restrictionLeftBill:
    '{by} tog bort vagn {wagon} ur tåg {train}, utan att restriktionen ”{restriction}” var avgjord.',

  heldForCover:
    'Släpp {cut} hålls kvar: det skulle stöta mot en vagn med vallförbud på spår {track}. Låt sätta in det, eller ge det ett annat spår.',
  hintCover:
    'Släpp {cut} får inte rulla mot vagnen med vallförbud på spår {track}. Tryck på ”Sätt in”, eller ge det ett annat spår.',
  hintWaitToCover:
    'Släpp {cut} ska sättas in bakom vagnen med vallförbud på spår {track}. Vänta tills vägen är fri och allt står stilla på spåret.',
  trackUncovered:
    'En vagn med vallförbud står närmast vallen på spår {track}. Inget får rulla dit förrän den har fått skydd.',
  trackCovered: 'Släpp får rulla in på spår {track} igen.',
  trackNotUncovered: 'Tornet känner inte till någon oskyddad vagn med vallförbud på spår {track}.',
  outUncovered: 'Spår {track} har en oskyddad vagn med vallförbud.',
  did_releaseTrack: 'Bekräfta att spår {track} inte längre har någon oskyddad vagn med vallförbud.',

  goodsImpact: `Farligt gods i en stöt med {speed} m/s {place, select, way {på väg mot} other {på}} spår {track}: ${WAGON} med {goods}.`,
  goodsOverrun: `Farligt gods har rullat för långt på spår {track}: ${WAGON} med {goods}.`,
  goodsDerailed: `Farligt gods i en urspårning vid växel {point}, på väg mot spår {track}: ${WAGON} med {goods}.`,
  adviceGoods:
    'Håll folk borta, och följ järnvägens nödlägesplan. Låt kontrollera om vagnarna läcker eller är skadade innan de flyttas.',
  goodsIncident: 'Farligt gods',
  goodsIncidents: 'Händelser med farligt gods',
  goodsBrought: 'Farligt gods som förts till vallen',
  goodsDecisions: 'Regler och restriktioner',
  goodsInTrain: 'Tåg {train}, släpp {cut}, vagn {wagon}: {goods}.',
  goodsHeading: 'Gods',
  goodsNotHumped: 'ännu inte på {track}',

  planPartsGroup:
    'Vagnarna {first} och {second} ska hållas ihop, men ska till olika stationer. Ge dem samma station, eller tillåt att de skiljs åt.',
  tripPartsGroup: 'Rörelse {number}, {trip}, skiljer vagnar som ska hållas ihop.',
  tripSetsIn: 'Sätts in med lok: inget får rulla.',
  tripCovers: 'Sätts in med lok: en vagn med vallförbud står närmast på spår {track}.',
  tripRollsAlone: 'Den rullar som eget släpp.',
  tripNotes: 'Rörelse {number}, {trip}: {notes}',
  wagonNotes: 'Vagn {wagon}: {notes}',
  specialWagons: 'Vagnar som kräver uppmärksamhet',
  sortedTrainBreaks: 'I det sorterade tåget: {finding}',
}
