format: 1
id: sundbyberg-train
kind: lesson
subject: basics
title:
  en: A train through Sundbyberg
  sv: Ett tåg genom Sundbyberg
brief:
  en: >-
    A train’s road is made of dwarf signals. A main signal clears only when they all show go, and they
    show go only when the gates are down.
  sv: >-
    En tågväg byggs av dvärgsignaler. En huvudsignal visar kör först när alla de visar kör, och det gör de
    först när bommarna är fällda.
yard: sundbyberg
seed: 1
setup: [timetable off, send 202]
steps:
  - say:
      en: >-
        Suburban train 202 is coming from Bromsten, on track III. Lower the gates of the two crossings
        before the platform.
      sv: >-
        Lokaltåg 202 kommer från Bromsten på spår III. Fäll bommarna vid de två övergångarna före
        plattformen.
    do: [gates V1 down, gates V2 down]
  - say:
      en: >-
        Throw the dwarf signals, the far one first. They show caution until the gates are down. Then clear
        main signal A.
      sv: >-
        Ställ dvärgsignalerna, den bortre först. De visar varsamhet tills bommarna är fällda. Ställ sedan
        huvudsignal A.
    do: [clear 34 32 A]
  - say:
      en: >-
        A track goes dark under the train. Behind it the route is released, and the gates rise by
        themselves. It calls at Sundbyberg N first; speed the clock up if you like.
      sv: >-
        Spåret slocknar under tåget. Bakom det löses vägen ut, och bommarna går upp av sig själva. Det
        stannar först vid Sundbyberg N; öka klockans takt om du vill.
    until: [train 202 held]
  - say:
      en: >-
        The train is ready to leave Sundbyberg. Set its road, and light the departure signal “A”.
      sv: >-
        Tåget är klart att lämna Sundbyberg. Lägg dess väg och tänd avgångssignalen ”A”.
    do: [gates V3 down, clear 36 C, departure C]
  - say:
      en: >-
        One route is left, out past Huvudsta.
      sv: >-
        En väg återstår, ut förbi Huvudsta.
    do: [gates V4 down, clear 38 E]
    until: [train 202 gone]
