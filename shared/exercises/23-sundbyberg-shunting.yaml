format: 1
id: sundbyberg-shunting
kind: lesson
subject: basics
title:
  en: Shunting at Sundbyberg
  sv: Växling i Sundbyberg
brief:
  en: >-
    Shunting movements run on dwarf signals alone, also on the right-hand track. In the goods yard the
    shunters can have the points to themselves.
  sv: >-
    Växlingsrörelser går på enbart dvärgsignaler, även på högerspår. På godsbangården kan
    växlingspersonalen få växlarna för sig själva.
yard: sundbyberg
seed: 1
events:
  - when: train V2 gone
    do: send V8
setup: [timetable off, send V2]
steps:
  - say:
      en: >-
        Shunt V2 comes back from the factories, against the usual direction on track II. Lay its points to
        the goods yard, over track I. The scotch blocks move with them.
      sv: >-
        Växling V2 kommer tillbaka från fabrikerna, mot den vanliga riktningen på spår II. Lägg växlarna
        till godsbangården över spår I. Spårspärrarna följer med.
    do: [lever 1 minus, lever 5 minus, lever 7 minus, lever 13 minus, lever 15 minus]
  - say:
      en: >-
        Lower the gates, and throw the three dwarfs from the far end. No main signal is needed.
      sv: >-
        Fäll bommarna och ställ de tre dvärgarna från bortre änden. Ingen huvudsignal behövs.
    do: [gates V1 down, gates V2 down, gates V3 down, clear 46 42 40]
    until: [train V2 gone]
  - say:
      en: >-
        Shunt V8 wants to work in the headshunt. Lay points 13 back to plus, which keeps it off the main
        line, and give the area away.
      sv: >-
        Växling V8 ska arbeta på utdraget. Lägg tillbaka växel 13 i plus, så att den hålls borta från
        huvudspåret, och lämna över området.
    do: [lever 13 plus, give area Goods]
  - say:
      en: >-
        The area’s dwarfs show out of use, and the shunters throw its points themselves.
      sv: >-
        Områdets dvärgar visar att de är ur bruk, och personalen lägger själv om växlarna.
    until: [train V8 gone]
  - say:
      en: >-
        They have done. Take the area back.
      sv: >-
        De är klara. Återta området.
    do: [take area Goods]
