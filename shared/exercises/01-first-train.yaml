format: 1
id: first-train
kind: lesson
subject: basics
title:
  en: Your first train
  sv: Ditt första tåg
brief:
  en: >-
    A pusher shoves the train over the hump. Each cut, one or more wagons, rolls down to its own track. You
    give each cut its way, and the retarders brake it.
  sv: >-
    Ett lok trycker tåget över vallen. Varje släpp, en eller flera vagnar, rullar ner till sitt spår. Du
    ger varje släpp dess väg, och bromsarna bromsar det.
seed: 1
names: { track1: 3, track2: 12, track3: 20, track4: 7 }
train: <track1> <track2>x2 <track3> <track4>
steps:
  - say:
      en: >-
        The bill below has four cuts, for tracks <track1>, <track2>, <track3> and <track4>. With the mode switch at Ma, each key
        stores a track in the next magazine. Key them in that order.
      sv: >-
        Sedeln nedan har fyra släpp, till spår <track1>, <track2>, <track3> och <track4>. Med omkopplaren på Ma lägger varje knapp ett
        spår i nästa magasin. Slå in dem i den ordningen.
    do: [mode Ma, keys <track1> <track2> <track3> <track4>]
    desks: [magazines]
  - say:
      en: >-
        The bill below has four cuts, for tracks <track1>, <track2>, <track3> and <track4>. Each row of the plug
        board is a cut. Plug rows 1 to 4 for those tracks.
      sv: >-
        Sedeln nedan har fyra släpp, till spår <track1>, <track2>, <track3> och <track4>. Varje rad på propptavlan
        är ett släpp. Proppa rad 1 till 4 för de spåren.
    do: [plug 1 <track1>, plug 2 <track2>, plug 3 <track3>, plug 4 <track4>]
    desks: [plugBoard]
  - say:
      en: >-
        The bill below has four cuts, for tracks <track1>, <track2>, <track3> and <track4>. This desk stores
        nothing: you throw each point and work each retarder. Follow the blue hints.
      sv: >-
        Sedeln nedan har fyra släpp, till spår <track1>, <track2>, <track3> och <track4>. Det här ställverket
        magasinerar inget: du lägger om varje växel och sköter varje broms. Följ de blå tipsen.
    until: cut 2 gone
    hints: true
    desks: [levers]
  - say:
      en: >-
        The tracks lie in groups. A flashing green lamp says that nothing else can move in its group.
        Turn each for humping.
      sv: >-
        Spåren ligger i grupper. En blinkande grön lampa säger att inget annat kan röra sig i gruppen.
        Vrid varje grupp för rangering.
    do: groups
    desks: [magazines, plugBoard]
  - say:
      en: Switch automatic shunting on. The route to track <track1> is laid, and shows white in the diagram.
      sv: Slå till automatiken. Rangervägen till spår <track1> läggs och lyser vit i spårplanen.
    do: automatic on
    desks: [magazines, plugBoard]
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
    desks: [magazines, plugBoard]
  - say:
      en: >-
        You can always stop the pusher, with the red button or Esc. Try it. Cuts that are over the crest
        roll on.
      sv: >-
        Du kan alltid stoppa loket, med den röda knappen eller Esc. Prova. Släpp som är över krönet rullar
        vidare.
    do: signal stop
    until: 8 s
    desks: [magazines, plugBoard]
  - say:
      en: Signal the pusher again. Each stored route is used up as its cut leaves the hump.
      sv: Ge loket signal igen. Varje magasinerad väg förbrukas när dess släpp lämnar vallen.
    do: signal quick
    until: humped
    hints: true
    desks: [magazines, plugBoard]
  - say:
      en: Stop the pusher with the red button or Esc, as you always can. Then follow the hints to the last cut.
      sv: Stoppa loket med den röda knappen eller Esc, som du alltid kan. Följ sedan tipsen till sista släppet.
    do: signal stop
    until: humped
    hints: true
    desks: [levers]
