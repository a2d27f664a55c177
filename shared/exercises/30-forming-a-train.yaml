format: 1
id: forming-a-train
kind: lesson
subject: timetable
title:
  en: Forming a train
  sv: Att bilda ett tåg
brief:
  en: >-
    Wagons come in anyhow, and leave in the order of their stations: the first station’s next to the engine. The plan
    works out how, and you work the plan.
  sv: >-
    Vagnarna kommer in huller om buller, och går ut i stationsordning: den första stationens närmast loket. Planen
    räknar ut hur, och du arbetar efter planen.
seed: 1
fill: 0
timetable: |
  train,arrives,departs,stations
  4202,18:00,,
  5601,,20:30,Storvik > Hofors > Falun
bills:
  4202: |
    wagon,destination,length_m,weight_t,axles,loaded,braked_weight_t
    A1,Hofors,14,32,2,yes,26
    A2,Storvik,14,32,2,yes,26
    A3,Falun,14,32,2,yes,26
    A4,Storvik,14,32,2,yes,26
    A5,Hofors,14,32,2,yes,26
    A6,Falun,14,32,2,yes,26
    A7,Falun,14,32,2,yes,26
setup: [groups, radio on]
steps:
  - say:
      en: >-
        Train 5601 is for Storvik, Hofors and Falun. The Board view has the timetable and the plan. Bring train 4202
        and hump it. The plan has given each wagon its track.
      sv: >-
        Tåg 5601 går till Storvik, Hofors och Falun. Vyn Tavla har tidtabellen och planen. Ta in tåg 4202 och växla
        det. Planen har gett varje vagn dess spår.
    until: [told trainReady, humped]
    hints: true
  - say:
      en: >-
        The wagons that came in the right order went straight to the train’s track. The others wait on another. Pull
        that out, and hump them again: they end up behind the first. Use 16×.
      sv: >-
        Vagnarna som kom i rätt ordning gick direkt till tågets spår. De andra väntar på ett annat. Dra ut det och växla
        dem igen: de hamnar bakom de första. Använd 16×.
    until: told clockSkipped
    hints: true
  - say:
      en: >-
        The train is complete. Twenty minutes before it leaves, bar its track and report it ready, for coupling and the
        brake test.
      sv: >-
        Tåget är färdigt. Tjugo minuter innan det går spärrar du dess spår och anmäler det klart, för koppling och
        bromsprov.
    until: told trainReportedReady
    hints: true
  - say:
      en: The board has the driver’s list now. The signal box lets the train go at its time, and never earlier.
      sv: Tavlan har nu förarens vagnlista. Ställverket släpper i väg tåget på utsatt tid, och aldrig tidigare.
    until: all left
    hints: true
