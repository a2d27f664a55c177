format: 1
id: connellsville-trimmer
kind: lesson
subject: basics
yard: connellsville
title:
  en: 'Connellsville: trimmer and battery'
  sv: 'Connellsville: trimlok och batteri'
brief:
  en: An engine that works in the tracks holds the hump train back by its own signal. And when the mains fail, the work goes on.
  sv: Ett lok som arbetar på spåren håller tillbaka tåget på vallen med sin egen signal. Och när nätet faller bort fortsätter arbetet.
seed: 1
train: |
  track,length_m,wheelbase_m,axles,weight_t
  8,13.4,9.6,4,90
  9,13.4,9.6,4,87
events:
  - when: cut 1 gone
    do: cause mainsFailure
steps:
  - say:
      en: Ring the yardmaster, and have the wagons in track 3 sent away. The trimmer signal goes to “trim”.
      sv: Ring bangårdsmästaren och låt skicka iväg vagnarna på spår 3. Trimsignalen går till ”trim”.
    do: [tell yardmaster pull 3, hang up]
    until: 1 s
  - say:
      en: Ask the conductor to push all the same. The hump signal drops when the train comes within 300 ft of the crest.
      sv: Be ändå växlingsledaren trycka. Rangersignalen faller när tåget kommer inom 300 fot från krönet.
    do: ask slow
    until: 40 s
  - say:
      en: Wait for the trimmer engine, and then hump the train.
      sv: Vänta på trimloket, och rangera sedan tåget.
    until: [told batteryTookOver, humped]
    hints: true
  - say:
      en: The mains have failed, and the battery took over. It lasts eight hours. Ring the maintainer, and have a locomotive connected.
      sv: Nätet har fallit bort, och batteriet tog över. Det räcker i åtta timmar. Ring reparatören och låt ansluta ett lok.
    do: [acknowledge, tell maintainer connectLocomotive, answer maintainer]
