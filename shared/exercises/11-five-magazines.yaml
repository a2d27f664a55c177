format: 1
id: five-magazines
kind: exercise
subject: basics
title:
  en: The five-magazine desk
  sv: Ställverket med fem magasin
brief:
  en: >-
    A small yard has five magazines. Ring the uncoupler, have him call out the tracks, and key each as a
    magazine becomes free. Do not use “Store from bill”.
  sv: >-
    En liten bangård har fem magasin. Ring avkopplaren, be honom ropa ut spåren och slå in varje när ett
    magasin blir ledigt. Använd inte ”Magasinera från sedeln”.
magazines: 5
train: 6 14 22 3 11 19 8 16 1
par: 5
setup: groups
steps:
  - do: [tell uncoupler callDestinations, keys 6 14 22 3 11, automatic on, signal slow]
    until: cut 1 at retarder
  - do: key 19
    until: cut 2 at retarder
  - do: key 8
    until: cut 3 at retarder
  - do: key 16
    until: cut 4 at retarder
  - do: key 1
    until: humped
    hints: true
goals:
  - say:
      en: The uncoupler called out the tracks
      sv: Avkopplaren ropade ut spåren
    should:
      en: Ring the uncoupler before you start, and ask him to call out each cut.
      sv: Ring avkopplaren innan du börjar, och be honom ropa ut varje släpp.
    when: did tell uncoupler callDestinations
  - say:
      en: Every route was keyed
      sv: Varje rangerväg slogs in för hand
    should:
      en: Key each track at Ma as it is called.
      sv: Slå in varje spår på Ma när det ropas ut.
    never: did store
    required: true
  - say:
      en: No magazine ran empty
      sv: Inget magasin blev tomt
    should:
      en: Push slowly, and key the next track as soon as a magazine goes dark.
      sv: Tryck sakta, och slå in nästa spår så snart ett magasin slocknar.
    never: told emptyMagazine
