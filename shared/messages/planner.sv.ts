import type { plannerEn } from './planner.en.ts'

export const plannerSv: Record<keyof typeof plannerEn, string> = {
  planBadGroup:
    '”{word}” är ingen grupp. Skriv en station och dess vagnar, till exempel 4x3, eller bara stationen för en vagn.',
  planBadStation: '”{word}”: stationerna numreras från 1 till 999.',
  planEmptyGroup: '”{word}” har inga vagnar.',
  planNoCars: 'Tåget har inga vagnar. Skriv dess grupper, till exempel 4x3 7x2 1.',
  planTooManyCars: 'Planeraren tar högst {most, plural, one {# vagn} other {# vagnar}}.',
  planBadTrack:
    '”{word}” är inget spår. Skriv 10, en stigande följd som 10-14, 10:8 för plats för 8 vagnar, eller 10:120m.',
  planTrackTwice: '”{word}” anger ett spår som redan står i listan.',
  planNoTracks: 'Ange de spår som får användas, till exempel 10-14.',
  planTooManyTracks: 'Planeraren tar högst {most} spår.',
  planBadTrip:
    '”{word}” är ingen rörelse. Skriv 10+18 för att hämta 18 vagnar på spår 10, eller 11-3 för att lämna 3 på spår 11.',
  planTooManyTrips: 'En plan har högst {most, plural, one {# rörelse} other {# rörelser}}.',
  planHomeNotListed: 'Utgångsspåret, {track}, finns inte bland spåren.',
  planHomeTooShort:
    'Tåget kan inte stå på utgångsspåret: spår {track} har inte plats för {cars, plural, one {# vagn på} other {# vagnar på sammanlagt}} {length} m.',
  planOneTrack: 'Vagnar kan inte byta plats på ett enda spår. Det behövs minst två.',
  planNoRoomBeside: 'Platsen räcker inte: inget spår utom utgångsspåret, {track}, rymmer en enda vagn.',
  planOutOfReach:
    'Platsen räcker inte. Loket får ha {pullLimit, plural, one {# vagn} other {# vagnar}} och de andra spåren {room}, så {cars, plural, one {den bortersta kan aldrig nås, och den} other {de # bortersta kan aldrig skiljas åt, och de}} står i fel ordning.',
  planNoneExists: 'Det finns ingen plan: alla sätt är prövade, och platsen eller draggränsen är för liten.',
  planNoneFound:
    'Ingen plan hittades på den tiden, men det kan finnas en. Ge mer plats, högre draggräns eller mer tid.',
  tableLacksRoom: 'Tabellmetoden ger ingen plan: dess rader är för långa för de här spåren.',
  tableLacksTracks: 'Tabellmetoden ger ingen plan: med den här draggränsen behöver den fler spår.',
  tripUnknownTrack: 'Rörelse {number} ({trip}) är omöjlig: spår {track} finns inte bland spåren.',
  tripMovesNothing: 'Rörelse {number} ({trip}) flyttar ingen vagn.',
  tripTooFewOnTrack:
    'Rörelse {number} ({trip}) är omöjlig: spår {track} har {has, plural, one {# vagn} other {# vagnar}}.',
  tripTooFewApart:
    'Rörelse {number} ({trip}) är omöjlig: {has, plural, one {# vagn} other {# vagnar}} väntar avsides.',
  tripTooFewHeld:
    'Rörelse {number} ({trip}) är omöjlig: loket har {has, plural, one {# vagn} other {# vagnar}}.',
  tripPastPullLimit:
    'Rörelse {number} ({trip}) är omöjlig: loket har {has, plural, one {# vagn} other {# vagnar}}, och draggränsen är {most}.',
  tripPastTrackCars:
    'Rörelse {number} ({trip}) är omöjlig: spår {track} har plats för {most, plural, one {# vagn} other {# vagnar}}, och skulle få {has}.',
  tripPastTrackLength:
    'Rörelse {number} ({trip}) är omöjlig: spår {track} är {most} m långt, och skulle få {has} m vagnar.',
  tripReachesBehind:
    'Rörelse {number} ({trip}) gäller vagnar som står bakom {cars} till på spår {track}. Planen fungerar bara om resten av tåget väntar avsides.',
  planLeavesCars: 'Tåget är inte helt: spår {track} har ännu {cars} av dess vagnar.',
  planLeavesRest:
    'Tåget är inte helt: det saknar {cars, plural, one {den vagn} other {de # vagnar}} som väntar avsides.',
  planWrongOrder:
    'Den slutliga ordningen är fel: station {station} står närmare loket än station {other}. Från bortre änden är tåget {train}.',
  drawingOut: 'Loket hämtar vagnar på spår {track}. Vänta tills det är tillbaka bakom vallkrönet.',
  pointHeldForDrawing: 'Växel {point} är låst: loket hämtar vagnar på spår {track}.',
  humpBeforeDrawing: 'Släpp {cut} ska ännu över vallen. Loket kan hämta vagnar när sedeln är klar.',
  cutsBeforeDrawing: 'Loket kan hämta vagnar när det står stilla och alla släpp är väl inne på sina spår.',
  crewWhereDrawing: 'Växlingslaget arbetar på spår {track}.',
  tooFewToDraw: 'Spår {track} har bara {has, plural, one {# vagn} other {# vagnar}}.',
  tooManyBilled: 'Släppen kräver {billed, plural, one {# vagn} other {# vagnar}}, och loket skulle ha {has}.',
  drawingPartsGroup: '{file}: vagnar som måste följas åt skulle skiljas.',
  failedPointToTrack: 'Växel {point} är felaktig, och loket kan inte nå spår {track}.',
  lockedPointToTrack: 'Växel {point} är låst av spårledning {circuit}, och loket kan inte nå spår {track}.',
  drawOutDiverted: 'Växlarna leder inte längre till spår {track}. Ge loket signal att dra tillbaka.',
  coupledOn: 'Loket har kopplat till på spår {track} (vagnar: {wagons}). Signalen står i stopp.',
  pullBackCoupled: 'Vagnarna är tillkopplade. Ge loket signal att dra tillbaka.',
  restStaysCoupled: 'Släpp {cut} stannar vid loket, så signalen står i stopp.',
  planUnderWay: 'Planen för tåg {train} pågår. Slutför den, eller avbryt den.',
  noPlanUnderWay: 'Ingen plan pågår.',
  planNeedsHump: 'Ett tåg står vid vallen. Växla det eller för bort det först.',
  planNeedsRest: 'Vänta tills inget släpp rullar och allt står stilla på spår {track}.',
  planNotStanding: 'De närmaste vagnarna på spår {track} är inte planens. Hämta tåget från spåret på nytt.',
  planLacksRoom:
    'Spår {track} har {free} m fritt, och planen behöver {length} m där. Låt skjuta ihop eller skicka iväg vagnarna, eller planera med andra spår.',
  planBegun:
    'Tåg {train}, {wagons, plural, one {den närmaste vagnen} other {de närmaste # vagnarna}} på spår {track}, ska sorteras: {trips}.',
  planBegunPlaced:
    'Tåg {train} har ställts på spår {track} på den simulerade bangården, för att sorteras: {trips}.',
  planAstrayOnTrack: 'Vagnarna på spår {track} står inte som i planen.',
  planAstrayOnPusher: 'Loket har inte de vagnar som planen anger.',
  planNeedsOperator: 'Planen kan inte fortsätta själv. Följ tipset.',
  planGivenUp: 'Planen för tåg {train} är avbruten. Vagnarna står kvar där de är.',
  planDone: 'Tåg {train} står i ordning bakom vallkrönet: {order}.',
  hintDrawOut: 'Skicka loket på planens nästa rörelse: {track}+{wagons}.',
  hintDrawingOut: 'Loket är på väg till vagnarna på spår {track}.',
  hintDrawingBack: 'Loket är på väg tillbaka från spår {track}.',
  hintWaitToDraw: 'Loket hämtar nästa vagnar när bangården är fri för det.',
  hintFetchAstray: 'Släpp {cut} står på fel spår för planen. Låt växlingslaget hämta det.',
  hintGiveUpPlan: 'Vagnarna står inte längre som planerat. Avbryt planen.',
  hintSorted: 'Tåget är i ordning. För bort det, eller magasinera från sedeln och låt sätta in det.',
  hintRestHeld:
    'Loket har ännu vagnar. För bort dem, hämta fler, eller magasinera från sedeln och låt sätta in dem.',
  hintStopToCloseUp: 'Spår {track} måste skjutas ihop innan mer går dit. Stoppa loket.',
  hintWaitToCloseUp: 'Spår {track} måste skjutas ihop innan mer går dit. Vänta på släppen och växlingslaget.',
  hintCloseUp: 'Låt växlingslaget skjuta ihop spår {track}.',
  planHandedBack: 'Planen körs nu för hand. Markera ”Av sig själv” för att låta den fortsätta.',
  drawnTrainLeft: 'Tåg {train} har lämnat bangården med de vagnar loket hade.',
  planBadStandingGroup:
    '”{word}” är ingen grupp. Skriv 4x3 för tre vagnar till station 4, B4x3 om de ska med tåg B, eller 0x3 om de står kvar.',
  planBadFormingTrack: '”{word}” anger inte tåg och spår. Skriv B=12 för att bilda tåg B på spår 12.',
  planNoSuchTrain: 'Ingen vagn ska med tåg {train}.',
  planCarLacksTrain:
    'En vagn till station {station} saknar tåg. Ge alla grupper sitt tågs bokstav, eller ingen av dem.',
  planOtherHasTrain: 'En vagn med station 0 står kvar, och kan inte höra till ett tåg.',
  planAllStay: 'Ingen vagn ska med något tåg, så det finns inget att planera.',
  planTrackNotListed: 'Spår {track} finns inte bland spåren.',
  planTrackScattered: 'Vagnarna på spår {track} måste anges i följd, och kan bara följas åt med varandra.',
  planStartTooShort:
    'Spår {track} har inte plats för {cars, plural, one {den vagn på} other {de # vagnar på sammanlagt}} {length} m som står där från början.',
  planApartNeedsOneTrain: 'Resten kan bara vänta avsides när ett enda tåg står ensamt på utgångsspåret.',
  planTrainsShareTrack: 'Tåg {train} och {other} kan inte båda ha spår {track}. De behöver var sitt.',
  planTrainTooLong:
    'Tåg {train} är {length} m långt, och får inte plats på spår {track} jämte de vagnar som står kvar där.',
  planNoTrackForTrain:
    'Inget spår återstår som rymmer tåg {train}, som är {length} m långt. Varje tåg behöver ett eget.',
  planTiedPastLimit:
    '{cars, plural, one {# vagn} other {# vagnar}} måste följas åt och flyttas, och draggränsen är {pullLimit}.',
  planWagonNotOnTrack: 'En vagn i tåg {train} står inte längre på något spår.',
  planWagonInTwoTrains: 'Tåg {train} och {other} gör anspråk på samma vagn.',
  planTooManyTrains: 'Planeraren bildar högst {most} tåg.',
  planTooManyToMove:
    'Tågen och vagnarna som står i vägen är sammanlagt {cars}, och planeraren tar högst {most}. Bilda färre tåg åt gången.',
  tableNeedsOneTrain: 'Tabellmetoden gäller ett enda tåg som står ensamt på utgångsspåret.',
  tripMovesOther:
    'Rörelse {number} ({trip}) tar en vagn som inte ska med något tåg och inte står i vägen. Den ska stå kvar.',
  planOthersAstray:
    'Vagnarna som ska stå kvar är inte tillbaka längst bort på spår {track}, i sin egen ordning.',
  planStillHolds:
    'Loket har ännu {cars, plural, one {# vagn} other {# vagnar}}. Varje tåg ska till sist stå på ett spår.',
  planTrainScattered: 'Tåg {train} är inte helt: det står på spåren {tracks}.',
  planTrainElsewhere: 'Tåg {train} står på spår {track}, men skulle bildas på spår {wanted}.',
  planTrainOutOfOrder:
    'Tåg {train} står i fel ordning: station {station} står närmare loket än station {other}.',
  planHasNoTrips: 'Tågen är redan bildade, så det finns inget att köra.',
  planNeedsRealWagons:
    'En plan som börjar på flera spår, bildar flera tåg eller låter vagnar stå kvar kan bara köras med bangårdens egna vagnar. Hämta dem från registret.',
  planBegunOnTracks: 'Planen för {train} har börjat, med vagnarna som står på {tracks}: {trips}.',
  planFormed: 'Tåg {train} står i ordning på spår {track}: {order}.',
  taskStandingRight:
    'Från början, med loket till höger (sammanlagt {cars, plural, one {# vagn} other {# vagnar}}):',
  taskStandingLeft:
    'Från början, med loket till vänster (sammanlagt {cars, plural, one {# vagn} other {# vagnar}}):',
  taskOnTrack: 'Spår {track}: {cars}',
  taskOthersStay: 'En vagn märkt 0 ska inte med något tåg, och står till sist på sitt eget spår igen.',
  taskTracksAlone: 'Spår {tracks}.',
  trainFormedOn: 'Tåg {train} bildas på spår {track}.',
  tallyWithMinutes: '{tally}, cirka {minutes} min',
  minutesExplained: 'Minuterna är en uppskattning, anpassad till den simulerade bangården.',
  planTrackOutOfUse: 'Spår {track} är avstängt. Öppna det i sorteringsplanen, eller planera utan det.',
}
