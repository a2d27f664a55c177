format: 1
id: first-train
kind: lesson
title:
  en: Your first train
  sv: Ditt första tåg
brief:
  en: >-
    A pusher shoves the train over the hump. Each cut, one or more wagons, rolls down to its own track. You
    store the routes; the desk throws the points and brakes.
  sv: >-
    Ett lok trycker tåget över vallen. Varje släpp, en eller flera vagnar, rullar ner till sitt spår. Du
    magasinerar rangervägarna; ställverket lägger om växlarna och bromsar.
seed: 1
train: 3 12x2 20 7
steps:
  - say:
      en: >-
        The bill below has four cuts, for tracks 3, 12, 20 and 7. With the mode switch at Ma, each key
        stores a track in the next magazine. Key them in that order.
      sv: >-
        Sedeln nedan har fyra släpp, till spår 3, 12, 20 och 7. Med omkopplaren på Ma lägger varje knapp ett
        spår i nästa magasin. Slå in dem i den ordningen.
    do: [mode Ma, keys 3 12 20 7]
  - say:
      en: >-
        The tracks lie in three groups. A flashing green lamp says that nothing else can move in its group.
        Turn all three for humping.
      sv: >-
        Spåren ligger i tre grupper. En blinkande grön lampa säger att inget annat kan röra sig i gruppen.
        Vrid alla tre för rangering.
    do: groups
  - say:
      en: Switch automatic shunting on. The route to track 3 is laid, and shows white in the diagram.
      sv: Slå till automatiken. Rangervägen till spår 3 läggs och lyser vit i spårplanen.
    do: automatic on
  - say:
      en: >-
        Signal the pusher. In the diagram, red is where wagons are; the window below shows the wagons
        themselves.
      sv: >-
        Ge loket signal. I spårplanen är det rött där det finns vagnar; fönstret under visar själva
        vagnarna.
    do: signal quick
    until: cut 2 gone
    hints: true
  - say:
      en: >-
        You can always stop the pusher, with the red button or Esc. Try it. Cuts that are over the crest
        roll on.
      sv: >-
        Du kan alltid stoppa loket, med den röda knappen eller Esc. Prova. Släpp som är över krönet rullar
        vidare.
    do: signal stop
    until: 8 s
  - say:
      en: Signal the pusher again. Each magazine goes dark as its cut leaves the hump.
      sv: Ge loket signal igen. Varje magasin slocknar när dess släpp lämnar vallen.
    do: signal quick
    until: humped
    hints: true
