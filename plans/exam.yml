# Each seed draws other questions, but always 12 points of concepts and 18 of problems: three minutes a point.
format: 1
title: {de: Klausur, en: Exam}
exam: true
minutes: 90
space: 3.5
instructions:
  de: |
    - Erlaubt sind ein Taschenrechner, die Formelsammlung und die Tabellen des Kurses.
    - Schreib den Rechenweg auf und trag das Ergebnis in der angegebenen Einheit in das Kästchen ein.
      Gib mindestens vier gültige Stellen an, bei Wahrscheinlichkeiten nahe 1 mindestens zwei Stellen nach den Neunen.
    - Ein falsches Kreuz kostet Punkte, aber keine Aufgabe zählt weniger als null.
    - Ein Jahr hat 8760 Stunden.
  en: |
    - You may use a calculator and the course's formula sheet and tables.
    - Show your working, and write the result in the box, in the unit given there.
      Give at least four significant digits, and for a probability near 1 at least two digits after the nines.
    - A wrong tick costs points, but no question counts less than zero.
    - A year has 8760 hours.
sections:
  - title: {de: "Teil A: Verständnis", en: "Part A: Concepts"}
    type: [choice, kprim, match, order]
    points: 12
  - title: {de: "Teil B: Rechenaufgaben", en: "Part B: Problems"}
    type: problem
    topic: probability
    level: [1, 2]
    points: 2
  - {type: problem, topic: lifetimes, level: [1, 2], points: 3}
  - {type: problem, topic: life-tests, level: [1, 2], points: 2}
  - {type: problem, topic: systems, level: [1, 2], points: 4}
  - {type: problem, topic: prediction, level: [1, 2], points: 3}
  - {type: problem, topic: [driving-forces, electromigration, electrolytic-migration], level: [2, 3], points: 4}
