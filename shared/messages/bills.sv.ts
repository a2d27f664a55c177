import type { billsEn } from './bills.en.ts'

export const billsSv: Record<keyof typeof billsEn, string> = {
  // Files
  billEmpty: '{file} är tom.',
  billTooLarge: '{file} är större än en rangersedel får vara ({most} MB).',
  billNotText: '{file} är varken text eller en XLSX-arbetsbok.',
  billNoHeading: '{file} har ingen rubrik för spår, vagn eller destination, så kolumnerna är okända.',
  billNoWagons: '{file} har inga vagnar.',
  billOpenQuote: '{file}, rad {line}: ett citattecken står fel eller avslutas aldrig.',
  billColumnTwice: '{file}, rad {line}: två kolumner heter "{column}".',
  billCellCount:
    '{file}, rad {line}: rubriken har {columns, plural, one {# kolumn} other {# kolumner}}, men raden har {cells}.',
  billNotNumber: '{file}, rad {line}: {column} är "{value}" men ska vara ett tal från {least} till {most}.',
  billNotWhole: '{file}, rad {line}: {column} är "{value}" men ska vara ett heltal från {least} till {most}.',
  billNotChoice: '{file}, rad {line}: {column} är "{value}" men ska vara något av: {choices}.',
  billNoWagonHere:
    '{file}, rad {line}: raden har varken vagnnummer eller spår. Är det en summa eller en anteckning?',
  billAxlesDoNotFit: '{file}, rad {line}: axlarna ryms inte under en vagn som är {length} m lång.',
  billCutSplit: '{file}, rad {line}: släpp {cut} har vagnar till olika spår, eller så står dess rader isär.',
  billTooManyWagons:
    '{file}, rad {line}: ett tåg kan ha högst {most, plural, one {# vagn} other {# vagnar}}.',
  billCodePage: '{file} är inte Unicode och lästes som Windows-1252. Kontrollera namnen.',
  billLineSkipped: '{file}, rad {line}: texten ovanför rubriken lästes inte.',
  billColumnUnused: '{file}: kolumnen "{column}" är okänd och lästes inte.',
  billColumnAsRemarks:
    '{file}: kolumnen "{column}" är okänd men anger hur vagnar ska växlas, och lästes som anmärkningar.',
  billRestrictionUnread:
    '{file}, rad {line}: kolumnen "{column}" är okänd men anger hur en vagn ska växlas. Ange vad kolumnen är.',
  billTooManyLines:
    '{file} har fler än {most, plural, one {# rad} other {# rader}}, vilket ingen rangersedel har.',
  billLineTooLong: '{file}, rad {line}: en rad får ha högst {most} tecken.',
  billTooManyColumns:
    '{file}, rad {line}: en rangersedel får ha högst {most, plural, one {# kolumn} other {# kolumner}}.',
  billCellTooLong: '{file}, rad {line}: {column} är längre än {most} tecken.',
  billNotAligned:
    '{file}, rad {line}: texten står inte under rubrikerna, så det är oklart vilken kolumn den hör till.',
  billNotShorthand: '{file}, rad {line}: "{value}" är inte ett spår, eller ett spår och ett antal som 7x2.',
  billDate:
    '{file}, rad {line}: {column} är "{value}". Ett kalkylprogram tycks ha gjort ett datum av talet; skriv in det på nytt.',
  billTooHeavy: '{file}, rad {line}: vagn och last väger {weight} t, men ingen vagn väger mer än {most} t.',
  billNoPosition: '{file}, rad {line}: vagnen saknar plats i tåget, fast andra har en.',
  billPositionTwice: '{file}, rad {line}: två vagnar har plats {position}.',
  billTwoTrains:
    '{file}, rad {line}: här börjar tåg {other}, efter tåg {train}. En rangersedel gäller ett tåg.',
  billColumnsChosen:
    '{file} har {columns, plural, one {# kolumn} other {# kolumner}}, men {chosen} har namngetts.',
  billNoSuchColumn: '"{column}" är ingen kolumn i en rangersedel.',
  billNoSuchEncoding: '"{encoding}" är ingen känd teckenkodning.',
  billNoSuchPart: '{file} har inget blad eller avsnitt {part}: den har {count}.',
  billNotWorkbook: '{file} är ingen XLSX-arbetsbok, eller har lösenord. Spara den som XLSX eller CSV.',
  billWorkbookDamaged: '{file} är en skadad eller ofullständig arbetsbok. Spara den igen.',
  billWorkbookHere: '{file} är en arbetsbok och måste gå genom kön.',
  billUnpacksTooLarge:
    '{file} blir uppackad större än en rangersedel får vara ({most} MB, eller {cells, plural, one {# cell} other {# celler}} fram till den yttersta).',
  billTooIntricate: '{file} har fler delar, eller djupare nivåer, än en rangersedel får ha.',
  billEntities: '{file} deklarerar XML-entiteter, vilket en rangersedel inte får.',
  billNotXml: '{file}, rad {line}: detta är inte giltig XML ({cause}).',
  billNotJson: '{file}, rad {line}: detta är inte giltig JSON ({cause}).',
  billNotComposition: '{file} är XML men har inget TrainCompositionMessage enligt TAF TSI.',
  billNotManifest:
    '{file} är JSON men varken ett JMRI-manifest (med "locations") eller en rangersedel (med "cuts").',
  billOtherForm: '{file} har ett format som inte läses ({form}). Spara listan som CSV eller XLSX.',
  billInBlocks:
    '{file} har ett format som inte läses: den har block inom parenteser och ingen tabell. Spara listan som CSV eller XLSX.',
  billWithdrawal:
    '{file} är ingen sedel: den återkallar sammansättningen för tåg {train} (MessageStatus 3, radering). Ta bort tågets sedel, om det har någon.',
  billWrongField: '{file}: {cause}',

  // What was assumed, or not read
  billEncodingGuessed: '{file} är inte Unicode och lästes som {encoding}. Kontrollera namnen.',
  billLineUnread: '{file}, rad {line}: "{value}" togs för en anteckning och lästes inte.',
  billRemarkUnread: '{file}, rad {line}: anmärkningen "{value}" är okänd och ändrar inget.',
  billCodeUnread: '{file}, rad {line}: restriktionskod {value} gäller inte vallväxling och lästes inte.',
  billSumDiffers:
    '{file}, rad {line}: summan av {column} anges som {value}, vilket inte stämmer med vagnarna. Saknas någon?',
  billUnitGuessed: '{file}: kolumnen "{column}" saknar enhet och lästes som {unit}.',
  billGoodsAsLoaded: '{file}: kolumnen "{column}" anger gods, och de vagnarna lästes som lastade.',
  billEachWagon: '{file}: på rader med flera vagnar lästes "{column}" som värdet för varje vagn.',
  billReordered: '{file}: raderna har ordnats efter plats i tåget.',
  billOtherSheets: '{file} har {count} blad med en rangersedel. Bara "{part}" lästes.',
  billHiddenRows: '{file} har dolda rader. De lästes som de andra.',
  billFormulas:
    '{file} har formler utan resultat, som lästes som tomma. Öppna och spara den i ett kalkylprogram.',
  billLastSection: '{file} har {count} reseavsnitt. Det sista lästes, så som tåget ankommer.',
  billSeveralPickUps:
    '{file}: vagnar tas upp på {count, plural, one {# plats} other {# platser}}. Alla lästes, i den ordningen.',
  billFeetAndTons: '{file}: längder lästes som fot och vikter som short tons.',
  billCheckDigit: '{file}, rad {line}: kontrollsiffran i {wagon} borde vara {digit}. Är numret felskrivet?',
  billRepeated: '{file}, rad {line}: vagn {wagon} upprepas: den är också nummer {first} i tåget.',
  billRounded:
    '{file}, rad {line}: ett kalkylprogram har avrundat vagnnumret till {wagon}, och siffrorna är förlorade.',
  billAlone: '{file}, rad {line}: vagnen måste följa andra ({group}), men ingen granne är märkt så.',
  billUndecided:
    '{file}, {count, plural, one {rad} other {raderna}} {lines}: restriktionen "{value}" går inte att tolka. Avgör den under Sedlar innan tåget växlas.',
  billWagonUndecided:
    '{file}, vagn {place}: restriktionen "{value}" går inte att tolka. Avgör den under Sedlar innan tåget växlas.',
  billGoodsByName:
    '{file}, {count, plural, one {rad} other {raderna}} {lines}: godset under "{column}" togs för ofarligt. Bara vanligt farligt gods känns igen på namnet, så ge annat ett UN-nummer eller en klass.',
  billRemarksKept:
    '{file}, {count, plural, one {rad} other {raderna}} {lines}: en anmärkning har okända ord. De följer med vagnen och ändrar ingenting.',
  billRemarkShortened:
    '{file}, {count, plural, one {rad} other {raderna}} {lines}: bara {most, plural, one {det första tecknet} other {de första # tecknen}} i anmärkningen sparas.',
  billCodeNotForHump:
    '{file}, {count, plural, one {rad} other {raderna}} {lines}: restriktionskod {value} gäller inte vallväxling och lästes inte.',
  billLengthAssumed:
    '{file}, {count, plural, one {rad} other {raderna}} {lines}: längd saknas, så en vanlig längd för axelantalet har antagits.',
  billWeightAssumed:
    '{file}, {count, plural, one {rad} other {raderna}} {lines}: bruttovikt saknas, så en vanlig vikt för axelantalet har antagits.',
  billAxlesAssumed:
    '{file}, {count, plural, one {rad} other {raderna}} {lines}: antalet axlar saknas och har antagits efter längd och vikt.',
  billLoadedAssumed:
    '{file}, {count, plural, one {rad} other {raderna}} {lines}: det står inte om vagnen är lastad, så den har antagits vara det.',
  billEmptyAssumed:
    '{file}, {count, plural, one {rad} other {raderna}} {lines}: lastvikt saknas, så vagnen har antagits vara tom.',
  billWeightRaised:
    '{file}, {count, plural, one {rad} other {raderna}} {lines}: vagnen skulle vara lättare än en verklig kan vara, och har fått {least} t.',
  billFigureUnread:
    '{file}, {count, plural, one {rad} other {raderna}} {lines}: {column} är inget värde som en vagn kan ha, och lästes inte.',
  billShortTons: '{file}: längderna är i fot, så "{column}" lästes som short tons.',
  billColumnAsGoods:
    '{file}: kolumnen "{column}" är okänd, men nämner farligt gods och lästes som anmärkningar.',
  billLocomotiveLeftOut:
    '{file}, {count, plural, one {rad} other {raderna}} {lines}: ett lok har utelämnats.',
  billLocomotiveHauled:
    '{file}, {count, plural, one {rad} other {raderna}} {lines}: ett lok följer med vagnarna och är märkt ej över vall.',
  billGroupsParted:
    '{file}, {count, plural, one {rad} other {raderna}} {lines}: vagnarna ska hållas ihop och lästes som flera grupper, eftersom de ska till olika ställen.',
  billGroupAssumed:
    '{file}, {count, plural, one {rad} other {raderna}} {lines}: vagnarna ska hållas ihop och lästes som en grupp. Ge varje grupp ett namn om de är flera.',
  billRoster:
    '{file} är en vagnförteckning från JMRI. Alla vagnar lästes, i dess ordning. Spåren och vikterna, som är modellernas i uns, användes inte.',
  billTotalDiffers:
    '{file}: tågets summa {name} är {stated}, men vagnarna ger {added}. Saknas en vagn eller en last?',
  billLivesUnplaced:
    '{file} anger att tåget har personer eller levande djur, men inte i vilken vagn. Ta reda på det innan det växlas.',
  billDangerUnplaced:
    '{file} anger att tåget har farligt gods, men inte i vilken vagn. Ta reda på det innan det växlas.',
  billUnplanned: 'sorteringsplanen har inget spår för {destinations}.',
  billDigits:
    '{file}, rad {line}: {wagon} har {digits, plural, one {# siffra} other {# siffror}}, men ett UIC-nummer har 12. Är det felskrivet?',
  billAxleLoad:
    '{file}, rad {line}: {weight} t är mer än {axles, plural, one {# axel} other {# axlar}} kan bära. Är ett värde felskrivet?',
  billMoreWarnings: '{file}: ytterligare {count, plural, one {# varning} other {# varningar}}.',

  // Before humping
  wagonCheckDigit: 'Vagn {place}: kontrollsiffran i {wagon} borde vara {digit}.',
  wagonDigits:
    'Vagn {place}: {wagon} har {digits, plural, one {# siffra} other {# siffror}}, men ett UIC-nummer har 12.',
  wagonAxleLoad: 'Vagn {place}: {weight} t är mer än {axles, plural, one {# axel} other {# axlar}} kan bära.',
  wagonRepeated: 'Vagn {place}: {wagon} upprepas: den är också vagn {first}.',
  wagonRounded: 'Vagn {place}: ett kalkylprogram har avrundat numret till {wagon}.',
  wagonAlone: 'Vagn {place} måste följa andra ({group}), men ingen granne är märkt så.',
  tooLongForHump:
    'Tåget har {wagons, plural, one {# vagn} other {# vagnar}}, och vallen tar högst {most} åt gången.',
  noTrackYet: '{wagons, plural, one {# vagn} other {# vagnar}} har varken spår eller destination.',
  unknownDestination:
    'Vilket spår för {wagons, plural, one {vagnen} other {de # vagnarna}} till {destination}? Sorteringsplanen har inget.',
  plannedTrack: 'Vagnarna till {destination} saknar spår. Sorteringsplanen har spår {track}.',
  groupParted: 'Vagn {first} till {last} måste hållas ihop, men sedeln skiljer dem åt.',
  trackOutOfUse: 'Spår {track} är avstängt.',
  trackCutOff: 'Spår {track} kan inte nås: växel {point} är ur funktion.',
  trackTooShort:
    'Spår {track} får {free} m fritt, och tåget har {length} m dit. Sänd {wagons, plural, one {# vagn} other {# vagnar}} till annat spår.',

  // The queue and the inbox
  billNotWaiting: 'Den sedeln har under tiden ändrats, tagits bort eller växlats.',
  noSuchBill: 'Post {record} är ingen rangersedel, eller saknar fil.',
  queueFull: 'Kön rymmer {most, plural, one {# sedel} other {# sedlar}}. Växla eller ta bort några först.',
  destinationTwice: '{destination} står två gånger i sorteringsplanen.',
  moreCutsThanWagons: 'Ett tåg kan inte ha fler släpp än vagnar.',
  tooFewTracks: 'Ett övningståg behöver två spår som inte är avstängda.',
  billArrived: 'Sedeln för tåg {train} har kommit till inkorgen. Vagnar: {wagons}.',
  billWithdrawnBySender:
    '{file} har återkallat sedeln för tåg {train}, som har lämnat kön. Den finns under Tidigare.',
  billArrivedUnread: '{file} har kommit till inkorgen men kan inte läsas. Se varför under Sedlar.',
  billGrew: '{file} har vuxit sedan den lästes. Sedeln för tåg {train} har en ny version. Vagnar: {wagons}.',
  billGrewTooLate:
    '{file} har vuxit sedan sedeln lämnade kön. Hela tåg {train} står i kön på nytt. Vagnar: {wagons}.',
  billCorrected:
    '{file} har ersatt den väntande sedeln för tåg {train}. Vagnar: {wagons}. Den tidigare finns under Versioner.',
  billCameAgain: '{file} har kommit till inkorgen igen. Sedeln väntar redan och köas inte två gånger.',
  billAtHumpAlready: '{file} är sedeln för tåg {train}, som redan står vid vallen. Den köas inte två gånger.',
  billCorrectsAtHump:
    '{file} rättar tåg {train}, som stod vid vallen när filen kom. För bort tåget, så tar denna sedel dess plats. Växlar du tåget som det är, ta bort denna sedel.',
  billCorrectsBrought:
    '{file} ser ut att rätta tåg {train}, som redan har förts till vallen. Vagnarna kan stå på sina spår: ta bort denna sedel, om de inte återstår att växla.',
  billCorrectedRest:
    '{file} har ersatt det som återstår av tåg {train}. De vagnar som har växlats är utelämnade.',
  billCorrectionStands:
    'Tåg {train} fördes bort från vallen, och detta är dess rättade sedel.{humped, plural, =0 {} one { # vagn som redan var växlad är utelämnad.} other { # vagnar som redan var växlade är utelämnade.}} De tidigare finns under Versioner eller Tidigare.',
  billHasNamesake:
    'En annan sedel för tåg {train} väntade när {file} öppnades. Om denna rättar den, ta bort den andra.',
  billEditsCorrected:
    '{file} kom efter att sedeln hade ändrats för hand, och har ersatt den. Ändringarna finns under Versioner, inte i denna sedel.',
  billReturned:
    'Tåg {train} fördes bort från vallen med {wagons, plural, one {# vagn} other {# vagnar}} kvar att växla, och står i kön igen.',
  billNotReturned:
    'Tåg {train} kunde inte ställas tillbaka i kön. Köa det på nytt från Tidigare, under Sedlar.',
  billFollowedPlan:
    'Sorteringsplanen har ändrats: vagnarna till {destination} går nu till spår {track}, inte {from}.',
  billLeftPlan:
    '{destination} har strukits ur sorteringsplanen, så vagnarna dit går inte längre till spår {from}.',
  billEditsJoined: 'Sedeln ändrades på två ställen samtidigt. Nu har den båda ändringarna.',
  billEditsClashed:
    'Samma del av sedeln ändrades på två ställen samtidigt. Den senare ändringen gäller, och den tidigare finns under Versioner.',
  billEditedTooLate:
    'Sedeln hade hämtats till vallen eller tagits bort innan ändringen sparades, så detta är en kopia med ändringen. Ta bort den om den inte behövs.',
  practiceShortened:
    'Bangårdens spår rymmer bara {wagons, plural, one {# vagn} other {# vagnar}} av de {asked} som begärdes.',
  trainLacksRoom:
    'Tåg {train} får inte plats på {count, plural, one {spår} other {spåren}} {tracks}. Gör plats, eller välj andra spår.',
  trainHasWarnings:
    'Sedeln för tåg {train} har {warnings, plural, one {# varning} other {# varningar}}. Se Meddelanden.',
  trainLacksRoomAndWarns:
    'Tåg {train} får inte plats på {count, plural, one {spår} other {spåren}} {tracks}, och sedeln har {warnings, plural, one {# varning} other {# varningar}}. Se Meddelanden.',
  inboxFailed: 'Inkorgen kan inte skötas: {cause}.',
  billRestrictionUnclear:
    '{file}, rad {line}: {column} är "{value}", som kan vara en restriktion men inte förstås. Skriv "försiktigt", "ej över vall" eller "hålls ihop".',
  billRestrictionInNote:
    '{file}, rad {line}: "{value}" förbjuder växling över vall, men står inte på någon vagns rad. Flytta det till den vagn som det gäller.',
  billRestrictionInCell:
    '{file}, rad {line}: {column} säger också hur vagnen ska växlas, och den är märkt så.',
  billCountDiffers: '{file}, rad {line}: antalet är {cars}, men {listed} vagnnummer räknas upp.',
  billWagonsDiffer:
    '{file}, rad {line}: tåget sägs ha {count, plural, one {# vagn} other {# vagnar}}, men {wagons} lästes. Saknas någon?',
  billPositionMissing: '{file}: ingen vagn har plats {position}. Saknas någon?',
  billOtherEnd: '{file}, rad {line}: "{value}" tyder på att listan börjar vid loket. Vänd i så fall tåget.',
  billMergedRows:
    '{file} har celler som är sammanfogade över flera rader, till exempel {range}. Bara första raden fick texten.',
  billStruckText: '{file} kan ha överstruken text. Den lästes som all annan.',
  billEditsReplaced:
    '{file} växte efter att sedeln hade ändrats för hand, och lästes på nytt. Ändringarna finns under Versioner, inte i denna sedel.',
}
