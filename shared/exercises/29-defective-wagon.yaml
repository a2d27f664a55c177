format: 1
id: defective-wagon
kind: lesson
subject: wagons
title:
  en: A defective wagon
  sv: En skadad vagn
brief:
  en: >-
    The wagon examiner has heard a wheel flat, and has the end of the wagon’s number. Find it in the register, keep it
    from leaving, and have it set out for repair.
  sv: >-
    Vagnsynaren har hört en hjulplatta, och har slutet av vagnens nummer. Sök upp den i registret, hindra den från att
    avgå och låt växla ut den för lagning.
seed: 1
fill: 0
stock: |
  track,wagon,destination,length_m,weight_t,axles
  3,21 74 2458 031-4,Borlänge,14,32,2
  3,21 74 2458 117-1,Borlänge,14,32,2
  3,21 74 2460 552-5,Borlänge,14,32,2
  7,21 74 2458 240-1,Sundsvall,14,32,2
  7,21 74 2461 473-3,Sundsvall,14,32,2
  7,21 74 2459 618-7,Sundsvall,14,32,2
  7,21 74 2460 084-9,Sundsvall,14,32,2
  12,21 74 2459 302-8,Hallsberg,14,32,2
  12,21 74 2461 930-2,Hallsberg,14,32,2
  20,21 74 2458 765-7,Boden,14,32,2
  20,21 74 2460 419-7,Boden,14,32,2
  20,21 74 2459 047-9,Boden,14,32,2
setup: [groups, automatic on]
steps:
  - say:
      en: >-
        The number ends in 618-7. Open the Yard view and type that: the wagon lights up. Hold it, and say why. The crew
        leaves a held wagon standing when its track is emptied.
      sv: >-
        Numret slutar på 618-7. Öppna vyn Bangård och skriv det: vagnen lyser upp. Håll kvar den och ange varför.
        Växellaget låter en kvarhållen vagn stå när spåret töms.
    do: hold wagon 21 74 2459 618-7
  - say:
      en: The examiner has measured the flat, and the wagon must not run. Mark it as defective, and write what is wrong.
      sv: Vagnsynaren har mätt plattan, och vagnen får inte gå. Märk den som skadad och skriv vad som är fel.
    do: defective 21 74 2459 618-7
  - say:
      en: >-
        Have it set out to track 24, where the repairs are done today. The pusher must draw out the wagon that stands
        nearer the hump too. Use 16×.
      sv: >-
        Låt växla ut den till spår 24, där lagningarna görs i dag. Loket måste också dra ut vagnen som står närmare
        vallen. Använd 16×.
    do: set out 21 74 2459 618-7 to 24
    until: cut 1 gone
    hints: true
  - say:
      en: The defective wagon rolls to track 24, and the other goes back to its own. Its story in the Yard view has every step.
      sv: Den skadade vagnen rullar till spår 24, och den andra tillbaka till sitt. Dess historia i vyn Bangård har varje steg.
    until: [humped, at rest]
    hints: true
