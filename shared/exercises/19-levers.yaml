format: 1
id: connellsville-levers
kind: lesson
subject: basics
yard: connellsville
title:
  en: 'Connellsville: the levers'
  sv: 'Connellsville: ställarna'
brief:
  en: Nothing is stored here. You throw each point between two cars, and brake by their weight. The hump conductor gives the signal.
  sv: Här magasineras inget. Du lägger om varje växel mellan två vagnar och bromsar efter deras vikt. Växlingsledaren på vallen ger signalen.
seed: 1
train: |
  track,length_m,wheelbase_m,axles,weight_t
  7,13.4,9.6,4,88
  10,13.4,9.6,4,91
  8,13.4,9.6,4,86
steps:
  - say:
      en: The opal lamps show that the points lie for track 8. The first car is for track 7, so throw lever 8.
      sv: Opallamporna visar att växlarna ligger för spår 8. Första vagnen ska till spår 7, så lägg om ställare 8.
    do: throw 8 minus
  - say:
      en: A loaded car weighs nearly 100 tons. Put both units of the hump retarder to 1.
      sv: En lastad vagn väger omkring 90 ton. Ställ båda enheterna i vallbromsen på 1.
    do: [retarder HA 1, retarder HB 1]
  - say:
      en: You cannot clear the hump signal, only put it to stop. Ask the conductor to push slowly.
      sv: Du kan inte ställa rangersignalen till kör, bara till stopp. Be växlingsledaren trycka sakta.
    do: ask slow
    until: cut 1 gone
    hints: true
  - say:
      en: A lever’s red lamp is lit while a car is in its circuit. When it goes out, throw the lever for the next car. Follow the hints.
      sv: Ställarens röda lampa lyser när en vagn är i spårledningen. När den slocknar lägger du om för nästa vagn. Följ tipsen.
    until: humped
    hints: true
