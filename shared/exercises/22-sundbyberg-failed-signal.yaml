format: 1
id: sundbyberg-failed-signal
kind: lesson
subject: faults
title:
  en: Past a failed signal at Sundbyberg
  sv: Förbi en felaktig signal i Sundbyberg
brief:
  en: >-
    When a signal cannot clear, the dispatcher may let the driver pass it at walking pace. That goes on
    the counter, like an override at the hump.
  sv: >-
    När en signal inte kan visa kör får tågklareraren låta föraren passera den i gångfart. Det räknas på
    räkneverket, som en bortkoppling vid vallen.
yard: sundbyberg
seed: 1
setup: [timetable off, send 12, cause lampOut C]
steps:
  - say:
      en: >-
        A lamp of main signal C has failed. Acknowledge the alarm, and take train 12 in as far as that
        signal.
      sv: >-
        En lampa i huvudsignal C är trasig. Kvittera larmet och ta in tåg 12 fram till den signalen.
    do: [acknowledge, gates V1 down, gates V2 down, clear 34 32 A]
  - say:
      en: >-
        Wait for the train to stop at C. After two minutes its driver rings from the signal’s telephone.
      sv: >-
        Vänta tills tåget har stannat vid C. Efter två minuter ringer föraren från signaltelefonen.
    do: [answer driver]
  - say:
      en: >-
        Make the way safe before you say anything. Lower the gates, and throw the dwarf beside C: that
        locks the points.
      sv: >-
        Säkra vägen innan du säger något. Fäll bommarna och ställ dvärgen vid C: det låser växlarna.
    do: [gates V3 down, clear 36]
    until: [20 s]
  - say:
      en: >-
        The route is locked, and the diagram shows it free. Let the train pass, and give your reason.
      sv: >-
        Vägen är låst, och spårplanen visar att den är fri. Låt tåget passera och ange ditt skäl.
    do: [tell driver permitPassing 12, reason]
  - say:
      en: >-
        Report the signal to the linesman, and set the rest of the road.
      sv: >-
        Felanmäl signalen till signalreparatören och lägg resten av vägen.
    do: [tell linesman mendSignal C, gates V4 down, clear 38 E, answer linesman, hang up]
  - say:
      en: >-
        The driver walks his train to the next signal, and goes on from there as usual.
      sv: >-
        Föraren kör i gångfart till nästa signal och fortsätter därifrån som vanligt.
    until: [train 12 gone]
    hints: true
