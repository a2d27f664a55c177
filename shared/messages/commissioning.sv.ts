import type { commissioningEn } from './commissioning.en.ts'

export const commissioningSv: Record<keyof typeof commissioningEn, string> = {
  commissioning: 'Driftsättning',
  commissioningTip: 'Enhetens alla ingångar som de är nu, och prov av en utgång i taget.',
  backToDesk: 'Tillbaka till ställverket',
  link_slow: 'Kontakt, men för långsam',
  scanTime: '{ms} ms/cykel',
  scanTimeTip:
    'Den vanliga tiden mellan nya avläsningar av enheten (cykeltid). Mer än {most} ms är inte säkert.',
  longestScan: 'längst: {ms} ms',
  findWire: 'Sök en ledning',
  findWireForm: 'Namn eller adress',
  onlyChangedWires: 'Bara de som har ändrats',
  noWireFound: 'Ingen ledning stämmer.',
  deviceInputs: 'Ingångar, från bangården',
  deviceOutputs: 'Utgångar, till bangården',
  wireValue: 'Värde',
  wireChanges: 'Ändringar',
  wireTest: 'Prova',
  wireUnknown: 'okänt',
  testOutputWith: 'Prova {tag} med {value}',
  allowTests: 'Prova utgångarna. Jag har sett till att ingen är nära det som kan röra sig.',
  testsExplained:
    'Varje tryck loggas. En växel ligger kvar där den läggs, och andra utgångar återgår efter {seconds} s. Signalen sätter ett lok som står vid vallen i rörelse.',
  outputUnderTest: 'Prov: {tag} är {value}',
  endOutputTest: 'Avsluta provet',
  linkOffsets: 'Var enhetens tabeller börjar (förskjutningar)',
  table_discreteInputs: 'Digitala ingångar',
  table_inputRegisters: 'Ingångsregister',
  table_coils: 'Digitala utgångar',
  table_holdingRegisters: 'Hållregister',
}
