format: 1
id: short-night
kind: exercise
subject: timetable
title:
  en: A short night
  sv: En kort natt
brief:
  en: >-
    Two trains come, and two are to leave on time with all their wagons. One arrival will be late. Watch the board: a
    wagon that the rules leave behind can still be booked by hand, if there is time to sort it.
  sv: >-
    Två tåg kommer, och två ska gå i tid med alla sina vagnar. En ankomst blir sen. Håll ögonen på tavlan: en vagn som
    reglerna lämnar kvar kan ändå bokas för hand, om det finns tid att sortera den.
fill: 0
minutes: 90
timetable: |
  train,arrives,departs,stations
  4202,18:00,,
  4204,18:40,,
  5601,,21:00,Storvik > Hofors
  5603,,21:45,Tierp > Knivsta > Märsta
bills:
  4202: |
    wagon,destination,length_m,weight_t,axles,loaded,braked_weight_t
    A1,Hofors,14,32,2,yes,26
    A2,Tierp,14,32,2,yes,26
    A3,Storvik,14,32,2,yes,26
    A4,Märsta,14,32,2,yes,26
    A5,Knivsta,14,32,2,yes,26
    A6,Hofors,14,32,2,yes,26
  4204: |
    wagon,destination,length_m,weight_t,axles,loaded,braked_weight_t
    B1,Knivsta,14,32,2,yes,26
    B2,Hofors,14,32,2,yes,26
    B3,Märsta,14,32,2,yes,26
    B4,Storvik,14,32,2,yes,26
    B5,Märsta,14,32,2,yes,26
events:
  - when: cut 3 gone
    do: delay 4204 by 60
steps:
  - until: told changeMisses
    hints: true
  - do: [book B2 on 5601, book B4 on 5601]
    until: all left
    hints: true
goals:
  - say: { en: Both trains left on time, sv: Båda tågen gick i tid }
    should:
      en: Report each train ready 20 minutes before it leaves. The board shows its slack.
      sv: Anmäl varje tåg klart 20 minuter innan det går. Tavlan visar dess marginal.
    when: all left
    never: a late train
    points: 20
    required: true
  - say: { en: No wagon missed its train, sv: Ingen vagn missade sitt tåg }
    should:
      en: On the board, under Wagons, book the late train’s wagons for Storvik and Hofors on train 5601.
      sv: Boka det sena tågets vagnar till Storvik och Hofors på tåg 5601, på tavlan under Vagnar.
    when: all left
    never: a missed wagon
    points: 20
    required: true
