import type { desksEn } from './desks.en.ts'

export const desksSv: Record<keyof typeof desksEn, string> = {
  notOnThisDesk: 'Det här ställverket har inget sådant reglage.',
  noSuchRow: 'Det finns ingen rad {row}: propptavlan har {count}.',
  rowInUse: 'Släpp {cut} är redan på väg med proppen i rad {row} och behåller sin rangerväg.',
  nothingToPlug: 'Alla väntande släpp som har en rad har redan en propp i den.',
  plugDiffers: 'Rad {magazine} är nu proppad för spår {stored}, men sedeln har spår {track} för släpp {cut}.',
  emptyRow:
    'Rad {magazine} har ingen ny propp, så släpp {cut} saknar rangerväg. Proppa den och ge sedan loket signal.',
  semiAutomaticNeedsOff: 'Spårknapparna kräver att automatiken är frånslagen.',
  letCutsRunIn: 'Vänta tills släppen är inne på sina spår.',
  trainOnHump:
    'Tåget är på väg över vallen. Dra tillbaka det eller rangera färdigt innan den andra vallen väljs.',
  junctionNotSet: 'Växel {point} ligger ännu inte för den valda vallen.',
  pointIsLocal: 'Växel {point} är frigiven för lokal omläggning. Återta den med dess nyckel.',
  outLocal: 'Växel {point} är frigiven för lokal omläggning.',
  pointTrailed: 'Växel {point} är uppkörd och ligger inte som ställaren står. Lägg ställaren lika.',
  leversNotLined: 'Ställarna ligger inte för spår {track}.',
  conductorWorksSignal:
    'Växlingsledaren på vallen sköter den här signalen. Tornet kan bara ställa den i stopp, eller be honom.',
  conductorGave_slow: 'Växlingsledaren har gett loket signal att trycka sakta.',
  conductorGave_quick: 'Växlingsledaren har gett loket signal att trycka fortare.',
  conductorGave_pull: 'Växlingsledaren har gett loket signal att dra tillbaka.',
  trimmerAtWork: 'Trimsignalen visar ”trim”, så rangersignalen står i stopp medan tåget är nära krönet.',
  batteryTookOver: 'Nätspänningen är borta. Batteriet har tagit över.',
  adviceOnBattery: 'Det räcker i ungefär åtta timmar. Slå 160 om nätet; reparatören kan ansluta ett lok.',
  say_throwLocally: 'Lägg om växel {subject} lokalt.',
  say_connectLocomotive: 'Anslut ett lok som laddar batteriet.',
  heardNotReleased: 'Växel {point} är inte frigiven för lokal omläggning.',
  heardThrownLocally: 'Jag har lagt om växel {point}.',
  heardLocomotiveCharges: 'Loket är anslutet och laddar batteriet.',
  heardNoCharging: 'Den här bangården har ingen anslutning för det.',
  heardSnowInBeam:
    'Spårledning {subject} är hel. Snön bryter ljusstrålen, och den fungerar igen när snöfallet avtar.',
  heardWaitsForConductor: 'Jag går när växlingsledarens signal visar det.',
  hintPlug: 'Tryck ”Proppa från sedeln”, eller proppa rad {magazine} för spår {track}.',
  hintPlugDiffers:
    'Rad {magazine} är proppad för spår {stored}, men släpp {cut} ska till spår {track}. Flytta proppen, eller ge signal om det är avsikten.',
  hintTrackButton: 'Tryck på knappen för spår {track}, så läggs rangervägen för släpp {cut}.',
  hintSortedPlug:
    'Loket har vagnar som inte ska släppas. För bort dem, eller proppa från sedeln och låt sätta in dem.',
  hintSortedLevers:
    'Loket har vagnar som inte ska släppas. För bort dem, eller lägg ställarna och låt sätta in dem.',
  hintTakeBack: 'Växel {point} är frigiven för lokal omläggning. Vrid tillbaka dess nyckel.',
  hintWaitForJunction: 'Vänta tills växel {point} ligger för den valda vallen.',
  hintLever_plus: 'Lägg vallens ställare {point} i normalläge, för släpp {cut}.',
  hintLever_minus: 'Lägg vallens ställare {point} i omlagt läge, för släpp {cut}.',
  hintLine: 'Lägg om ställare {point}, så att vägen går till spår {track}.',
  hintTrailed: 'Växel {point} är uppkörd. Lägg om ställaren, så att de stämmer.',
  hintRetarderLever: 'Ställ bromsställare {retarder} på {step}, för släpp {cut}.',
  hintStopForLever: 'Ställ signalen i stopp: växel {point} kan inte läggas om för släpp {cut}.',
  hintAskPush: 'Be växlingsledaren på vallen att trycka.',
  hintAskPull: 'Be växlingsledaren på vallen att dra tillbaka.',
  hintConductor: 'Växlingsledaren ska just ge signal.',
  hintConnectLocomotive: 'Batteriet är nästan slut. Ring reparatören och låt ansluta ett lok.',
  lessonPlug: 'Sätt en propp i rad {row}, under spår {track}.',
  lessonTrackButton: 'Tryck på knappen i änden av spår {track}.',
  noSuchYard: 'Det finns ingen bangård ”{yard}”.',
  yardInvalid: '{file} är ingen giltig bangård: {problems}.',
  yardIdTaken: 'Beteckningen ”{id}” hör till {other}. Ge bangården ett annat namn eller en annan beteckning.',
  yardFileIdTaken: '{file} används inte: beteckningen ”{id}” hör till {other}.',
  tooManyYards: 'Datamappen kan ha högst {most, plural, one {# bangård} other {# bangårdar}}.',
  yardStalls:
    'På vintern stannar en dålig löpare {figure} m innan den är fri från växlarna till spår {track} (spår där den stannar: {tracks}). Höj vallen.',
  yardNotHeld:
    'En god löpare kan inte hållas: fullbromsad går den in på spår {track} med {figure} m/s (spår där den går för fort: {tracks}). Sänk vallen eller lägg till bromsar.',
  yardTrackTooSteep:
    'En god löpare kan inte hållas på spår {track}: lutningen ökar farten från 1 till {figure} m/s (så branta spår: {tracks}). Minska lutningen eller lägg till Dowtybromsar.',
  lessonLever: 'Lägg om ställare {point}: klicka på den, eller skriv numret och tryck Enter.',
  lessonRetarderLever: 'Ställ bromsställare {retarder} på {setting}.',
  hintApproach: 'Tåget är på väg mot krönet. Med högre takt går väntan fortare.',
}
