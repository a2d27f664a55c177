format: 1
id: exam
kind: exercise
exam: true
title:
  en: Exam
  sv: Prov
brief:
  en: >-
    Work this train from the bill to its last cut. Three things will go wrong, and not the same ones each
    time. Safety counts for more than speed.
  sv: >-
    Rangera tåget från sedeln till sista släppet. Tre saker kommer att gå fel, och inte samma varje gång.
    Säkerheten väger tyngre än farten.
weather: summer fog
train: 10 20x2 2 15e 23 12 5 17x2 9 7e 21 13x2 3x2 19 16x2 6 11 24
minutes: 60
par: 9
events:
  - when: cut 2-4 gone
    oneOf: [cause stuckCircuit S5, cause strayWagon 5, cause lostShunt S11, cause stuckPoint 5]
  - when: cut 8-10 gone
    oneOf: [cause blownFuse, cause emergencyStop, cause mainsFailure]
  - when: cut 12-14 gone
    oneOf: [cause wrongUncoupling, cause badRunner, cause radarOut 2, cause slowPoint 1]
steps:
  - until: [humped, all reported]
    hints: true
