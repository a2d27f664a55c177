format: 1
id: winter
kind: exercise
subject: faults
title:
  en: Winter
  sv: Vinter
brief:
  en: >-
    It is −10 °C, with snow and a head wind. Snow blocks unheated points, and cold wagons run so unevenly that
    a steady push brings them too close. Before the first cut, turn the heating on and switch Radio on, so that
    the pusher follows the advised speed. Then hump the train.
  sv: >-
    Det är −10 °C, med snö och motvind. Snön sätter igen ouppvärmda växlar, och kalla vagnar rullar så ojämnt
    att jämn tryckning för dem för nära varandra. Slå till växelvärmen och Radio före första släppet, så att
    tryckarloket följer fartrådet. Rangera sedan tåget.
weather: winter snow
train: 1e 6 3e 8 2 5e 4 7e
par: 6
steps:
  - do: [heating 1, radio on, store, group A, automatic on, signal quick]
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
      en: The pusher was driven by radio
      sv: Tryckarloket radiostyrdes
    should:
      en: Switch Radio on, beside the advised speed. “Push quicker” then gives each cut its own speed.
      sv: Slå till Radio, vid fartrådet. ”Tryck fortare” ger då varje släpp sin egen fart.
    when: did radio on
    before: cut 1 gone
    points: 15
