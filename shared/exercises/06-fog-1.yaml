format: 1
id: fog-1
kind: exercise
subject: faults
title:
  en: Alone in the fog, 1
  sv: Ensam i dimman, 1
brief:
  en: >-
    The routes are stored, and it is foggy. Hump the train, and deal with whatever happens as you have
    learnt.
  sv: >-
    Rangervägarna är magasinerade, och det är dimma. Rangera tåget, och ta hand om det som händer så som du
    har lärt dig.
weather: summer fog
train: 12 20 10 17 5 14 22
par: 5
setup: [store, groups, automatic on]
events:
  - when: cut 2 gone
    do: cause stuckCircuit S5
steps:
  - until: [humped, all reported]
    hints: true
