format: 1
id: individual
kind: lesson
subject: basics
title:
  en: Individual shunting
  sv: Individuell rangering
brief:
  en: 'With the mode switch at IR nothing is stored: a key lays the route for the next cut at once.'
  sv: 'Med omkopplaren på IR magasineras inget: en knapp lägger genast rangervägen för nästa släpp.'
seed: 1
train: 5 14 22
setup: groups
steps:
  - say:
      en: Leave automatic shunting off, and turn the mode switch to IR.
      sv: Låt automatiken vara frånslagen, och vrid omkopplaren till IR.
    do: mode IR
  - say:
      en: Key track 5. The points move, and the track’s lamp lights when they all lie right.
      sv: Slå spår 5. Växlarna går om, och spårets lampa tänds när alla ligger rätt.
    do: key 5
    until: 2 s
  - say:
      en: 'Push slowly: you need time to key between the cuts.'
      sv: 'Tryck sakta: du behöver tid att slå in spåren mellan släppen.'
    do: signal slow
    until: cut 1 gone
    hints: true
  - say:
      en: Cut 1 is on its way, and keeps its route. Key track 14 for cut 2.
      sv: Släpp 1 är på väg och behåller sin rangerväg. Slå spår 14 för släpp 2.
    do: key 14
    until: cut 2 gone
    hints: true
  - say:
      en: Now track 22. If you were too late, the desk would stop the pusher by itself.
      sv: Nu spår 22. Om du kom för sent skulle ställverket självt stoppa loket.
    do: key 22
    until: humped
    hints: true
