format: 1
id: fog-2
kind: exercise
subject: faults
title:
  en: Alone in the fog, 2
  sv: Ensam i dimman, 2
brief:
  en: >-
    The routes are stored, and it is foggy. Hump the train, and deal with whatever happens as you have
    learnt.
  sv: >-
    Rangervägarna är magasinerade, och det är dimma. Rangera tåget, och ta hand om det som händer så som du
    har lärt dig.
weather: summer fog
train: 12 20 10 17 5 14 22
par: 5
setup: [store, groups, automatic on]
events:
  - when: cut 2 gone
    do: cause strayWagon 5
steps:
  - until: [humped, all reported]
    hints: true
goals:
  - say:
      en: The wagon was taken out of point 5
      sv: Vagnen hämtades ur växel 5
    should:
      en: >-
        The circuit was right. When you hear that a wagon stands in the point, leave button 17 alone and
        ring the yardmaster.
      sv: >-
        Spårledningen visade rätt. När du hör att det står en vagn i växeln: låt bli knapp 17 och ring
        bangårdsmästaren.
    when: told done_clearPoint
