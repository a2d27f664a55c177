format: 1
id: modern-wagons
kind: lesson
subject: wagons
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
  cut,track,cars,length_m,weight_t,axles,loaded
  1,5,1,15.7,88,4,yes
  2,13,1,23,26,4,no
  3,20,1,29.6,118,6,yes
  4,9,2,15.7,88,4,yes
  5,9,2,15.7,88,4,yes
setup: [store, groups, automatic on]
steps:
  - say:
      en: >-
        Cut 1 weighs 88 t, cut 2 is empty, and cut 3 is an articulated wagon of 118 t. No one speed suits them all.
        Press “Radio”, so that the pusher gives each cut its own, and then “Push quicker”.
      sv: >-
        Släpp 1 väger 88 t, släpp 2 är tomt, och släpp 3 är en ledad vagn på 118 t. Ingen fart passar dem alla.
        Tryck på ”Radio”, så att loket ger varje släpp sin egen, och sedan på ”Tryck fortare”.
    do: [radio on, signal quick]
    until: cut 1 past retarder
    hints: true
  - say:
      en: >-
        Retarder 1 had to take much speed from the heavy cut. Now watch the step of retarder 2: the empty wagon needs less
        force, or it would stop short.
      sv: >-
        Dalbroms 1 fick ta mycket fart ur det tunga släppet. Se nu på steget i dalbroms 2: den tomma vagnen behöver
        mindre kraft, annars stannar den för tidigt.
    until: cut 2 past retarder
    hints: true
  - say:
      en: >-
        Cut 3 is one wagon, but as long as three old ones, and keeps each point locked for longer. Cuts 4 and 5 weigh
        352 t together, and their track’s trolley can push 300. So the desk holds cut 5: signal again when the hint says so.
      sv: >-
        Släpp 3 är en enda vagn, men lång som tre gamla, och håller varje växel spärrad längre. Släpp 4 och 5 väger
        352 t ihop, och spårets tralla orkar 300. Därför hålls släpp 5 kvar: ge ny signal när tipset säger till.
    until: cut 5 gone
    hints: true
  - say:
      en: >-
        The trolley takes the two cuts down the track in two loads. For a whole train of today’s wagons, choose “Modern”
        beside “Practice train”.
      sv: >-
        Trallan för ner de två släppen i två omgångar. Välj ”Modernt” bredvid ”Övningståg” för ett helt tåg med
        dagens vagnar.
    until: humped
    hints: true
