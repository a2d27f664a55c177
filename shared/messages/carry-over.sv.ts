import type { carryOverEn } from './carry-over.en.ts'

export const carryOverSv: Record<keyof typeof carryOverEn, string> = {
  uncleanStopFromLog:
    'Pass {shift} avbröts. Bangården har hämtats ur loggen, så släpp som inte hade nått sitt spår står vid vallen igen. Alla signaler visar stopp.',
  uncleanStopAtStation: 'Pass {shift} avbröts. Stationen har hämtats ur loggen. Alla signaler visar stopp.',
  keptInPoints:
    '{wagons, plural, one {# vagn} other {# vagnar}}{numbers} har stannat eller spårat ur i växlarna. Spårledningarna där visas som misstänkta tills växlingslaget har röjt dem.',
  keptWithoutRoom:
    'Spår {track} har nu {free} m ledigt, och tåget vid vallen har {length} m som ska dit. Gör plats, annars hålls de släpp kvar som inte ryms.',
  keptCutsAtHump:
    '{count, plural, one {Släpp} other {Släppen}} {cuts} rullade när programmet stängdes och står vid vallen igen.',
  keptOutOfPoints:
    '{wagons, plural, one {# vagn} other {# vagnar}}{numbers} stod i växlarna på en plats som inte gick att behålla och har ställts in på spår {track}.',
  keptElsewhereShort:
    'Spår {from} rymmer inte längre alla sina vagnar. {wagons, plural, one {# vagn} other {# vagnar}}{numbers} har flyttats till spår {track}.',
  keptElsewhereGone:
    'Bangården har inte längre något spår {from}. {wagons, plural, one {# vagn} other {# vagnar}}{numbers} har flyttats till spår {track}.',
  notKeptWagonsShort:
    'Spår {from} rymmer inte längre alla sina vagnar, och inget annat spår har plats. {wagons, plural, one {# vagn} other {# vagnar}}{numbers} har tagits ut ur bangården.',
  notKeptWagonsGone:
    'Bangården har inte längre något spår {from}, och inget annat spår har plats. {wagons, plural, one {# vagn} other {# vagnar}}{numbers} har tagits ut ur bangården.',
  notKeptHump:
    'Bangårdsfilen har inte längre någon vall. {wagons, plural, one {# vagn} other {# vagnar}}{numbers} har tagits ut ur bangården.',
  keptCutForOtherTrack:
    'Släpp {cut} skulle till spår {from}, som inte längre finns. Det ska nu till spår {track}.',
  notKeptRoutes:
    '{routes, plural, one {# magasinerad väg} other {# magasinerade vägar}} gick inte att behålla, eftersom bangården eller ställverket har ändrats. Ta vägarna från sedeln igen.',
  notKeptFault: 'Felet vid {place} har utelämnats, eftersom platsen är borta eller något annat står där.',
  notKeptJob: 'Ett av växlingslagets uppdrag har ställts in, eftersom vagnarna inte längre står som de stod.',
  notKeptPlan:
    'Planen för tåg {train} har avslutats, eftersom loggen bara bevarar var vagnarna står. Planera om därifrån.',
  notKeptErrands:
    'Uppdragen som hade getts per telefon har avslutats, eftersom loggen inte bevarar hur långt de hade kommit. Ring igen.',
  notKeptEngine: 'Ställverkets lok har gått tillbaka, eftersom loggen inte bevarar var det var.',
  keptTrainComesAgain: 'Tåg {train} kommer in på nytt, eftersom loggen inte bevarar tågens plats eller väg.',
  notKeptTrain: 'Tåg {train} har utelämnats, eftersom det inte längre finns i tidtabellen.',
  notKeptYard:
    'Bangården från pass {shift} finns varken i loggen eller i ett sparat ställverk som går att läsa, så detta är en ny.',
  yardReplaced:
    'Det här är en ny bangård, som begärt. Den förras vagnar är borta, och dess pass finns kvar i loggen.',
  yardAndTrainReplaced:
    'Det här är en ny bangård, som begärt. Den förras vagnar är borta, liksom tåg {train}, och dess pass finns kvar i loggen.',
  keptDespiteFlags:
    'Bangården fortsätter som den lämnades, så {flags} fick ingen verkan. Starta med --new-yard, eller be om en ny bangård när du går på passet.',
  adviceCarryOver: 'Se hur bangården ser ut innan du fortsätter.',
}
