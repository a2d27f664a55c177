import type { marshallingEn } from './marshalling.en.ts'

export const marshallingSv: Record<keyof typeof marshallingEn, string> = {
  leftTooLate: 'Den kommer {minutes} min innan tåg {train} går, och behöver {needed}.',
  leftTooNear: 'Skyddsavståndet kan inte hållas i tåg {train}.',
  leftTrainTooLong: 'Tåg {train} skulle bli för långt.',
  leftTrainTooHeavy: 'Tåg {train} skulle bli för tungt.',
  leftTrackTooShort: 'Tåg {train} skulle bli längre än dess spår rymmer.',
  leftNoLaterTrain: 'Inget tåg till {destination} går efter att den har kommit.',
  leftDefective: 'Den är skadad: {why}',
  leftHeld: 'Den är kvarhållen: {why}',
  leftNoSuchTrain: 'Sedeln anger tåg {train}, som inte ska avgå. Boka den på ett annat.',
  leftNoDestination: 'Den saknar destination.',
  leftNotServed: 'Inget kommande tåg går till {destination}.',
  leftUnlocated: 'Dess plats är okänd.',
  leftNoRoom: 'Bangården har inte plats att sortera in den i tåg {train}.',
  leftNotInPlace: 'Den stod inte i tåg {train} i tid.',
  breachLength: 'Det är {length} m långt, och får vara {most} m.',
  breachWeight: 'Det väger {weight} t, och får väga {most} t.',
  breachBrakes: 'Bromstalet är {percent}, och ska vara minst {least}.',
  breachBrakesUnknown: 'Bromstalet ska vara minst {least}, men en vagns bromsvikt är okänd.',
  breachOrder: 'Vagn {wagon} står inte i stationsordning.',
  breachStranger: 'Vagn {wagon} är inte bokad på det.',
  breachDistance: 'Vagnarna {wagon} och {other} saknar skyddsavstånd.',
  breachLacks: 'Det saknar {count, plural, one {# bokad vagn} other {# bokade vagnar}}.',
  lateReported: 'Det anmäldes inte klart i tid för bromsprovet.',
  lateByArrival:
    'Tåg {train} kommer {comes}. Efter {steps, plural, one {den körningen} other {# körningar}} över vallen är det här tåget färdigt {time}.',
  lateByTracks:
    'Vallen måste vänta på ett ledigt spår. Efter {steps, plural, one {# körning till} other {# körningar till}} är det här tåget färdigt {time}.',
  lateByHump:
    'Vallen har {steps, plural, one {# körning} other {# körningar}} att göra, utan paus, innan det här tåget är färdigt {time}.',
  changeMisses: '{count, plural, one {Vagn} other {Vagnarna}} {numbers} missar nu tåg {train}.',
  changeLate: 'Tåg {train} går nu {minutes, plural, =0 {i tid} one {# minut sent} other {# minuter sent}}.',
  changeTrack: 'Tåg {train} bildas på spår {track}, och inte på {before}.',
  changeGains: 'Tåg {train} har {count, plural, one {# vagn} other {# vagnar}} till.',
  changePullOuts:
    '{count, plural, one {# utdragning} other {# utdragningar}} återstår, i stället för {before}.',
  changeOnlyTracks: 'Bara arbetets ordning, eller spåren där vagnar väntar, har ändrats.',
  labelBring: 'Ta in tåg {train}',
  labelPullOut: 'Dra ut spår {track}',
  labelPulledOut: 'Spår {track} är utdraget',
  labelReady: 'Anmäl {train} klart',
  labelHasLeft: 'Tåg {train} har gått',
  labelDecide: 'Besluta om tåg {train}',
  labelSkip: 'Hoppa till {time}',
  labelWait: 'Vänta till {time}',
  moveBring: 'Ta in tåg {train} till vallen. Planen ger sedeln dess spår.',
  movePullOut:
    'Låt loket dra ut {wagons, plural, one {# vagn} other {# vagnar}} från spår {track}, för att växlas om.',
  moveConfirmPullOut:
    'Låt dra tillbaka {wagons, plural, one {den närmaste vagnen} other {de # närmaste vagnarna}} på spår {track} bakom vågen, och bekräfta det sedan.',
  moveReady: 'Tåg {train} är färdigt på spår {track}. Anmäl det klart, för koppling och bromsprov.',
  moveConfirmLeft: 'Tåg {train} ska gå från spår {track}. Bekräfta när det har gått.',
  moveDecide: 'Tåg {train} bryter mot en gräns eller regel. Besluta på tavlan om det får gå.',
  moveWaitArrival: 'Inget är att göra förrän tåg {train} kommer, {time}.',
  moveWaitReady: 'Inget är att göra förrän {time}, då tåg {train} ska anmälas klart.',
  moveWaitDeparture: 'Inget är att göra förrän tåg {train} går, {time}.',
  hintPlanning: 'Planen stäms av mot bangården.',
  hintTimetableDone: 'Planen har inget mer att göra. Tavlan visar vad som återstår.',
  hintWagonsRunIn: 'Låt vagnarna komma till vila på sina spår.',
  hintBarForTrain: 'Tåget på spår {track} är färdigt. Spärra spåret, så att inget släpp kan nå det.',
  timetableSaved:
    '{by} har sparat tidtabellen: {arrivals, plural, one {# ankomst} other {# ankomster}} och {departures, plural, one {# avgång} other {# avgångar}}.',
  timetableRemoved: 'Tidtabellen gäller inte längre. Sorteringsplanen ger spåren igen.',
  timetableHandedBack: 'Du har tagit över, och tidtabellen körs inte längre av sig själv.',
  planMade:
    'Planen bildar {trains, plural, one {# tåg} other {# tåg}}, med {pullOuts, plural, one {# utdragning} other {# utdragningar}}.',
  planMadeAnew: 'Planen har gjorts om. Tavlan visar vad som har ändrats.',
  planFailed: 'Ingen plan kunde göras: {cause}',
  tooManyToPlan:
    'Ingen plan görs för fler än {most, plural, one {# vagn} other {# vagnar}} åt gången, och bangården och dess sedlar har {count}.',
  clockSkipped: 'Tidtabellens klocka har flyttats fram till {time}.',
  trainReportedReady:
    'Tåg {train} är klart på spår {track}, med {wagons, plural, one {# vagn} other {# vagnar}}. Det går {time}.',
  trainLeavesByDecision:
    '{by} har beslutat att tåg {train} får gå med {count, plural, one {den nämnda avvikelsen} other {de # nämnda avvikelserna}}: {why}',
  trainNoLongerReady: 'Vagnarna på spår {track} har ändrats, så tåg {train} är inte längre klart.',
  trainDeparted:
    'Ställverket har gett medgivande, och tåg {train} har gått från spår {track} med {wagons, plural, one {# vagn} other {# vagnar}}, {late, plural, =0 {i tid} one {# minut sent} other {# minuter sent}}.',
  trainConfirmedLeft:
    'Tåg {train} är bekräftat avgånget från spår {track} med {wagons, plural, one {# vagn} other {# vagnar}}, {late, plural, =0 {i tid} one {# minut sent} other {# minuter sent}}.',
  noTimetable: 'Ingen tidtabell gäller.',
  noSuchRun: 'Tidtabellen har inget sådant tåg, eller ingen vagn är bokad på det.',
  runIsOver: 'Tåg {train} har redan {kind, select, arrival {kommit till vallen} other {gått}}.',
  trainIsReady: 'Tåg {train} är anmält klart. Återta det först.',
  trainIsNotReady: 'Tåg {train} är inte anmält klart, med de vagnarna på det spåret.',
  trainHasNoWagons: 'Tåg {train} har ännu ingen vagn på spår {track}.',
  trainNeedsDecision:
    'Tåg {train} har {count, plural, one {# avvikelse} other {# avvikelser}} från en gräns eller regel. Det går bara efter beslut, med ett skäl.',
  notBeforeTime: 'Tåg {train} får inte gå före {time}.',
  barFirst: 'Spärra först spår {track}, vid ställverket.',
  nothingToWaitFor: 'Det finns arbete att göra nu, eller inget mer att vänta på.',
  trackTakesNoTrain: 'Spår {track} är stängt, eller är reparationsspåret.',
  trackIsPinned: 'Spår {track} är låst för tåg {train}.',
  wagonMustStay: 'Vagn {wagon} är kvarhållen eller skadad, och kan inte bokas på något tåg.',
  tracksDoNotFitBill:
    'Sedeln har {wagons, plural, one {# vagn} other {# vagnar}}, men {count, plural, one {# spår anges} other {# spår anges}}.',
  onlyOnLink: 'Det gäller bara ett anslutet fält. Här gör loket det.',
  timetableChangedMeanwhile:
    'Tidtabellen har sparats från ett annat fönster sedan du öppnade den. Dina ändringar finns kvar: ångra dem för att se den andras.',
  timetableRowsClash: 'Rad {first} och {second} är båda tåg {train} samma dag.',
  timetableStationTwice: 'Tåg {train} har stationen {station} två gånger.',
  tafNeedsParties: 'Ett TAF TSI-meddelande behöver koderna för de två företagen och de två platserna.',
  tafWagonNumber:
    'TAF TSI tar bara vagnnummer med 12 siffror, och vagn {place} har ”{wagon}”. Rätta det i vyn Bangård.',
  tafTrainNumber: 'TAF TSI tar ett tågnummer med högst 8 tecken, och det här är ”{train}”.',
  timetableNoHeading:
    '{file} har ingen rubrikrad för en tidtabell. Den behöver kolumnerna tåg, och ankomst eller avgång.',
  timetableNoTrains: '{file} har inga tåg.',
  timetableColumnTwice: '{file}, rad {line}: två kolumner betyder ”{column}”.',
  timetableCellCount:
    '{file}, rad {line}: raden har fler celler än rubriken. Sätt stationer som skiljs med komma inom citattecken, eller skilj dem med >.',
  timetableNoTrain: '{file}, rad {line}: tåget saknar nummer.',
  timetableNoTime: '{file}, rad {line}: tåg {train} varken ankommer eller avgår.',
  timetableBadTime:
    '{file}, rad {line}: ”{value}” är ingen tid. Skriv den som 18:40, eller som 2027-01-31 18:40.',
  timetableBadDate:
    '{file}, rad {line}: ”{value}” är inget datum, eller kan vara två. Skriv det som 2027-01-31.',
  timetableSomeDates: '{file}, rad {line}: andra tåg har datum, så det här behöver också ett.',
  timetableBadDays:
    '{file}, rad {line}: ”{value}” är inga veckodagar. Skriv dem som mån-fre, som mån ons lör eller som 1-5.',
  timetableNoStations: '{file}, rad {line}: tåg {train} avgår, men har inga stationer.',
  timetableBadFigure:
    '{file}, rad {line}: {column} ska vara ett tal från {least} till {most}, men är ”{value}”.',
  timetableBadRow: '{file}, rad {line}: {cause}',
  timetableLinesClash: '{file}, rad {line}: tåg {train} står också på rad {first}, för samma dag.',
  timetableLineStationTwice: '{file}, rad {line}: stationen {station} nämns två gånger.',
  timetableTooLong: '{file}, rad {line}: en tidtabell har högst {most, plural, one {# rad} other {# rader}}.',
  timetableColumnUnread: '{file}: kolumnen ”{column}” läses inte.',
  timetableLineUnread: '{file}, rad {line}: ”{value}” läses inte.',
  handDeparture: 'Tåg {train} går {time}{track, select, none {} other {, och är klart på spår {track}}}.',
  timetableCount:
    '{count, plural, =0 {Ingen av filerna är en tidtabell.} other {# av filerna är tidtabeller. Öppna en i taget.}}',
  timetableNextDay:
    '{file}, rad {line}: tåg {train} antas komma nästa dag, när alla har gått, eftersom dess tid är före första radens. Sätt det tidigaste tåget först, eller ange datum.',
  changeElsewhere:
    'Tåg {train} stannar inte dit {count, plural, one {vagn} other {vagnarna}} {numbers} ska, och tar {count, plural, one {den} other {dem}} till sin sista station.',
}
