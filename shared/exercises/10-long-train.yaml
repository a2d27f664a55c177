format: 1
id: long-train
kind: lesson
subject: basics
title:
  en: Reloading under a long train
  sv: Fylla på under ett långt tåg
brief:
  en: >-
    This train has 43 cuts, and the desk has 40 magazines. The first ones are loaded again as they become
    free, so the train need not stop.
  sv: >-
    Tåget har 43 släpp och ställverket 40 magasin. De första fylls på igen när de blir lediga, så att tåget
    inte behöver stanna.
seed: 1
fill: 0.2
train: 3 12 20 7 15 23 1 10 18 5 13 21 8 16 24 2 11 19 6 14 22 4 9 17 3 12 20 7 15 23 1 10 18 5 13 21 8 16 24 2 11 19 6
setup: [store, groups, automatic on]
steps:
  - say:
      en: Cuts 1 to 40 are stored. Start the train, and watch the first magazines go dark.
      sv: Släpp 1 till 40 är magasinerade. Sätt igång tåget och se de första magasinen slockna.
    do: signal quick
    until: cut 3 at retarder
  - say:
      en: >-
        After the last magazine both selectors go round to the first. Cuts 41 to 43 are for tracks 11, 19
        and 6: store them from magazine 1.
      sv: >-
        Efter sista magasinet går båda väljarna runt till det första. Släpp 41 till 43 ska till spår 11, 19
        och 6: magasinera dem från magasin 1.
    do: [mode Mv, key 1, mode Ma, keys 11 19 6]
  - say:
      en: Watch the rest of the train go. 4× or 16× in the top bar shortens the wait.
      sv: Se resten av tåget rulla. 4× eller 16× i listen överst kortar väntan.
    until: humped
    hints: true
