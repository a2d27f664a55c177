format: 1
id: ange-track-buttons
kind: lesson
subject: basics
yard: ange
title:
  en: 'Ånge: buttons and keys'
  sv: 'Ånge: knappar och nycklar'
brief:
  en: A few cuts need no plugs. The button at the end of a track lays the route there, and a key hands a point over to the yard.
  sv: Några få släpp behöver inga proppar. Knappen i änden av ett spår lägger vägen dit, och en nyckel lämnar över en växel till bangården.
seed: 1
weather: winter snow
train: 3 20
setup: [groups, local 14 on]
steps:
  - say:
      en: It is snowing. Turn on the heating, or the points and retarders will freeze.
      sv: Det snöar. Slå på värmen, annars fryser växlar och bromsar.
    do: heating 1
  - say:
      en: Point 14 is marked L. It has been released for local working, and no cut may go over it. Take it back, under Local.
      sv: Växel 14 är märkt L. Den är frigiven för lokal omläggning, och inget släpp får gå över den. Återta den under Lokalt.
    do: local 14 off
  - say:
      en: Leave automatic shunting off, and press the button at the far end of track 3.
      sv: Låt automatiken vara frånslagen, och tryck på knappen i bortre änden av spår 3.
    do: track 3
    until: 2 s
  - say:
      en: Push slowly, so that there is time for the next button.
      sv: Tryck sakta, så att du hinner med nästa knapp.
    do: signal slow
    until: cut 1 gone
    hints: true
  - say:
      en: Cut 1 keeps its route. Press the button of track 20 for cut 2.
      sv: Släpp 1 behåller sin rangerväg. Tryck på knappen för spår 20 för släpp 2.
    do: track 20
    until: humped
    hints: true
