import type { goodsLabelsEn } from './goods-labels.en.ts'

export const goodsLabelsSv: Record<keyof typeof goodsLabelsEn, string> = {
  page_goods: 'Farligt gods',
  pageTip_goods: 'Hur bangården hanterar varje klass, etikett och UN-nummer.',
  rulesExplained:
    'Reglerna gör om en vagns märkning till hantering. Den strängaste gäller, och ingen mildrar en sedel. En ändring loggas och gäller genast för alla väntande sedlar, men inte för tåget vid vallen.',
  rulesAreDefault:
    'Detta är den förvalda tabellen, efter {units, select, us {49 CFR 174.83(b)} other {RID}}.',
  rulesAreOwn: 'Tabellen skiljer sig från den förvalda.',
  noRules: 'Tabellen är tom, så varje vagn hanteras som dess sedel säger.',
  ruleFor: 'Gods med',
  ruleTreatment: 'Hantering för {goods}',
  ruleKind: 'Märkning',
  ruleKind_class: 'Klass',
  ruleKind_label: 'Etikett',
  ruleKind_un: 'UN-nummer',
  ruleMark: 'Nummer',
  ruleExcept: 'Utom',
  ruleZone: 'Riskzon',
  anyZone: 'alla',
  addRule: 'Lägg till regel',
  newRule: 'En ny regel',
  removeRule: 'Ta bort',
  removeRuleFor: 'Ta bort regeln för {goods}',
  restoreRules: 'Återgå till förvalet',
  badMark_class: 'Skriv en klass eller riskgrupp, till exempel 3 eller 2.1.',
  badMark_label: 'Växlingsetiketterna är 13 och 15.',
  badMark_un: 'Ett UN-nummer har fyra siffror, till exempel 1017.',
  badExcept: 'Bara delar av regelns egen klass kan undantas, till exempel 1.4 av klass 1.',
  ruleExists: 'Tabellen har redan en regel för det. Ändra hanteringen där.',

  field_goods: 'Annan märkning',
  field_brakedWeightT: 'Bromsvikt t',
  field_topSpeedKmh: 'Sth km/h',
  field_outboundTrain: 'Avg. tåg',
  field_remark: 'Anmärkning',
  otherMarksTip:
    'UN-nummer, klasser och etiketter som kom från andra ställen i filen än kolumnen för farligt gods.',
  noMarksIn:
    'Där finns inget UN-nummer, ingen klass och ingen etikett. Skriv till exempel ”UN 1017 2.3 (+13)”.',
  moreColumns: 'Fler kolumner',
  moreColumnsTip:
    'Visar annan märkning, bromsvikt, största hastighet, avgående tåg och anmärkning i stället för måtten.',
  billSays: 'Sedeln säger {handling}.',
  whatRestrictionMeans: 'Vad ”{restriction}” kräver',
  chooseHandling: 'Välj…',
  decide: 'Avgör',

  cutHeld: 'hålls kvar',
  uncovered: 'Vallförbud på {count, plural, one {spår} other {spåren}} {tracks}',
  uncoveredTip: 'Inget får rulla in på de här spåren förrän skyddsvagnar har satts in där.',
  coverNeeded: 'Spår {track}: inget får rulla in förrän ett släpp har satts in bakom vagnen med vallförbud.',
  coverKeyOther: 'Eller lägg vägen till ett annat spår.',
  releaseTrack: 'Den är borta eller skyddad',
  releaseTrackTip:
    'Ingen ledning meddelar tornet detta. Förvissa dig först på bangården: ditt besked loggas.',
}
