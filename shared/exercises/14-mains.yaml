format: 1
id: mains
kind: lesson
subject: faults
title:
  en: A mains failure
  sv: Strömavbrott
brief:
  en: >-
    The relays have a battery of their own, but points and retarders must be switched over to the standby
    battery. It lasts about eight hours.
  sv: >-
    Reläerna har eget batteri, men växlar och bromsar måste kopplas om till reservbatteriet. Det räcker i
    ungefär åtta timmar.
seed: 1
train: 7 15 23 1
setup: [store, groups, automatic on]
events:
  - when: cut 2 gone
    do: cause mainsFailure
steps:
  - say:
      en: Start the train.
      sv: Sätt igång tåget.
    do: signal quick
    until: told mainsFailed
    hints: true
  - say:
      en: >-
        The mains have failed. Acknowledge, and switch the supply to the battery. The point heating gets
        nothing from it.
      sv: >-
        Nätspänningen är borta. Kvittera och koppla om matningen till batteriet. Växelvärmen får inget
        därifrån.
    do: [acknowledge, supply battery]
  - say:
      en: The power station has no key. Dial 160, and ask about the mains.
      sv: Elverket har ingen knapp. Slå 160 och fråga om nätspänningen.
    do: tell powerStation askMains
  - say:
      en: Go on humping meanwhile.
      sv: Fortsätt rangera under tiden.
    do: signal quick
    until: humped
    hints: true
  - say:
      en: Answer when they ring back, and switch over to the mains, so that the battery is charged.
      sv: Svara när de ringer tillbaka, och koppla om till nätet så att batteriet laddas.
    do: [answer powerStation, supply mains]
