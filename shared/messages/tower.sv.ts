import type { MessageCode } from '../message.ts'
import { billsSv } from './bills.sv.ts'
import { callsSv } from './calls.sv.ts'
import { carryOverSv } from './carry-over.sv.ts'
import { classSv } from './class.sv.ts'
import { collectionSv } from './collection.sv.ts'
import { courseSv } from './course.sv.ts'
import { desksSv } from './desks.sv.ts'
import { deviceSv } from './device.sv.ts'
import { goodsSv } from './goods.sv.ts'
import { joined } from './joined.ts'
import { marshallingSv } from './marshalling.sv.ts'
import { plannerSv } from './planner.sv.ts'
import { plantSv } from './plant.sv.ts'
import { registerSv } from './register.sv.ts'

const own = {
  noSuchTrack: 'Spår {track} finns inte på den här bangården.',
  noSuchMagazine: 'Magasin {magazine} finns inte: ställverket har {count}.',
  magazineLoaded:
    'Magasin {magazine} är redan laddat med spår {track}. Annullera det först, eller välj ett annat med Mv.',
  magazineAlreadyEmpty: 'Magasin {magazine} är redan tomt. Välj med Mv det som ska annulleras.',
  cutAlreadyRolling: 'Släpp {cut} är redan på väg med rangervägen från magasin {magazine} och behåller den.',
  individualNeedsAutomaticOff: 'IR kräver att automatisk rangering är frånkopplad.',
  cutHasNoMagazine: 'Bara ett släpp som väntar, och har ett magasin eller en rad, kan få ett annat spår.',
  noCutsWaiting: 'Inget släpp väntar vid vallen.',
  nothingToStore: 'Alla väntande släpp som har ett magasin har redan en rangerväg i det.',
  keyDiffers: 'Magasin {magazine} har nu spår {stored}, men rangersedeln anger spår {track} för släpp {cut}.',
  routeDiffers:
    'Rangervägen är lagd till spår {stored}, men rangersedeln anger spår {track} för släpp {cut}.',
  noRoute: 'Släpp {cut} saknar rangerväg. Koppla till automatisk rangering, eller slå in spåret med IR.',
  emptyMagazine:
    'Magasin {magazine} är tomt, så släpp {cut} saknar rangerväg. Magasinera en och ge sedan signal.',

  noSuchGroup: 'Spårgrupp {group} finns inte.',
  noSuchPoint: 'Växel {point} finns inte.',
  noSuchCircuit: 'Spårledning {circuit} finns inte.',
  noSuchRetarder: 'Dalbroms {retarder} finns inte.',
  groupNotProtected: 'Spårgrupp {group} är inte skyddad: dvärgsignalerna visar inte stopp.',
  groupInUse: 'Ett släpp är på väg till spårgrupp {group}.',
  groupNotForHumping: 'Spår {track} hör till spårgrupp {group}, vars ställare inte står för rangering.',
  noGroupForHumping: 'Ingen spårgrupp står för rangering.',
  liesPlus: 'Växel {point} ligger redan i plus.',
  liesMinus: 'Växel {point} ligger redan i minus.',
  pointLocked: 'Växel {point} är spärrad: spårledning {circuit} är belagd.',
  pointStraddled: 'Växel {point} är spärrad: släpp {cut} står över den.',
  pointTooLate: 'Växel {point} är spärrad: den hinner inte gå om före släpp {cut}.',
  lockedPointToPlus:
    'Släpp {cut} behöver växel {point} i plus, men den misstänkta spårledningen {circuit} spärrar den.',
  lockedPointToMinus:
    'Släpp {cut} behöver växel {point} i minus, men den misstänkta spårledningen {circuit} spärrar den.',
  failedPointToPlus: 'Släpp {cut} behöver växel {point} i plus, men växeln är ur funktion.',
  failedPointToMinus: 'Släpp {cut} behöver växel {point} i minus, men växeln är ur funktion.',
  wayBlocked: 'Släpp {other} har stannat i vägen för släpp {cut}.',
  emergencyStopHolds: 'Nödstoppet håller signalen i stopp tills det återställs på bangården.',
  fuseIsBlown: 'En säkring har gått. Låt byta den först.',
  overrideToPlus: 'Växel {point} lades i plus med knapp 17. Räkneverket visar {counter}.',
  overrideToMinus: 'Växel {point} lades i minus med knapp 17. Räkneverket visar {counter}.',

  lastCutGone: 'Sista släppet har lämnat vallen.',
  misroute: 'Felväxling: släpp {cut} skulle till spår {ordered} men kom till spår {reached}.',
  offTheBill:
    'Felväxling: släpp {cut} gick till spår {reached} så som växlarna låg. Sedeln har spår {track}.',
  divertedByHand: 'Släpp {cut} skulle till spår {ordered} och styrdes för hand till spår {reached}.',
  catchUp: 'Släpp {cut} har hunnit ifatt släpp {ahead} vid växel {point}.',
  stall: 'Släpp {cut} har stannat på spårledning {circuit}. Signalen visar stopp.',
  cutLost: 'Släpp {cut} syns inte längre efter spårledning {circuit}. Signalen visar stopp.',
  wrongUncoupling:
    'Felaktig avkoppling: släpp {cut} kom med {counted, plural, one {# axel} other {# axlar}}, men sedeln anger {billed}. Signalen visar stopp.',
  notParted:
    'Släpp {cut} följer släpp {ahead} utan lucka: trycks det vidare går det till samma spår. Signalen visar stopp.',
  pointFailed: 'Växel {point} gick inte om helt. Signalen visar stopp.',
  pointSound: 'Växel {point} fungerar igen.',
  circuitSuspect: 'Spårledning {circuit} är misstänkt: den visar belagd utan släpp i närheten.',
  pointCircuitSuspect:
    'Spårledning {circuit} är misstänkt: den visar belagd utan släpp i närheten. Växel {point} förblir spärrad.',
  circuitSound: 'Spårledning {circuit} visar åter fri.',
  farEndFouled: 'En vagn belägger hinderspårledningen bortom spår {track}.',
  emergencyStop: 'Nödstopp från bangården. Signalen visar stopp.',
  emergencyStopReset: 'Nödstoppet är återställt.',
  fuseBlown: 'En säkring har gått. Signalen visar stopp och automatisk rangering är frånkopplad.',
  fuseReplaced: 'Säkringen är bytt.',

  derailment: 'Släpp {cut} har spårat ur i växel {point}. Signalen visar stopp.',
  sideCollision: 'Släpp {cut} har kört in i sidan på släpp {other} vid växel {point}. Signalen visar stopp.',
  hardCoupling:
    '{by, select, number {Vagn {wagon}} other {Släpp {cut}}} stötte mot vagnarna {place, select, track {på spår {track}} other {framför}} med {speed} m/s.',
  ranToEnd:
    '{by, select, number {Vagn {wagon}} cut {Släpp {cut}} other {En vagn}} gick in i stoppbocken på spår {track} med {speed} m/s.',
  pusherHeld: 'Tryckarloket kan inte rubba vagnarna framför sig. Signalen visar stopp.',
  closedUp: 'Vagnarna på spår {track} är hopskjutna.',
  pulled: '{wagons, plural, one {# vagn} other {# vagnar}} på spår {track} har skickats iväg.',
  fetched: 'Släpp {cut} är inväxlat på spår {track}.',
  takenForRepair: 'Släpp {cut} är bärgat och fört till reparationsspåret, eftersom spår {track} är fullt.',
  fetchFailed:
    'Släppet kunde inte hämtas: spår {track} har blivit fullt. Låt skicka iväg vagnarna där först.',
  jobUnderWay: 'Växlingslaget arbetar redan där.',
  trackEmpty: 'Spår {track} är tomt.',
  trackFull: 'Spår {track} har inte plats för släpp {cut}. Låt skicka iväg vagnarna där först.',
  rerailFirst: 'Släpp {cut} har spårat ur. Låt bärga det först.',
  notDerailed: 'Släpp {cut} står på spåret. Låt hämta det.',
  nothingToFetch: 'Det släppet står inte på fel plats.',
  crewInThePoints: 'Växlingslaget arbetar bland växlarna. Vänta tills det är klart.',
  crewInTrack: 'Växlingslaget arbetar på spår {track}, så släpp {cut} får vänta. Signalen visar stopp.',
  stopFirst: 'Ställ först signalen till stopp och låt tåget stanna.',
  faultAlreadyThere: 'Det felet finns redan.',
  nothingToRepair: 'Det finns inget sådant fel att avhjälpa.',

  trainReady: 'Tåg {train} står framför vallen. Vagnar: {wagons}. Släpp: {cuts}.',
  trainWithdrawn: 'Tåg {train} är bortfört. Ej rangerade släpp: {cuts}.',
  noTrain: 'Inget tåg står framför vallen.',
  trainUnfinished: 'Tåg {train} är delvis rangerat. Gör det färdigt eller för bort det innan nästa kommer.',
  routesStored:
    'Tåg {train} har magasinerade rangervägar. Rangera det eller för bort det innan nästa kommer.',
  lackOfRoom:
    'Spår {track} har {free} m fritt, och tåget har {length} m dit. Låt skjuta ihop eller skicka iväg vagnarna.',
  pullBackFirst: 'Tåget står över vallkrönet. Ge först signal att dra.',
  cutOnHump: 'Ett släpp är kvar på vallen. Vänta tills det har lämnat den.',

  // Cuts that must not roll
  noHumpNext: 'Släpp {cut} får inte rulla, så signalen står i stopp. Låt loket sätta in det.',
  nothingToSetIn: 'Nästa släpp får gå över vall som vanligt.',
  pointsNotClear: 'Släpp {cut} kan inte sättas in förrän vallen och växlarna är fria från andra släpp.',
  trackNotAtRest: 'Vagnar rullar fortfarande på spår {track}. Släpp {cut} kan sättas in när de står stilla.',
  noRoomToSetIn: 'Spår {track} har inte plats för släpp {cut}. Låt skjuta ihop eller skicka iväg vagnarna.',
  settingIn: 'Loket är ute med släpp {cut}. Vänta tills det är tillbaka bakom vallkrönet.',
  pointHeldForTrip: 'Växel {point} är låst: loket är ute med släpp {cut}.',
  setDown: 'Loket har satt in släpp {cut} på spår {track}. Signalen står i stopp.',
  pullBackNext: 'Släpp {cut} är insatt. Ge loket signal att dra tillbaka.',
  pusherBack: 'Loket är tillbaka bakom vallkrönet. Signalen står i stopp.',
  cutWithoutTrack: '{file}: släpp {cut} saknar spår.',
  cutNotInPlan:
    '{file}: släpp {cut} saknar spår, och sorteringsplanen har inget för {destination}. Ange ett under Sedlar.',
  cutPartsGroup:
    '{file}: släpp {cut} skulle skiljas från en vagn som det måste följa. Ge dem samma spår och samma släpp.',
  trainTooLong:
    '{file}: tåget har {wagons, plural, one {# vagn} other {# vagnar}}, och vallen tar högst {most} åt gången.',
  cutForUnknownTrack: '{file}: släpp {cut} ska till spår {track}, som inte finns på den här bangården.',
  cutMayNotRoll: '{file}: släpp {cut} har en vagn som inte får gå över vall. Ta ut den ur tåget.',
  cutTooLong: '{file}: släpp {cut} är {length} m långt, och spår {track} rymmer {most} m.',
  axlesTooFarApart:
    '{file}: släpp {cut} har {gap} m mellan två axlar, och den här vallen kan följa högst {most} m.',

  malformedCommand: 'Kommandot är felaktigt: {cause}',
  overtakenByStop: 'Ett stopp gavs efter det här kommandot och har tagits först.',
  tooManyWaiting:
    'Det här fönstret har redan {most, plural, one {# kommando} other {# kommandon}} som väntar.',
  logFailed: 'Loggen kan inte skrivas ({cause}). Signalen visar stopp och bara stoppkommandon tas emot.',
  logWorksAgain: 'Loggen kan skrivas igen.',
  displayLost: 'Ställverkets fönster stängdes eller laddades om. Signalen visar stopp.',
  // Shifts, and what is handed over
  stoppedByHand: 'Operatören ställde signalen i stopp.',
  overrideThrown: 'Bortkoppling {counter}: växel {point} nådde sitt ändläge.',
  overrideFailed: 'Bortkoppling {counter}: växel {point} nådde inte sitt ändläge.',
  overrideReversed: 'Bortkoppling {counter}: växel {point} beordrades tillbaka innan den var framme.',
  uncleanStop:
    'Pass {shift} avbröts. Ställverket är som vid sin sista post, med signalen i stopp och automatisk rangering frånkopplad.',
  yardNotKept: 'Pass {shift} avbröts. Räkneverket fortsätter, men detta pass har en ny simulerad bangård.',
  logBehind:
    'Loggen saknar post {record} i pass {shift}, som detta ställverk skrev. Har en äldre kopia lagts i dess ställe?',
  signOnFirst: 'Inget pass pågår. Påbörja ett först.',
  alreadySignedOn: '{name} har ett pass igång och måste avsluta det först.',
  cutsStillRolling: 'Släpp rullar fortfarande. Vänta tills de är inne på sina spår.',
  outEmergencyStop: 'Nödstoppet är intryckt.',
  outFuse: 'En säkring har gått.',
  outCircuit: 'Spårledning {circuit} är ur funktion.',
  outPointCircuit: 'Spårledning {circuit} är ur funktion och spärrar växel {point}.',
  outPoint: 'Växel {point} är ur funktion.',
  outStalled: 'Släpp {cut} i tåg {train} har stannat.',
  outDerailed: 'Släpp {cut} i tåg {train} har spårat ur.',
  outMisrouted: 'Släpp {cut} i tåg {train}, till spår {track}, har vagnar på spår {reached}.',

  // Staff, reasons and reviews
  nameNeeded: 'Ange ett namn, eller vem du är.',
  notOnStaff: '{name} finns inte i personallistan.',
  pinNeeded: '{name} har en PIN-kod. Skriv in den.',
  pinWrong: 'Det är inte PIN-koden för {name}.',
  pinWait: 'För många felaktiga PIN-koder för {name}. Försök igen om {seconds} s.',
  pinMalformed: 'En PIN-kod är {least} till {most, plural, one {# siffra} other {# siffror}}.',
  auditorNeeded: 'Personallistan måste ha en granskare, eftersom granskarna för den.',
  auditorsKeepStaff: 'Bara en granskare kan ändra personallistan. En operatör kan ändra sin egen PIN-kod.',
  noSuchOverride: 'Post {record} är ingen bortkoppling.',
  notYourOverride: 'Den bortkopplingen gjordes av {name}, som ensam kan ange orsaken.',
  reasonNeedsText: 'Skriv med några ord vad orsaken var.',
  ownOverride: '{name} gjorde denna bortkoppling och kan inte granska den.',
  notAnAuditor: '{name} är inte granskare.',
  queryNeedsNote: 'Skriv vad du vill veta. Operatören får se det.',
  notWritten: 'Inget ändrades, eftersom loggen inte kan skrivas ({cause}).',

  // Reading the log
  onlyReading: 'Denna logg är bara öppen för läsning.',
  malformedRequest: 'Begäran är felaktig: {cause}',
  requestFailed: 'Det gick inte: {cause}',
  noShifts: 'Loggen har inga pass ännu.',
  noSuchShift: 'Det finns inget pass {shift}. Det senaste är {latest}.',
  wagonNumberNeeded: 'Skriv ett vagnnummer, eller en del av det.',
  sealMalformed:
    'Ett sigill är {most} tecken, 0-9 och a-f. {least, plural, one {Det första} other {De första #}} räcker.',
  tooBrokenToReport: 'Passets poster är för ändrade för att ge en rapport. {problem}',
  backupExists: '{file} finns redan och har lämnats orörd. Ange en annan fil.',
  backupFailed: 'Säkerhetskopian {file} kunde inte skrivas: {cause}.',
  alreadyUnderWay: 'Det pågår redan.',
  cancelled: 'Avbrutet.',

  hintBringTrain: 'Ta fram ett övningståg eller öppna en egen rangersedel.',
  hintNextTrain: 'Tåget är rangerat. Ta fram ett nytt eller öppna en rangersedel.',
  hintStore:
    'Tryck på ”Magasinera från sedeln” eller slå in spåren för hand: släpp {cut} ska till spår {track}.',
  hintSelectMagazine:
    'Tryck på ”Magasinera från sedeln” eller välj magasin {magazine} med Mv och slå in spår {track} med Ma.',
  hintGroup: 'Vrid ställaren för spårgrupp {group} åt vänster, för rangering.',
  hintAutomatic: 'Koppla till automatisk rangering.',
  hintIndividual: 'Slå in spår {track}, så läggs rangervägen för släpp {cut}.',
  hintSignal: 'Ge signal till tryckarloket: tryck sakta eller tryck fortare.',
  hintDiffers:
    'Magasin {magazine} har spår {stored}, men släpp {cut} ska till spår {track}. Rätta det, eller ge signal om det är avsikten.',
  hintPaused: 'Bangården är pausad. Tryck på 1× för att fortsätta.',
  hintHumping: 'Följ släppen. Esc stoppar tryckarloket.',
  hintPulling: 'Tåget dras tillbaka. Esc stoppar det.',
  hintSetIn: 'Släpp {cut} får inte rulla. Tryck på ”Sätt in”, så för loket det till dess spår.',
  hintWaitToSetIn: 'Släpp {cut} får inte rulla. Vänta tills vägen är fri och vagnarna på spåret står stilla.',
  hintSettingIn: 'Loket för släpp {cut} till spår {track}. Snabbare tid kortar väntan.',
  hintPullBack: 'Tryck på ”Drag”, så kommer loket tillbaka. Det stannar självt bakom vallkrönet.',
  hintComingBack: 'Loket är på väg tillbaka. Snabbare tid kortar väntan.',
  hintFetch: 'Låt hämta släpp {cut}, under Växlingslag.',
  hintPull: 'Spår {track} har inte plats för släpp {cut}. Låt skicka iväg vagnarna där, under Växlingslag.',
  hintMakeRoom_pull:
    'Spår {track} har inte plats för släpp {cut}. Skicka iväg vagnarna eller välj ett annat spår, under ”Ont om plats”.',
  hintMakeRoom_closeUp:
    'Spår {track} har inte plats för släpp {cut}. Låt skjuta ihop det eller välj ett annat spår, under ”Ont om plats”.',
  hintStopForRoom: 'Stoppa tryckarloket: spår {track} har inte plats för släpp {cut}.',
  hintWaitForTrolley:
    'Vänta tills trallan har skjutit undan vagnarna på spår {track}. Det går fortare att låta skjuta ihop spåret.',
  hintWaitForRoom: 'Vänta tills vagnarna på spår {track} har rullat undan eller stannat.',
  hintThrowBack:
    'Växel {point} är omlagd för hand, så släpp {cut} går till spår {laid}, inte {track}. Lägg tillbaka den, eller ge signal om det är avsikten.',
  hintWaitForThrow: 'Vänta tills växel {point} har stannat.',
  hintRerail: 'Låt bärga släpp {cut}, under Växlingslag.',
  hintWaitForCrew: 'Vänta tills växlingslaget är klart. Högre tempo kortar väntan.',
  hintLetCutsPass: 'Växel {point} är ur funktion. Låt först de rullande släppen passera.',
  hintTryPoint: 'Växel {point} är lagad. Lägg om den för hand, så att ställverket ser att den fungerar.',
  slowForCareful:
    'Släpp {cut} bromsas mer, för en vagns skull. Signalen visar sakta tills nästa släpp har plats.',
  circuitDead:
    'Spårledning {circuit} visade inte släpp {cut} och är misstänkt. Växel {point} förblir spärrad. Signalen står i stopp.',
  pointSlow: 'Växel {point} går trögt.',
  radarOut:
    'Radarn vid broms {retarder} såg inte släpp {cut}. Den bromsar till en fast, säker hastighet, efter beräkning.',
  retarderWeak: 'Broms {retarder} bromsar mycket mindre än den ska.',
  mainsFailed: 'Nätspänningen är borta. Signalen står i stopp.',
  batteryFlat: 'Batteriet är urladdat. Signalen står i stopp.',
  mainsBack: 'Nätspänningen är tillbaka.',
  mainsBackOnBattery: 'Nätspänningen är tillbaka. Koppla om matningen från batteriet.',
  noPower: 'Växlar och bromsar saknar ström. Koppla om matningen.',
  pointNotFree: 'Det finns redan vagnar vid växel {point}.',
  notPointCircuit: 'Bara en växels spårledning kan sluta kortslutas här, och {circuit} är ingen sådan.',
  outMains: 'Nätspänningen är borta.',
  outRetarder: 'Dalbroms {retarder} är ur funktion.',
  hintAnswer: 'Telefonen ringer. Svara med den blinkande knappen.',
  hintWaitForCall: 'Vänta tills de ringer tillbaka. Snabbare tid kortar väntan.',
  hintEmergencyStop: 'Ring avkopplaren och be honom återställa nödstoppet.',
  hintFuse: 'Ring reparatören och säg att en säkring har gått.',
  hintRingMains: 'Slå 160 och fråga elverket om nätspänningen.',
  hintRingInspect: 'Ring skjutspassarna och be dem se efter om växel {point} är fri.',
  hintRingClearPoint: 'Det står en vagn i växel {point}. Ring bangårdsmästaren och låt hämta den.',
  hintRingCircuit: 'Ring reparatören och anmäl spårledning {circuit}.',
  hintRepairCircuit:
    'Inget släpp står där ställverket visar ett. Ring reparatören och anmäl spårledning {circuit}.',
  hintRepairPoint: 'Ring reparatören och anmäl växel {point}.',
  hintRingRetarder: 'Ring reparatören och anmäl dalbroms {retarder}.',
  hintStopForPoint: 'Stoppa loket: det kan stå en vagn i växel {point}.',
  hintStopForRetarder: 'Stoppa loket: dalbroms {retarder} bromsar inte som den ska.',
  hintOverride: 'Växel {point} är anmäld fri. Tryck på 17 och lägg om den inom fem sekunder.',
  hintBattery: 'Nätspänningen är borta. Koppla om matningen till batteriet.',
  hintMains: 'Nätet har spänning. Koppla tillbaka matningen dit.',
  hintHeating: 'Snön sätter igen växlarna. Vrid växelvärmen till {step}.',
  hintThaw: 'Växel {point} är full av snö. Vänta tills värmen har tinat den.',
  weighRailOut: 'Vågrälen ger inga vikter. Bromsarna bromsar till fasta, säkra hastigheter.',
  weighRailSound: 'Vågrälen ger vikter igen.',
  catchUpForeseen: 'Släpp {cut} skulle hinna ikapp släpp {ahead} och måste vänta.',
  collisionForeseen: 'Släpp {cut} skulle köra in i sidan på släpp {ahead} vid växel {point} och måste vänta.',
  ledFromFull: 'Släpp {cut} leds till spår {track}, eftersom det inte får plats på spår {ordered}.',
  ledPastStalled:
    'Släpp {cut} leds till spår {track} i stället för {ordered}, eftersom släpp {other} väntas stanna i vägen.',
  wagonDerailed: 'Vagnen som stod i växel {point} har spårat ur. Signalen står i stopp.',
  struckWagon:
    'Släpp {cut} har kört in i sidan på en vagn som stod vid växel {point}. Signalen står i stopp.',
  clearWagonFirst:
    'En vagn som stod i en växel har spårat ur. Ring bangårdsmästaren och låt ta bort den först.',
  hintWaitForAnswer: 'Vänta tills de svarar.',
  hintRingWeighRail: 'Ring reparatören och anmäl vågrälen.',
  hintLetItDrawAway: 'Vänta tills släpp {ahead} har kommit undan. Släpp {cut} skulle komma för nära.',
  outWeighRail: 'Vågrälen ger inga vikter.',
  heldForRoom: 'Släpp {cut} hålls kvar: spår {track} har inte plats för det.',
  heldForTrolley:
    'Släpp {cut} hålls kvar: med det skulle vagnarna på spår {track} bli för tunga för trallan.',
  heldForWagonsAtHead: 'Släpp {cut} hålls kvar: det skulle köra på vagnarna i början av spår {track}.',
  adviceImpact: 'Vagnar och last kan vara skadade. Låt syna dem innan de avgår.',
  adviceMakeRoom:
    'Gör plats på spår {track}, eller ge släppet ett annat spår. Båda finns under ”Ont om plats”, vid sedeln.',
  stoppedAtHead: 'Släpp {cut} tycks ha stannat i början av spår {track}.',
  trolleyGaveUp: 'Vagnarna på spår {track} är för tunga för trallan. Låt bangårdsmästaren skjuta ihop dem.',

  // The link to a device.
  linked: 'Ansluten till enheten på {address}.',
  linkedToSimulator: 'Ansluten till simulatorn på {address}.',
  linkSettled: 'Bangården är i vila, och ställverket kan manövreras. Inget startar av sig självt.',
  linkUnreachable: 'Enheten går inte att nå ({cause}). Läget på bangården är okänt.',
  linkSilent: 'Enheten är tyst. Signalen visar stopp, och alla spårledningar räknas som belagda.',
  linkClosed:
    'Enheten har stängt förbindelsen. Signalen visar stopp, och alla spårledningar räknas som belagda.',
  linkNotObeyed:
    'Enheten hör inte ställverket. Signalen visar stopp, och alla spårledningar räknas som belagda.',
  linkException:
    'Enheten har avvisat en begäran, med Modbus-undantag {exception}. Läget på bangården är okänt.',
  linkGarbled: 'Enhetens svar går inte att tolka. Läget på bangården är okänt.',
  linkWrongYard: 'Enheten är inte kopplad för {yard}: dess kartnummer är {has}, och ska vara {wanted}.',
  linkCountJumped: 'En axelräknare har hoppat. Signalen visar stopp.',
  linkIsDown: 'Förbindelsen med enheten är bruten, så läget på bangården är okänt.',
  linkIsSettling: 'Vagnar kan fortfarande rulla. Vänta tills spårledningarna har varit stilla i 20 sekunder.',
  notOnLink: 'Det hör till den simulerade bangården, och går inte att göra med ansluten anläggning.',
  linkedDeskNotKept:
    'Pass {shift} avbröts. Räkneverket fortsätter, men ställverket har ingen rangersedel och inga rangervägar.',
  countLost:
    'Enheten har tappat axelräkningen, så rangersedeln för tåg {train} är återtagen. Släpp som inte rangerats: {cuts}.',
  billWithdrawn: 'Rangersedeln för tåg {train} är återtagen. Släpp som inte rangerats: {cuts}.',
  pullBehindWeighRail:
    'Dra tillbaka tåget bakom vågrälen, annars stämmer inte axlarna med nästa rangersedel.',
  noBillForTrain: 'Ställverket har ingen rangersedel. Öppna först sedeln för tåget vid vallen.',
  shunterKeysOn: 'En av växlarens nycklar är fortfarande vriden sedan förra turen.',
  pointAstray: 'Växel {point} är inte i kontroll i det läge den senast lades i.',
  adviceLink: 'Kontrollera enheten, dess kabel, och dess adress och enhetsnummer.',
  adviceWrongYard: 'Kontrollera anslutningens adress, bangård och förskjutningar mot kopplingslistan.',
  adviceUnseen:
    'Det kan rulla obromsat: varna bangården. Låt någon se efter var det står innan du fortsätter.',
  adviceCountLost:
    'Dra tillbaka tåget bakom vågrälen. Det som återstår ligger i kön igen: kontrollera den sedeln och ta fram den.',
  hintLinkDown: 'Väntar på enheten. Ställverket försöker igen varje sekund.',
  hintLinkSettling:
    'Länken är tillbaka. Tills bangården är i vila bromsar bromsarna bara för hand, inte på A.',
  hintOpenBill: 'Öppna rangersedeln för tåget vid vallen. Det ska stå bakom vågrälen.',
  hintPushOnLink: 'Ge tryckarloket signal. Med ansluten anläggning ändras signalen genast.',
  hintShunterKeys:
    'Tryckarloket är ute med släpp {cut}. Växlaren vrider en nyckel när det är avställt, och en till när tåget är tillbaka.',
  deviceHasDesk: 'Ett ställverk hörs, och åtlyds.',
  deviceLostDesk: 'Ställverket är tyst. Signalen visar stopp.',
  notDuringLinkedShift: 'Avsluta passet först: det här skulle uppehålla förbindelsen med bangården.',
  cutUnseen: 'Släpp {cut} kunde inte följas in på något spår.',
  linkRefused: 'Inget svarar på den porten. Läget på bangården är okänt.',
  adviceLinkBack: 'Det är över: enheten har kontakt igen.',
  outLink: 'Det finns ingen kontakt med enheten.',
  closedUnderCut: 'Passet avslutades medan släpp {cut} var på väg.',
  cutAtCrest: 'Släpp {cut} var på väg att lämna vallen, och blir varken styrt eller bromsat om det gör det.',
  cutUncounted: 'Det är okänt om släpp {cut} lämnade vallen, eftersom axelräkningen har gått förlorad.',
  adviceUncounted: 'Låt någon se efter om det är kvar i tåget, innan du öppnar en sedel för resten.',
  hintHeedAlarm: 'Gör som larmet säger, och kvittera det sedan.',
  logOnNetwork:
    'Loggen ligger på en nätverksenhet, där den kan skadas. Stäng programmet och flytta datamappen till den här datorn.',
  stopKeyNotHeard:
    'Systemet lämnar inte Esc vidare medan en meny eller dialogruta är öppen, så signalen har ställts i stopp.',
}

export const towerSv: Record<MessageCode, string> = joined(
  own,
  billsSv,
  callsSv,
  carryOverSv,
  courseSv,
  classSv,
  collectionSv,
  desksSv,
  deviceSv,
  goodsSv,
  registerSv,
  marshallingSv,
  plannerSv,
  plantSv,
)
