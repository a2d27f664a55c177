format: 1
id: misroute
kind: lesson
subject: faults
title:
  en: A misroute
  sv: En felgång
brief:
  en: >-
    A cut in a wrong track harms nobody, but would leave in the wrong train. The humping goes on, and the
    cut is fetched afterwards.
  sv: >-
    Ett släpp på fel spår skadar ingen, men skulle avgå i fel tåg. Rangeringen fortsätter, och släppet
    hämtas efteråt.
seed: 1
names: { track1: 9, track2: 3, track3: 21, track4: 14 }
train: <track1> <track2>x2 <track3>x2 <track4>
setup: ready
events:
  - when: cut 2 gone
    do: cause wrongUncoupling
steps:
  - say:
      en: Start the train.
      sv: Sätt igång tåget.
    do: signal quick
    until: told wrongUncoupling
    hints: true
  - say:
      en: >-
        The desk has counted more axles than the bill has, and has stopped the pusher. Acknowledge, and hear
        what the uncoupler says.
      sv: >-
        Ställverket har räknat fler axlar än sedeln har, och har stoppat loket. Kvittera och hör vad
        avkopplaren säger.
    do: [acknowledge, answer uncoupler]
  - say:
      en: >-
        One wagon has gone with the cut ahead. The routes of the cuts behind it are still right, so go on.
      sv: En vagn har följt med släppet före. Rangervägarna för släppen efter stämmer ännu, så fortsätt.
    do: [hang up, signal quick]
    until: [humped, a mishap]
    hints: true
  - say:
      en: >-
        The bill shows what went astray, and in the window that wagon is yellow. Ring the yardmaster, and
        have it fetched.
      sv: >-
        Sedeln visar vad som gick fel, och i fönstret är den vagnen gul. Ring bangårdsmästaren och låt hämta
        den.
    do: [tell yardmaster fetch 3, hang up]
    until: no mishaps
