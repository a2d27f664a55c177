format: 1
id: greene-pull-back
kind: lesson
subject: basics
title:
  en: The pull-back
  sv: Utdragningen
brief:
  en: >-
    The hump engine draws a cut out over the plant, and pushes it back up the hump lead. The cut need not
    clear the plant.
  sv: >-
    Tryckarloket drar ut vagnarna över anläggningen och trycker tillbaka dem mot vallen. Vagnarna behöver
    inte lämna anläggningen.
yard: greene-junction
seed: 1
setup: [timetable off, send H1]
steps:
  - say:
      en: >-
        The points lie for track 3. Push signal 45 to let the hump engine out.
      sv: >-
        Växlarna ligger mot spår 3. Tryck in signal 45 för att släppa ut tryckarloket.
    do: [clear 45]
    until: [train H1 standing]
  - say:
      en: >-
        The cut stands on the plant, so a push alone leaves 47 at stop. Turn and push 59 and 47: both show
        restricting, and the engine may push.
      sv: >-
        Vagnarna står på anläggningen, så enbart ett tryck lämnar 47 i stopp. Vrid och tryck in 59 och 47:
        båda visar varsamhet, och loket får trycka.
    do: [call on 59 47]
    until: [train H1 gone]
