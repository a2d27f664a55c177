format: 1
id: slow-point
kind: exercise
title: { en: A slow point, sv: En trög växel }
brief: Hump the train, and see to what needs it.
train: 3 12x2 5e 20 7
par: 4
setup: [store, groups, automatic on]
events:
  - when: cut 1-2 gone
    oneOf: [cause slowPoint 1, cause slowPoint 2]
steps:
  - until: [humped, all reported]
    hints: true
goals:
  - say: The slow point was reported
    should: Ring the maintainer when the desk says that a point is slow.
    when: [told pointSlow, all reported]
    required: true
  - say: The pusher was never pulled back
    should: A slow point still gets home, so there is no need to pull back.
    never: did signal pull
