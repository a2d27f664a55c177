format: 1
id: careful
kind: lesson
subject: braking
title:
  en: Careful and no-hump wagons
  sv: Försiktig växling och vallförbud
brief:
  en: On the bill, ! marks a wagon that must be shunted with care, and !! one that must never roll.
  sv: På sedeln markerar ! en vagn som ska växlas försiktigt, och !! en som aldrig får rulla.
seed: 1
fill: 0.6
train: 5! 13 20!! 9
setup: [store, groups, automatic on]
steps:
  - say:
      en: >-
        Start the train. The desk brakes careful cut 1 lower, and holds the signal at slow behind it. It
        stops by itself before cut 3.
      sv: >-
        Sätt igång tåget. Ställverket bromsar försiktiga släpp 1 mer, och håller signalen på sakta efter
        det. Det stannar självt före släpp 3.
    do: signal quick
    until: [told noHumpNext, at rest]
    hints: true
  - say:
      en: >-
        Cut 3 must not roll. Press “Set in”: the pusher takes it all the way, with the points locked. Use
        16×.
      sv: >-
        Släpp 3 får inte rulla. Tryck på ”Sätt in”: loket för det hela vägen, med växlarna spärrade. Använd
        16×.
    do: set in
    until: told setDown
    hints: true
  - say:
      en: It stands in its track. Have the pusher pull back behind the crest.
      sv: Det står på sitt spår. Låt loket dra tillbaka bakom krönet.
    do: signal pull
    until: told pusherBack
    hints: true
  - say:
      en: Hump the last cut as usual.
      sv: Rangera sista släppet som vanligt.
    do: signal quick
    until: humped
    hints: true
  - say:
      en: The reloading shed sees to damaged loads. Have the load of cut 1 looked at.
      sv: Omlastningen tar hand om skadad last. Låt se över lasten i släpp 1.
    do: [tell shed inspectLoad 1, answer shed, hang up]
