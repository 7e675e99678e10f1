// One function for each kind of answer field. A key of `none` leaves the field empty.

#import "direction.typ": *
#import "scanning.typ": *

#let accent = rgb("#1c3f6b")
#let muted = luma(85)
#let frame = 0.55pt + luma(60)
#let shade = rgb("#eef2f8")

#let note(body) = text(size: 0.86em, fill: muted, body)
#let instruction(words) = block(sticky: true, breakable: false, below: 0.8em, note(emph(words)))

// A scan needs larger boxes, further apart.
#let tick-size = if scannable { 4mm } else { 0.9em }
#let tick-growth = tick-size - 0.9em

#let cross = place(left, dx: tick-growth / 2, dy: tick-growth / 2, curve(
  stroke: (thickness: 1.2pt, paint: accent, cap: "round"),
  curve.move((0.2em, 0.2em)),
  curve.line((0.7em, 0.7em)),
  curve.move((0.7em, 0.2em)),
  curve.line((0.2em, 0.7em)),
))

// `facts` are the box's `option` and `value` in the record.
#let tick(ticked, round: false, ..facts) = box(
  width: tick-size,
  height: tick-size,
  baseline: 0.1em + tick-growth / 2,
  stroke: if scannable { 0.7pt } else { frame },
  radius: if round and not scannable { 50% } else { 0pt },
  if ticked == true { cross } else { answer-box(single: round, ..facts) },
)

// Every box that a student writes in is one of these, so that a scan finds it.
#let writing-box(..options) = box(stroke: frame, radius: 1.5pt, ..options, answer-box())

#let blank(width) = writing-box(width: width, height: 0.85cm, baseline: 0.28cm)
#let filled(body) = box(fill: shade, stroke: 0.55pt + accent, radius: 1.5pt, inset: (x: 0.55em, y: 0.5em), unmirrored(body))

// A field that is `narrow` may stand beside its prompt.
#let number(symbol, unit, wide: false) = (
  // The unit gets a minimum width, so that the boxes of most fields line up.
  narrow: box(unmirrored[#symbol $=$ #blank(if wide { 4.6cm } else { 3.2cm }) #unit#context box(width: calc.max(0pt, 1cm - measure(unit).width))]),
)

#let word(symbol) = (narrow: box[#if symbol != none [#symbol $=$] #blank(4.3cm)])

#let result(symbol, value) = filled[#symbol $=$ #value]

#let numbers(symbol, cells, unit) = {
  set par(justify: false, leading: 1.2em)
  let cell(index, value) = box({
    if value == none { blank(2.1cm) } else { filled(value) }
    place(bottom, dx: 0.3em, dy: 0.8em, text(size: 0.72em, fill: muted, str(index + 1)))
  })
  pad(bottom: 0.7em, unmirrored(grid(
    columns: 2,
    column-gutter: 0.4em,
    pad(top: if cells.first() == none { 0.85em } else { 0.5em })[#symbol $=$],
    cells.enumerate().map(pair => cell(..pair)).join[ ] + sym.space.nobreak + unit,
  )))
}

// A vector or a matrix.
#let entries(symbol, cells, unit, columns) = {
  let boxes = cells.map(value => if value == none { writing-box(width: 1.8cm, height: 0.8cm) } else { value })
  let matrix = box(
    inset: (x: 0.6em, y: 0.4em),
    radius: 0.6em,
    stroke: (x: 0.8pt),
    grid(columns: columns, align: center, column-gutter: 0.9em, row-gutter: 0.6em, ..boxes),
  )
  let field = grid(columns: 3, align: horizon, column-gutter: 0.4em, [#symbol $=$], matrix, unit)
  if cells.first() == none { block(breakable: false, unmirrored(field)) } else { filled(field) }
}

#let yes-no(truth, yes, no) = {
  // The boxes keep each circle beside its word, whichever way the words run.
  let one(ticked, option, word) = box[#tick(ticked, round: true, option: option)#h(tick-growth * 2) #word]
  let pair = [#one(truth, "yes", yes) #h(1.2em) #one(truth == false, "no", no)]
  if truth == none { (narrow: box(width: 4.3cm, inset: (y: 0.24cm), align(start, pair))) } else { pair }
}

#let formula(symbol, answer, variables) = if answer == none {
  unmirrored[#symbol $=$ #writing-box(width: 1fr, height: 1.3cm, baseline: 0.5cm)]
  if variables != none { block(above: 0.6em, width: 100%, align(end, note(variables))) }
} else { filled[#symbol $=$ #answer] }

#let mistake(value, say) = [#value #say]

#let annotated(answer, limits, notes) = {
  block(sticky: notes.len() > 0, answer + if limits != none { h(1em) + note(box(limits)) })
  set par(justify: false, leading: 0.5em, spacing: 0.6em)
  if notes.len() > 0 { block(above: 0.7em, note(notes.join(parbreak()))) }
}

// A row's letter and marks take up no room of their own, so that its text decides its height.
#let row(one, marks, start: 3em, end: 0pt, ..options) = block(breakable: false, width: 100%, inset: sides(start: start, end: end), ..options, {
  set par(justify: false)
  place(dx: -start * onward, dy: 0.1em, note(one.label))
  marks
  // Typst lays out a paragraph again in each new place, but reuses the layout of a block's bare text.
  block(one.body)
  if one.why != none { block(above: 0.55em, note(one.why)) }
})

#let ticks(rows, words, single: false) = {
  instruction(words)
  for one in rows {
    let marks = tick(one.key, round: single, option: one.label)
    let at = (dx: -(1.5em + tick-growth * 2) * onward, dy: -0.1em - tick-growth / 2)
    row(one, place(..at, marks), start: 3em + tick-growth * 3, spacing: 0.8em + tick-growth * 2)
  }
}

#let judged(rows, words, is-true, is-false) = {
  let column(at, dy: 0pt, body) = place(end, dx: (7em - at) * onward, dy: dy, box(width: 3.2em, align(center, body)))
  block(width: 100%, inset: sides(end: 7em), sticky: true, below: 1.15em + tick-growth * 2, {
    column(3.2em, note(is-true)) + column(0em, note(is-false)) + note(emph(words))
  })
  for one in rows {
    let judgement(at, value) = column(at, dy: -0.1em - tick-growth / 2, tick(one.key == value, option: one.label, value: value))
    let marks = judgement(3.2em, true) + judgement(0em, false)
    row(one, marks, start: 1.5em, end: 7em, spacing: 1.15em + tick-growth * 2, outset: (top: 0.55em + tick-growth), stroke: (top: 0.3pt + luma(170)))
  }
}

#let numbered(rows, words) = {
  if words != none { instruction(words) }
  let square(key) = place(dx: -2.8em * onward, dy: -0.4em, box(width: 2.2em, height: 1.5em, stroke: frame, radius: 1.5pt, {
    if key != none { align(center + horizon, text(fill: accent, weight: "bold", str(key))) } else { answer-box() }
  }))
  v(0.3em)
  for one in rows { row(one, square(one.key), start: 4.3em, spacing: 1.15em) }
  v(0.3em)
}

#let matched(rows, words, targets) = {
  instruction(words)
  set par(justify: false)
  let choices = targets.map(((label, target)) => (strong(label), target))
  block(fill: luma(245), inset: 0.7em, radius: 2pt, width: 100%, sticky: true, {
    grid(columns: (auto, 1fr), column-gutter: 0.8em, row-gutter: 0.65em, ..choices.flatten())
  })
  numbered(rows, none)
}

#let lines(space) = for _ in range(calc.max(8, int(space / 0.85))) {
  block(width: 100%, height: 0.85cm, spacing: 0pt, stroke: (bottom: 0.3pt + luma(150)), answer-box())
}

#let model-answer(answer, words, criteria) = {
  block(width: 100%, inset: (..sides(start: 0.8em), y: 0.2em), stroke: sides(start: 1.5pt + accent, end: none), answer)
  ticks(criteria.map(body => (label: none, body: body, key: none, why: none)), words)
}
