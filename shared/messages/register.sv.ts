import type { registerEn } from './register.en.ts'

export const registerSv: Record<keyof typeof registerEn, string> = {
  stepArrived: 'Kom till vallen i tåg {train}, i släpp {cut} till spår {billed}.',
  stepBilledAgain:
    '{place, select, track {Utdragen från spår {track} och upptagen} other {Upptagen på nytt}} i tåg {train}, i släpp {cut} till spår {billed}.',
  stepWithPusher:
    '{place, select, track {Utdragen från spår {track}} other {Kvar vid tryckarloket}}, i tåg {train}.',
  stepReached: 'Nådde spår {track}.',
  stepNotSeen: 'Sågs inte gå in på något spår.',
  stepStalled: 'Stannade i växelzonen, vid spårledning {circuit}.',
  stepAmongPoints: 'Står i växelzonen.',
  stepFetched: 'Insatt på spår {track} av växlingslaget.',
  stepFound: 'Avläst av växlingslaget på spår {track}.',
  stepFoundByShunter: 'Hittad av växlaren bland vagnarna som han kopplade till.',
  stepMissing: 'Hittades inte av växlingslaget på spår {track}.',
  stepPlacedForPlan: 'Uppställd på spår {track} för en plan.',
  stepUnbilled: 'Gick över vallen utan sedel. Måtten är anläggningens och kan gälla flera vagnar.',
  stepCameAgain:
    'Kom igen medan registret hade den {place, select, track {på spår {track}} hump {vid vallen} other {bland de saknade}}. Den räknas en gång.',
  stepLeft:
    'Lämnade {place, select, track {spår {track}} hump {vallen} other {bangården}}{by, select, train { i tåg {train}} box { med stationens lok} crew { med växlingslaget} other {}}.',
  stepLeftWithPusher: 'Lämnade bangården med tryckarloket, i tåg {train}.',
  stepWithdrawn: 'Bortförd från vallen med tåg {train}, som återstår att rangera.',
  stepTakenForRepair: 'Bärgad och bortförd från bangården för reparation.',
  stepMoved: '{place, select, track {Flyttad i registret till spår {track}.} other {Markerad som saknad.}}',
  stepEntered: 'Införd för hand på spår {track}.',
  stepDescribed: 'Uppgifterna rättades från ”{before}” till ”{after}”.',
  stepReaddressed: 'Omadresserad från {before} till {destination}.',
  stepHeld: 'Kvarhållen.',
  stepReleased: 'Frisläppt.',
  stepDefective: 'Märkt som skadad.',
  stepRepaired: 'Inte längre skadad.',
  stepInStock:
    'Upptagen {place, select, track {på spår {track}} hump {vid vallen} other {bland de saknade}} vid inventeringen.',
  stepNotInStock:
    'Borta från {place, select, track {spår {track}} hump {vallen} other {bangården}} vid inventeringen.',
  stepNewYard:
    'Stod {place, select, track {på spår {track}} hump {vid vallen} other {bland de saknade}} när den simulerade bangården skapades.',
  stepYardReplaced:
    'Borta från {place, select, track {spår {track}} hump {vallen} other {bangården}}, eftersom den simulerade bangården skapades på nytt.',
  stepBeforeRegister: 'Fanns på bangården innan registret började föras.',
  stepBackAtHump: 'Tillbaka vid vallen, då bangården hämtades ur loggen.',
  stepRebuilt: 'Insatt på spår {track}, då bangården hämtades ur loggen.',
  stepNotKept:
    'Borta från {place, select, track {spår {track}} hump {vallen} other {bangården}}, eftersom bangården saknade plats för den när den hämtades ur loggen.',
  stepBillNotKept: 'Var vid vallen när programmet stannade och kan ha flyttats sedan dess.',
  stepTrackGone: 'Dess spår finns inte längre i bangårdens fil.',
  noSuchWagon: 'Registret har ingen vagn {wagon} på bangården.',
  wagonIsTwice: 'Registret har numret {wagon} två gånger. Välj vagnen i vyn Bangård, eller ange dess nyckel.',
  wagonIsRegistered:
    'Registret har redan vagn {wagon}, {place, select, track {på spår {track}} hump {vid vallen} other {bland de saknade}}. Flytta den om den står någon annanstans.',
  wagonsThereAlready: 'Registret har det redan så.',
  wagonsAsTheyWere: 'Det skulle inte ändra något.',
  wagonsAtHump:
    '{count, plural, one {Vagn} other {Vagnarna}} {numbers} står i tåget vid vallen. Rangera tåget, eller ta bort det och ändra sedeln.',
  noRoomInRegister: 'Spår {track} har {free} m kvar, och detta kräver {length} m.',
  wagonAmongPoints: 'Vagn {wagon} har inte kommit helt in på något spår. Låt växlingslaget hämta släppet.',
  trackInUse:
    'Ett lok arbetar på spår {track}, eller så står vagnar i vägen vid dess början. Vänta, eller låt skjuta ihop spåret.',
  wagonsStillRolling:
    'På en simulerad bangård flyttas vagnarna med registret. Ställ signalen i stopp och låt släppen rulla in först.',
  clearPointsFirst: 'Vagnar står i växelzonen. Låt växlingslaget ta undan dem först.',
  wagonIsUnlocated: 'Ingen vet var vagn {wagon} står. Placera den i registret först.',
  wagonNotFound: 'Växlaren hittar inte vagnen på spår {track}.',
  setOutWhere: 'Välj ett annat spår för vagn {wagon}, eller ange ett reparationsspår i sorteringsplanen.',
  wagonsPastSorting:
    '{count, plural, one {Vagn} other {Vagnarna}} {numbers} kan inte längre få ett annat spår på sedeln. Växla ut {count, plural, one {den} other {dem}} efteråt.',
  onlyHeldWagons:
    'Alla vagnar på spår {track} är kvarhållna eller skadade, och sådana låter växlingslaget stå.',
  heldWagonsInTrain:
    '{count, plural, one {Vagn} other {Vagnarna}} {numbers} är {count, plural, one {kvarhållen eller skadad} other {kvarhållna eller skadade}} och får inte gå. Frisläpp {count, plural, one {den} other {dem}}, eller sätt in tåget.',
  noRegisterThen: 'Registret fördes inte ännu vid den tiden.',
  noRegisterAtStation: '{name} är en station utan vall och har inget vagnregister.',
  noHandoverToRead: 'Det finns ingen överlämning att kvittera.',
  stockRepeats:
    '{source, select, file {{file}, rad {line}} bill {{file}, vagn {line}} other {Vagn {line} i förteckningen}}: vagn {wagon} står två gånger, först {source, select, file {på rad} other {som nummer}} {first}. Ingen inventering har gjorts.',
  stockNoSuchTrack:
    '{source, select, file {{file}, rad {line}} bill {{file}, vagn {line}} other {Vagn {line} i förteckningen}}: spår {track} finns inte i {yard}. Ingen inventering har gjorts.',
  stockWithoutTrack:
    '{source, select, file {{file}, rad {line}} bill {{file}, vagn {line}} other {Vagn {line} i förteckningen}}: vagnen saknar spår. Ingen inventering har gjorts.',
  stockOverflows:
    '{source, select, file {{file}, rad {line}} bill {{file}, vagn {line}} other {Vagn {line} i förteckningen}}: spår {track} blir överfullt här. Vagnarna är {length} m långa, och det är {most} m från ände till ände. Ingen inventering har gjorts.',
  stockTooMany:
    '{source, select, file {{file}, rad {line}} bill {{file}, vagn {line}} other {Vagn {line} i förteckningen}}: en förteckning har högst {most, plural, one {# vagn} other {# vagnar}}. Ingen inventering har gjorts.',
  stockTaken: 'Inventering har gjorts: {count, plural, one {# vagn} other {# vagnar}}.',
  stockTakenBefore:
    '{by} har inventerat sedan förra passet ({why}). Bangården börjar med den förteckningen på {count, plural, one {# vagn} other {# vagnar}}.',
  stockNotKept:
    'Förteckningen på {count, plural, one {# vagn} other {# vagnar}} som {by} gjorde ({why}) passar inte längre bangårdens fil och har utelämnats. Inventera igen.',
  stockLacksNotable:
    'Förteckningen saknar {count, plural, one {# vagn} other {# vagnar}} med farligt gods, kvarhållning eller skada, som då räknas som borta: {numbers}.',
  registerCorrected: 'Registret har rättats för {count, plural, one {vagn} other {vagnarna}} {numbers}.',
  wagonsHeld: '{count, plural, one {Vagn} other {Vagnarna}} {numbers} hålls kvar och går inte med något tåg.',
  wagonsDefective:
    '{count, plural, one {Vagn} other {Vagnarna}} {numbers} är {count, plural, one {märkt som skadad} other {märkta som skadade}} och går inte med något tåg.',
  heldWagonsLeft:
    '{count, plural, one {Vagn} other {Vagnarna}} {numbers} har gått, trots kvarhållning eller skada.',
  expectedCorrected:
    'Vagn {wagon} i det väntande tåget {train} {did, select, holdWagonsOn {hålls kvar} holdWagonsOff {är frisläppt} markDefectiveOn {är märkt som skadad} markDefectiveOff {är inte längre skadad} other {är omadresserad till {destination}}}. Av {by}: {why}',
  wagonsComeAgain:
    '{count, plural, one {Vagn} other {Vagnarna}} {numbers} står på sedeln, men registret har redan {count, plural, one {den} other {dem}} {place, select, track {på spår {track}} unlocated {som saknad} other {på bangården}}. Kontrollera numren. Varje vagn räknas en gång och flyttas när den rangeras.',
  defectiveForRepair:
    '{count, plural, one {Vagn} other {Vagnarna}} {numbers} har skada och går till reparationsspåret {track}.',
  defectiveWithoutTrack:
    '{count, plural, one {Vagn} other {Vagnarna}} {numbers} har skada, men sorteringsplanen saknar reparationsspår.',
  defectiveKeepsTrack:
    '{count, plural, one {Vagn} other {Vagnarna}} {numbers} kunde inte läggas till reparationsspåret {track} nu. Växla ut {count, plural, one {den} other {dem}} i vyn Bangård när tåget står.',
  trainBilledAgain:
    'Tåg {train} har fått ny sedel, med {count, plural, one {vagn} other {vagnarna}} {numbers} till spår {track}. Släppen har nya nummer, så meddela avkopplaren.',
  registerIsIncomplete:
    'Ingen inventering har gjorts, så det kan stå vagnar på bangården som registret inte har.',
  handFouled:
    'Spår {track} är inte hinderfritt i {end, select, far {bortre änden} other {änden mot vallen}}.',
  handGoods:
    '{place, select, track {Spår {track}} hump {Vid vallen} other {Okänd plats}}: {text}, i {count, plural, one {# vagn} other {# vagnar}} ({numbers}).',
  handHeld:
    '{place, select, track {Spår {track}} hump {Vid vallen} other {Okänd plats}}: {count, plural, one {# vagn} other {# vagnar}} hålls kvar ({numbers}): {text}',
  handDefective:
    '{place, select, track {Spår {track}} hump {Vid vallen} other {Okänd plats}}: {count, plural, one {# vagn} other {# vagnar}} med skada ({numbers}): {text}',
  handUnlocated: '{count, plural, one {# vagn} other {# vagnar}} på okänd plats: {numbers}.',
  handDoubles: '{count, plural, one {# vagn} other {# vagnar}} både på bangården och på en sedel: {numbers}.',
  handTrackJob:
    'Växlingslaget {job, select, pull {skickar iväg vagnarna på} other {skjuter ihop}} spår {track}.',
  handCutJob: 'Växlingslaget {job, select, rerail {bärgar} other {hämtar}} släpp {cut}.',
  handPusherAway: 'Tryckarloket är på väg till eller från spår {track}.',
  handCollection: 'Stationen hämtar vagnarna på spår {track}.',
  handPlan: 'En plan körs för tåg {train}.',
  handErrands:
    '{count, plural, one {# ärende som har getts per telefon är inte klart} other {# ärenden som har getts per telefon är inte klara}}.',
  handTrainAtHump:
    'Tåg {train} står vid vallen, med {cuts} släpp kvar och {routes, plural, one {# väg magasinerad} other {# vägar magasinerade}}.',
  handWaitingTrain: 'Tåg {train} väntar, med {wagons, plural, one {# vagn} other {# vagnar}}.',
  handBooked:
    'Tåg {train} har {count, plural, one {# vagn} other {# vagnar}} bokade, på {places, plural, one {spår} other {spåren}} {tracks}.',
  handTimetabled: 'Tåg {train} kl. {at}, mot {to}.',
  goodsKept:
    'Sedeln har inget farligt gods för {count, plural, one {vagn} other {vagnarna}} {numbers}, men registret har det, och det behålls. Rätta uppgifterna i vyn Bangård om sedeln stämmer.',
  stockLacksGoods:
    'Listan säger inget om farligt gods, så {count, plural, one {den vagn som är ny} other {de # vagnar som är nya}} i registret räknas som utan: {numbers}.',
  stockLacksFigures:
    'Listan saknar längder eller vikter, så vanliga värden antas för {count, plural, one {den vagn som är ny} other {de # vagnar som är nya}} i registret.',
  stockAtHump:
    '{source, select, file {{file}, rad {line}} bill {{file}, vagn {line}} other {Vagn {line} i förteckningen}}: vagn {wagon} är med i tåget vid vallen. Växla det tåget eller ta bort det först. Ingen inventering har gjorts.',
}
