format: 1
id: dangerous-goods
kind: lesson
subject: wagons
title:
  en: Dangerous goods
  sv: Farligt gods
brief:
  en: >-
    The yard’s rules turn a wagon’s marks into handling. Here they have chlorine roll alone, and keep explosives from
    rolling at all. They are defaults, and no substitute for the railway’s own.
  sv: >-
    Bangårdens regler gör om en vagns märkning till hantering. Här låter de klor rulla ensamt, och sprängämnen inte
    rulla alls. De är förval, och ersätter inte järnvägens egna.
seed: 1
fill: 0.9
train: |
  cut,wagon,track,danger
  1,A1,5,
  1,A2,5,UN 1017 2.3 (+13)
  2,A3,8,UN 0081 1.1D
  3,A4,8,
setup: [store, groups, automatic on]
steps:
  - say:
      en: >-
        The first two wagons are for one track, but the chlorine has been made a careful cut of its own. Start the
        train. It stops by itself before the explosives.
      sv: >-
        De två första vagnarna ska till samma spår, men kloret har blivit ett eget, försiktigt släpp. Sätt igång
        tåget. Det stannar självt före sprängämnena.
    do: signal quick
    until: [told noHumpNext, at rest]
    hints: true
  - say:
      en: Class 1 must not roll, though the bill did not say so. Press “Set in”, and use 16×.
      sv: Klass 1 får inte rulla, fast sedeln inte sade det. Tryck på ”Sätt in”, och använd 16×.
    do: set in
    until: told setDown
    hints: true
  - say:
      en: The explosives stand in track 8. Have the pusher pull back.
      sv: Sprängämnena står på spår 8. Låt loket dra tillbaka.
    do: signal pull
    until: told pusherBack
    hints: true
  - say:
      en: >-
        Nothing that rolls may strike them, so the desk holds cut 4. It could be given another track. Set it in instead:
        it then covers the explosives, and later cuts may roll there.
      sv: >-
        Inget som rullar får stöta mot dem, så ställverket håller kvar släpp 4. Det kunde få ett annat spår. Sätt
        i stället in det: då skyddar det sprängämnena, och senare släpp får rulla dit.
    do: set in
    until: cut 4 in
    hints: true
  - say:
      en: The track is covered. Have the pusher pull back.
      sv: Spåret har fått sitt skydd. Låt loket dra tillbaka.
    do: signal pull
