format: 1
id: ange-plug-board
kind: lesson
subject: basics
yard: ange
title:
  en: 'Ånge: the plug board'
  sv: 'Ånge: propptavlan'
brief:
  en: Ånge has two humps, and a plug board in place of magazines. Each row is a cut, and each column a track.
  sv: Ånge har två vallar, och en propptavla i stället för magasin. Varje rad är ett släpp och varje kolumn ett spår.
seed: 1
train: 4 15x2 9
steps:
  - say:
      en: It is summer, and wagons run well. Choose the low hump. Point 1 goes over for it.
      sv: Det är sommar och vagnarna rullar lätt. Välj låga vallen. Växel 1 går om för den.
    do: hump low
    until: 1 s
  - say:
      en: Plug rows 1, 2 and 3 for tracks 4, 15 and 9. You can also type a track and press Enter.
      sv: Proppa rad 1, 2 och 3 för spår 4, 15 och 9. Du kan också skriva ett spår och trycka Enter.
    do: [plug 1 4, plug 2 15, plug 3 9]
  - say:
      en: The lit row routes the next cut. Step the selector forward and back again, as you would if it had lost count.
      sv: Den tända raden styr nästa släpp. Stega väljaren fram och tillbaka, som du skulle göra om den räknat fel.
    do: [selector forward, selector back]
  - say:
      en: Turn the north and the south group for humping, and switch automatic shunting on.
      sv: Vrid norra och södra gruppen för rangering, och slå till automatiken.
    do: [groups, automatic on]
  - say:
      en: Signal the pusher. The selector steps as each cut leaves the hump, and its row can then be plugged anew.
      sv: Ge loket signal. Väljaren stegar när varje släpp lämnar vallen, och raden kan då proppas om.
    do: signal quick
    until: humped
    hints: true
