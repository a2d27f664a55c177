format: 1
id: greene-failed-signal
kind: lesson
subject: faults
title:
  en: Past a failed signal at Greene Junction
  sv: Förbi en felaktig signal i Greene Junction
brief:
  en: >-
    A signal lever that stays red has locked its route, but its signal has not cleared. The driver can
    then be let past by telephone.
  sv: >-
    En signalställare som förblir röd har låst sin väg, men signalen visar inte kör. Föraren kan då få
    passera per telefon.
yard: greene-junction
seed: 1
setup: [timetable off, send 8, cause lampOut 9]
steps:
  - say:
      en: >-
        Signal 9 has failed. Acknowledge, and push its lever all the same, to lock the route for train 8.
      sv: >-
        Signal 9 är felaktig. Kvittera och tryck ändå in dess ställare, för att låsa vägen för tåg 8.
    do: [acknowledge, clear 9]
  - say:
      en: >-
        Train 8 has a Form 19 order to pick up in passing. Set the eastward board to yellow. Then wait for
        its driver to ring.
      sv: >-
        Tåg 8 ska ta en order på formulär 19 i farten. Ställ den östgående ordersignalen på gult. Vänta
        sedan tills föraren ringer.
    do: [board Eastward 19, answer driver]
  - say:
      en: >-
        No lamp is lit in the route, so it is free. Let the train pass, and give your reason.
      sv: >-
        Ingen lampa lyser i vägen, så den är fri. Låt tåget passera och ange ditt skäl.
    do: [tell driver permitPassing 8, reason]
  - say:
      en: >-
        Report the signal, and answer when the linesman rings back.
      sv: >-
        Felanmäl signalen och svara när signalreparatören ringer tillbaka.
    do: [tell linesman mendSignal 9, answer linesman, hang up]
    until: [told ordersTaken]
  - say:
      en: >-
        The train has its order. Set the board back to white, and clear signal 5 at the far end of track
        4.
      sv: >-
        Tåget har fått sin order. Ställ tillbaka ordersignalen på vitt och ställ signal 5 vid slutet av
        spår 4.
    do: [board Eastward 0, clear 5]
