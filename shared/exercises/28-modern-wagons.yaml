format: 1
id: modern-wagons
kind: lesson
title:
  en: Today’s heavy and long wagons
  sv: Dagens tunga och långa vagnar
brief:
  en: >-
    The yard was built for two-axle wagons of 30 t. Today’s weigh up to four times as much, and may be 30 m long. A
    loaded one runs far better than an empty one.
  sv: >-
    Bangården byggdes för tvåaxliga vagnar på 30 t. Dagens väger upp till fyra gånger så mycket, och kan vara 30 m
    långa. En lastad rullar mycket lättare än en tom.
seed: 1
fill: 0.6
train: |
  wagon,track,length_m,weight_t,axles,loaded
  31 74 5375 101-6,5,15.7,88,4,yes
  31 74 2780 214-3,13,23,26,4,no
  31 74 4950 320-8,20,29.6,118,6,yes
setup: [store, groups, automatic on]
steps:
  - say:
      en: >-
        Cut 1 weighs 88 t, cut 2 is empty, and cut 3 is an articulated wagon of 118 t. A heavy cut can catch up with
        an empty one, so give them room: press “Push slowly”.
      sv: >-
        Släpp 1 väger 88 t, släpp 2 är tomt, och släpp 3 är en ledad vagn på 118 t. Ett tungt släpp kan hinna ifatt
        ett tomt, så ge dem avstånd: tryck på ”Skjut sakta”.
    do: signal slow
    until: cut 1 past retarder
    hints: true
  - say:
      en: >-
        The retarder had to take much speed from the heavy cut. Watch its step now: the empty wagon needs far less
        force, or it would stop short.
      sv: >-
        Dalbromsen fick ta mycket fart ur det tunga släppet. Se på dess steg nu: den tomma vagnen behöver mycket
        mindre kraft, annars stannar den för tidigt.
    until: cut 2 past retarder
    hints: true
  - say:
      en: >-
        Cut 3 is one wagon, but as long as three old ones. It keeps each point locked for longer, and takes 30 m of
        its track. For a whole train of such wagons, choose “Modern” beside “Practice train”.
      sv: >-
        Släpp 3 är en enda vagn, men lång som tre gamla. Den håller varje växel spärrad längre, och tar 30 m av sitt
        spår. Välj ”Modernt” bredvid ”Övningståg” för ett helt tåg med sådana vagnar.
    until: humped
    hints: true
