format: 1
id: emergency-stop
kind: lesson
subject: faults
title:
  en: The emergency stop and the fuse
  sv: Nödstoppet och säkringen
brief:
  en: >-
    Two things put the signal to stop that you cannot put right from the desk. Each takes a telephone call.
  sv: >-
    Två saker ställer signalen i stopp utan att du kan rätta till dem från ställverket. Båda kräver ett
    telefonsamtal.
seed: 1
names: { track1: 2, track2: 13, track3: 21, track4: 8, track5: 10 }
train: <track1> <track2> <track3> <track4> <track5>
setup: ready
events:
  - when: cut 1 gone
    do: cause emergencyStop
  - when: cut 3 gone
    do: cause blownFuse
steps:
  - say:
      en: Start the train.
      sv: Sätt igång tåget.
    do: signal quick
    until: told callRings
    hints: true
  - say:
      en: >-
        Someone in the yard has pressed the emergency stop. Acknowledge the alarm, and answer the uncoupler.
      sv: Någon på bangården har tryckt på nödstoppet. Kvittera larmet och svara avkopplaren.
    do: [acknowledge, answer uncoupler]
  - say:
      en: It can be reset only out there. Tell him to, and answer when he rings back.
      sv: Det kan bara återställas där ute. Be honom göra det, och svara när han ringer tillbaka.
    do: [tell uncoupler resetStop, answer uncoupler]
  - say:
      en: Nothing starts by itself. Hang up, and signal the pusher.
      sv: Inget startar av sig självt. Lägg på och ge loket signal.
    do: [hang up, signal quick]
    until: told fuseBlown
    hints: true
  - say:
      en: >-
        A fuse has blown, and nothing can be humped without it. Acknowledge, ring the maintainer, and
        answer when he rings back.
      sv: >-
        En säkring har gått, och utan den kan inget rangeras. Kvittera, ring reparatören och svara när
        han ringer tillbaka.
    do: [acknowledge, tell maintainer replaceFuse, answer maintainer]
  - say:
      en: The stored routes are still there, but the fuse switched automatic shunting off. Switch it on, and go on.
      sv: De magasinerade vägarna finns kvar, men säkringen slog från automatiken. Slå till den och fortsätt.
    do: [hang up, automatic on, signal quick]
    until: humped
    hints: true
    desks: [magazines, plugBoard]
  - say:
      en: Hang up, and follow the hints to the last cut.
      sv: Lägg på och följ tipsen till sista släppet.
    do: hang up
    until: humped
    hints: true
    desks: [levers]
