format: 1
id: emergency-stop
kind: lesson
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
train: 2 13 21 8 10
setup: [store, groups, automatic on]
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
        A fuse has blown, which also switches automatic shunting off. Acknowledge, ring the maintainer, and
        answer when he rings back.
      sv: >-
        En säkring har gått, vilket också slår från automatiken. Kvittera, ring reparatören och svara när
        han ringer tillbaka.
    do: [acknowledge, tell maintainer replaceFuse, answer maintainer]
  - say:
      en: The magazines have kept their routes. Switch automatic shunting on, and go on.
      sv: Magasinen har kvar sina rangervägar. Slå till automatiken och fortsätt.
    do: [hang up, automatic on, signal quick]
    until: humped
    hints: true
