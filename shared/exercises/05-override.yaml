format: 1
id: override
kind: lesson
subject: faults
title:
  en: 'A failed circuit: the override'
  sv: 'Felaktig spårledning: bortkoppling'
brief:
  en: >-
    A point is locked while its circuit shows occupied. Button 17 takes that lock away, and a throw under a
    wagon derails it. So: stop, have the point looked at, throw, give the reason, ring the maintainer.
  sv: >-
    En växel är spärrad medan dess spårledning visar belagd. Knapp 17 kopplar bort spärren, och en
    omläggning under en vagn ger urspårning. Alltså: stoppa, låt syna växeln, lägg om, ange orsaken, ring
    reparatören.
seed: 1
weather: summer fog
names: { track1: 12, track2: 20, track3: 3, track4: 10, point: 4, circuit: S4 }
train: <track1> <track2> <track3> <track4>
setup: ready
events:
  - when: cut 1 gone
    do: cause stuckCircuit <circuit>
steps:
  - say:
      en: It is foggy, and you have only the lamps to go by. Start the train.
      sv: Det är dimma, och du har bara lamporna att gå efter. Sätt igång tåget.
    do: signal quick
    until: told pointCircuitSuspect
    hints: true
  - say:
      en: >-
        Circuit <circuit> shows occupied, with no cut near. It has failed, or a wagon stands there: the desk cannot
        know. Stop first, and then acknowledge the alarm.
      sv: >-
        Spårledning <circuit> visar belagd utan släpp i närheten. Den är felaktig, eller så står det en vagn där:
        ställverket kan inte veta. Stoppa först och kvittera sedan larmet.
    do: [signal stop, acknowledge]
  - say:
      en: >-
        Cut 3 needs point <point>, which that circuit locks. Ring the skate men, and have the point looked at.
      sv: >-
        Släpp 3 behöver växel <point>, som den spårledningen spärrar. Ring skjutspassarna och låt syna växeln.
    do: tell skateMen inspectPoint <point>
  - say:
      en: He walks there, and waits until nothing rolls. Answer when he rings back.
      sv: Han går dit och väntar tills inget rullar. Svara när han ringer tillbaka.
    do: answer skateMen
  - say:
      en: >-
        He says that it is clear. Only now: press button 17, and throw point <point> to minus. The counter steps,
        and can never be set back.
      sv: >-
        Han säger att den är fri. Först nu: tryck på knapp 17 och lägg växel <point> i minus. Räkneverket stegar
        och kan aldrig ställas tillbaka.
    do: override <point> minus
  - say:
      en: 'An auditor reads every count. Give the reason: a failed circuit.'
      sv: 'En granskare läser varje steg på räkneverket. Ange orsaken: felaktig spårledning.'
    do: reason
  - say:
      en: Report the circuit to the maintainer.
      sv: Anmäl spårledningen till reparatören.
    do: tell maintainer repairCircuit <circuit>
  - say:
      en: >-
        The point lies right, so you can go on while he works. If it had to be thrown again, you would have
        it looked at again.
      sv: >-
        Växeln ligger rätt, så du kan fortsätta medan han arbetar. Om den måste läggas om igen låter du syna
        den igen.
    do: signal quick
    until: humped
    hints: true
  - say:
      en: The maintainer rings from the jack at the point when he is done. Answer him, and hang up.
      sv: Reparatören ringer från jacket vid växeln när han är klar. Svara honom och lägg på.
    do: [answer maintainer, hang up]
