import type { deviceEn } from './device.en.ts'

export const deviceSv: Record<keyof typeof deviceEn, string> = {
  linkOverlap:
    'Enheten har sina {table, select, discreteInputs {digitala ingångar} inputRegisters {ingångsregister} coils {digitala utgångar} other {hållregister}} ({addresses}) och sina {other, select, discreteInputs {digitala ingångar} inputRegisters {ingångsregister} coils {digitala utgångar} other {hållregister}} ({otherAddresses}) i samma minne, så de skulle skriva över varandra. Ställverket ger den inga order.',
  linkPastEnd:
    'Förskjutningen för {table, select, discreteInputs {digitala ingångar} inputRegisters {ingångsregister} coils {digitala utgångar} other {hållregister}} lämnar för lite plats åt dem. På den här bangården kan den vara högst {most}.',
  adviceOverlap: 'Flytta den ena tabellen i enhetens program, och ge ställverket dess förskjutning.',
  adviceOffsets: 'Kontrollera anslutningens förskjutningar, och starta om programmet.',
  adviceException:
    '{exception, plural, =2 {Kontrollera förskjutningarna, och att enheten har alla adresser i kopplingslistan.} other {Kontrollera enhetsnumret, och att enheten har alla adresser i kopplingslistan, med de förskjutningar som är inställda.}}',
  linkSlow:
    'Enheten tar {ms} ms per cykel, och mer än {most} ms är inte säkert. Signalen ställdes till stopp.',
  adviceLinkSlow: 'Växlar och bromsar verkar sent. Låt göra enheten eller nätet snabbare innan du rangerar.',
  linkQuickAgain: 'Enheten är snabb nog igen, med {ms} ms per cykel.',
  outLinkSlow: 'Enheten är för långsam för säker rangering.',
  did_testOutput: 'Prova utgång {tag} med värdet {value}.',
  outputTestEnded: 'Provet av utgång {tag} är slut.',
  outputTestCutShort: 'Provet av utgång {tag} avbröts.',
  outputIsTested: 'Utgång {tag} provas. Vänta några sekunder, eller tryck Esc för att avsluta provet.',
  noDeviceToTest: 'Det här passet är inte anslutet till någon enhet.',
  noSuchOutput: 'Det finns ingen utgång {tag} som kan provas.',
  outputOutOfRange: 'Utgång {tag} tar ett värde från 0 till {most}.',
  testNeedsStop: 'Utgångar kan provas bara när signalen visar stopp och inget släpp sätts in.',
  testNeedsRest: 'Utgångar kan inte provas medan ett släpp är på väg.',
  testNeedsNoBill:
    'Utgångar kan inte provas medan ställverket har ett tåg att rangera. Rangera det, eller för bort det.',
  testNeedsAutomaticOff: 'Koppla från automatisk rangering innan du provar en utgång.',
  testWithOverride: 'Släpp bortkopplingsknappen. Ett prov kopplar aldrig bort en spårledning.',
  testCrewInTrack: 'Nyckeln för arbete på spår {track} är vriden, så inget där får röra sig.',
  testCrewInPoints: 'Nyckeln för arbete i växelgatan är vriden, så inget där får röra sig.',
  testAxleMoved: 'En axel har räknats, så en vagn har rört sig.',
  testWinchCutOut: 'Spelet i spår {track} har löst ut.',
  pointsAdopted:
    '{count, plural, one {Växel {points}} other {Växlarna {points}}} har inte kontroll i det läge som enheten hade order om. Orderna har ändrats så att de stämmer.',
  pointsMovedOnContact:
    '{count, plural, one {Växel {points}} other {Växlarna {points}}} har rört sig, trots order att ligga kvar enligt kontrollen. Signalen ställdes till stopp.',
  linkMovesPoints:
    '{count, plural, one {Växel {points}} other {Växlarna {points}}} har rört sig medan enheten sade att den inte lydde ställverket. Ställverket ger den inga fler order under passet.',
  linkWaitsForCrew:
    '{count, plural, one {Växel {points}} other {# växlar}} har inte kontroll i beordrat läge. Ställverket väntar medan lagets nyckel är vriden eller nödstoppet är intryckt.',
  linkForeignValue:
    'Hållregister {address} innehåller {value}, som inget ställverk har skrivit. Det kan höra till något annat, så ställverket ger enheten inga order.',
  adviceDetection: 'Låt någon se hur växlarna ligger. Ledningarna för plus och minus kan vara omkastade.',
  adviceMovesPoints:
    'Kontrollera förskjutningen för de digitala ingångarna, som kan vara fel med ett, och växlarnas kontroll. Påbörja sedan ett nytt pass.',
  adviceNotObeyed:
    'Kontrollera att enheten sätter obeysDesk, och förskjutningarna för digitala ingångar och hållregister.',
  adviceWaitsForCrew:
    'Det är vanligt när enheten har startat om, och kontakten kommer när laget är klart. Kontrollera annars förskjutningen för de digitala ingångarna.',
  adviceAstrayOnLink:
    'Låt någon se hur växeln ligger. Den kan ha vevats om, eller ledningarna för plus och minus kan vara avbrutna eller omkastade.',
  outDetection:
    'Kontrollen av {count, plural, one {växel {points}} other {växlarna {points}}} går inte att lita på.',
}
