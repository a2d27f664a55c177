format: 1
id: winter
kind: exercise
title:
  en: Winter
  sv: Vinter
brief:
  en: >-
    It is −10 °C, with snow and a head wind. Snow blocks unheated points, and cold wagons run badly: before
    the first cut, turn the heating on and raise the exit speed of retarder 1 to 4.0 m/s. Then hump the
    train.
  sv: >-
    Det är −10 °C, med snö och motvind. Snön sätter igen ouppvärmda växlar, och kalla vagnar rullar dåligt:
    slå till växelvärmen och höj farten ut ur dalbroms 1 till 4,0 m/s före första släppet. Rangera sedan
    tåget.
weather: winter snow
train: 1e 6 3e 8 2 5e 4 7e
par: 6
steps:
  - do: [heating 1, exit speed 1 4, store, group A, automatic on, signal slow]
    until: [humped, all reported]
    hints: true
goals:
  - say:
      en: The points were heated
      sv: Växlarna värmdes
    should:
      en: Turn the heating on as soon as it snows. Step 1 is enough down to −15 °C.
      sv: Slå till växelvärmen så snart det snöar. Steg 1 räcker ner till −15 °C.
    when: heated
    before: cut 1 gone
    points: 15
    required: true
  - say:
      en: The exit speed was raised
      sv: Farten ut höjdes
    should:
      en: In the cold a cut needs about 4 m/s out of the retarder, or it stops short.
      sv: I kyla behöver ett släpp ungefär 4 m/s ut ur bromsen, annars stannar det för tidigt.
    when: did exit speed 1 4
    before: cut 1 gone
    points: 15
