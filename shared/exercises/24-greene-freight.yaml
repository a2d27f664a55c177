format: 1
id: greene-freight
kind: lesson
subject: basics
title:
  en: Freight trains at Greene Junction
  sv: Godståg i Greene Junction
brief:
  en: >-
    Lay the points so that the white line is unbroken, and push the signal levers. A lever shows red until
    its signal clears, and then white.
  sv: >-
    Lägg växlarna så att den vita linjen blir obruten, och tryck in signalställarna. En ställare lyser
    rött tills signalen visar kör, sedan vitt.
yard: greene-junction
seed: 1
events:
  - when: train X41 gone
    do: send F1
setup: [timetable off, send X41]
steps:
  - say:
      en: >-
        Freight X41 comes from Cumberland for track 43. Reverse both crossovers and the ladder’s points.
        An amber lamp shows points in transit.
      sv: >-
        Godståg X41 kommer från Cumberland till spår 43. Lägg om båda växelförbindelserna och växeln i
        gatan. En gul lampa visar att växeln går.
    do: [lever 16 minus, lever 14 minus, lever 4 minus]
  - say:
      en: >-
        Push signal 59, in the middle of the plant, and then home signal 11. The red lamps show which
        points are locked.
      sv: >-
        Tryck in signal 59, mitt i anläggningen, och sedan infartssignal 11. De röda lamporna visar vilka
        växlar som är låsta.
    do: [clear 59 11]
    until: [train X41 gone]
  - say:
      en: >-
        Freight F1 comes off the branch for track 41. Lay its points.
      sv: >-
        Godståg F1 kommer från bibanan till spår 41. Lägg dess växlar.
    do: [lever 14 plus, lever 12 minus, lever 18 minus, lever 2 minus]
  - say:
      en: >-
        Signal 57 clears only after 59, so that no train is left standing across the leaving tracks. The
        spring points beyond the bridge need no lever.
      sv: >-
        Signal 57 visar kör först efter 59, så att inget tåg blir stående tvärs över utfartsspåren. Den
        fjädrande växeln bortom bron behöver ingen ställare.
    do: [clear 59 57 37]
    until: [train F1 gone]
