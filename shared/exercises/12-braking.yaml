format: 1
id: braking
kind: lesson
subject: braking
title:
  en: Braking by hand
  sv: Bromsa för hand
brief:
  en: >-
    At A a retarder brakes each cut by radar. At 1 to 4 it presses with that force until you set it to 0. A
    cut should leave at about 3 m/s.
  sv: >-
    På A bromsar en dalbroms varje släpp efter radarn. På 1 till 4 trycker den med den kraften tills du
    ställer den på 0. Ett släpp ska lämna den med ungefär 3 m/s.
seed: 1
train: 3 12e
setup: [store, groups, automatic on]
steps:
  - say:
      en: Take retarders 1 and 2 off automatic, and start the train.
      sv: Ta dalbroms 1 och 2 ur automatiken, och sätt igång tåget.
    do: [retarder 1 0, retarder 2 0, signal slow]
    until: cut 1 at retarder
    hints: true
  - say:
      en: >-
        Cut 1, a loaded wagon, comes to retarder 1. Its speed shows under the retarder. Brake with step 2.
      sv: Släpp 1, en lastad vagn, kommer till dalbroms 1. Farten visas under bromsen. Bromsa med steg 2.
    do: retarder 1 2
    until: cut 1 below 3.2
  - say:
      en: That is enough. Release, or it will stop in the retarder.
      sv: Det räcker. Lossa, annars stannar den i bromsen.
    do: retarder 1 0
    until: cut 2 at retarder
    hints: true
  - say:
      en: Cut 2 is empty, and needs much less. Brake with step 1 at retarder 2.
      sv: Släpp 2 är tomt och behöver mycket mindre. Bromsa med steg 1 i dalbroms 2.
    do: retarder 2 1
    until: cut 2 below 3.4
  - say:
      en: Release. An empty wagon runs badly, and needs its speed.
      sv: Lossa. En tom vagn rullar dåligt och behöver sin fart.
    do: retarder 2 0
    until: cut 2 past retarder
  - say:
      en: Set both back to A.
      sv: Ställ tillbaka båda på A.
    do: [retarder 1 A, retarder 2 A]
    until: humped
