format: 1
id: selectors
kind: lesson
subject: basics
title:
  en: Mv, Ma and Sv
  sv: Mv, Ma och Sv
brief:
  en: >-
    Two selectors step through the magazines: one stores, and one releases. Mv sets the first, Sv the
    second.
  sv: >-
    Två väljare stegar genom magasinen: en magasinerar och en tömmer. Mv ställer den första, Sv den andra.
seed: 1
train: 9 2 18
setup: groups
steps:
  - say:
      en: >-
        You will store this train from magazine 11, in the second row. At Mv, a key chooses the magazine to
        store in. See the left-hand window at the foot of the panel.
      sv: >-
        Du ska magasinera tåget från magasin 11, i andra raden. På Mv väljer en knapp magasinet att fylla.
        Se det vänstra fönstret nederst på panelen.
    do: [mode Mv, key 11]
  - say:
      en: At Ma, a key stores a track, and the selector steps on. Store 9, 2 and 18.
      sv: På Ma magasinerar en knapp ett spår, och väljaren stegar fram. Magasinera 9, 2 och 18.
    do: [mode Ma, keys 9 2 18]
  - say:
      en: >-
        The first cut would still take its route from magazine 1, which is empty. At Sv, a key chooses the
        magazine to release from. Choose 11.
      sv: >-
        Första släppet skulle ännu ta sin rangerväg ur magasin 1, som är tomt. På Sv väljer en knapp
        magasinet att tömma från. Välj 11.
    do: [mode Sv, key 11]
  - say:
      en: The bill now shows each cut’s magazine. Hump the train.
      sv: Sedeln visar nu varje släpps magasin. Rangera tåget.
    do: [automatic on, signal quick]
    until: humped
    hints: true
