format: 1
id: correcting
kind: lesson
subject: basics
title:
  en: Correcting a route
  sv: Rätta en rangerväg
brief:
  en: >-
    A wrong track has been keyed. It can be put right until its cut is on its way, also while the train
    moves.
  sv: >-
    Ett felaktigt spår har slagits in. Det kan rättas tills släppet är på väg, även medan tåget rör sig.
seed: 1
train: 4 11 19 6 15
setup: [keys 4 11 19 16 15, groups, automatic on]
steps:
  - say:
      en: The routes are stored. Start the train.
      sv: Rangervägarna är magasinerade. Sätt igång tåget.
    do: signal slow
    until: 20 s
  - say:
      en: 'Look at the bill: cut 4 is for track 6, but magazine 4 holds 16. Choose magazine 4 with Mv.'
      sv: 'Se på sedeln: släpp 4 ska till spår 6, men magasin 4 har 16. Välj magasin 4 med Mv.'
    do: [mode Mv, key 4]
  - say:
      en: >-
        A loaded magazine takes no new track, so that a slip of the finger loses nothing. Cancel it first.
      sv: >-
        Ett fyllt magasin tar inget nytt spår, så att ett felslag inte förstör något. Annullera det först.
    do: cancel
  - say:
      en: Store track 6 with Ma.
      sv: Magasinera spår 6 med Ma.
    do: [mode Ma, key 6]
  - say:
      en: Watch the rest of the train go. 4× or 16× in the top bar shortens the wait.
      sv: Se resten av tåget rulla. 4× eller 16× i listen överst kortar väntan.
    until: humped
    hints: true
