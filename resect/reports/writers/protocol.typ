// Sets the document that as_pdf.py passes in. Strings are only ever shown, never evaluated.
#let data = json(bytes(sys.inputs.protocol))

#set document(title: data.title)
#set text(font: "Libertinus Serif", size: 9.4pt, lang: data.language, hyphenate: false)
#set par(spacing: 0.7em, leading: 0.45em)
#set page(
  paper: "a4",
  margin: (left: 20mm, right: 13mm, top: 12mm, bottom: 15mm),
  footer: context grid(
    columns: (1fr, auto),
    column-gutter: 1em,
    text(7.5pt, data.title.clusters().slice(0, calc.min(data.title.clusters().len(), 110)).join()),
    text(7.5pt)[#data.page #counter(page).display("1 / 1", both: true)],
  ),
)
#let title(it) = block(
  above: (2em, 1.1em, 0.9em).at(it.level - 1),
  below: 0.5em,
  width: 100%,
  sticky: true,
  stroke: if it.level == 1 { (top: 0.8pt) },
  inset: if it.level == 1 { (top: 0.5em) } else { 0pt },
  text((1.3em, 1.12em, 1em).at(it.level - 1), weight: "bold", it.text),
)

#let styles = (plain: it => it, italic: emph, sub: sub, alarm: strong)
#let words(cell) = if type(cell) == str { cell } else {
  cell.map(((style, part)) => styles.at(style)(part)).join()
}

#let ruled(it, room) = {
  let kinds = it.columns.map(column => column.at(1))
  let count = kinds.len()
  // Widths are in letters. Where they leave room, the columns share it.
  let letters = it.widths.sum(default: 0)
  let tight = letters * 1.62mm > room
  // A wide table of numbers cannot wrap, so it is set as small as it must be.
  set text(calc.max(0.62, calc.min(1, room / (1.68mm * (letters - 0.8 * count)))) * 1em) if count > 8 and "prose" not in kinds
  let digits = text.with(font: "DejaVu Sans Mono", size: 0.84em)
  block(above: 0.5em, below: 0.7em, stroke: (bottom: 0.6pt), table(
    columns: if "prose" in kinds and letters * 2mm > room or tight {
      kinds.map(kind => if kind == "prose" { 1fr } else { auto })
    } else { it.widths.map(width => width * 1fr) },
    align: kinds.map(kind => if kind == "number" { right + horizon } else { left + horizon }),
    inset: (x: if count > 10 { 0.3em } else { 0.45em }, y: 0.24em),
    stroke: (_, y) => if y == 0 { (top: 0.6pt, bottom: 0.3pt) } else if y > 1 { (top: 0.2pt + luma(190)) },
    fill: if it.strong.len() > 0 { (_, y) => if y - 1 in it.strong { luma(232) } },
    table.header(..it.columns.map(column => strong(column.at(0)))),
    ..it.cells.enumerate().map(((at, cell)) => {
      if cell == "" { none } else if kinds.at(calc.rem(at, count)) == "number" { digits(cell) } else { words(cell) }
    }),
  ))
}

#let typed(it, room) = {
  set text(font: "DejaVu Sans Mono", size: calc.min(7.9pt, (room - 3mm) / it.letters / 0.603))
  block(above: 0.6em, below: 0.8em, stroke: (bottom: 0.6pt), table(
    columns: 1fr,
    inset: (x: 1mm, y: 0.27em),
    stroke: (_, y) => if y == 0 { (top: 0.6pt, bottom: 0.3pt) } else if y > 1 { (top: 0.2pt + luma(190)) },
    fill: (_, y) => if y - 1 in it.strong { luma(232) },
    table.header(strong(it.head)),
    ..it.lines,
  ))
}

#let note(it) = if it.kind == "warning" {
  block(width: 100%, breakable: false, inset: 5pt, stroke: (left: 5pt, rest: 1.2pt), strong(it.text))
} else if it.kind == "result" {
  block(text(1.35em, weight: "bold", it.text))
} else { par(it.text) }

#let blocks(all, room: 177mm) = for it in all {
  if it.type == "Heading" { title(it) }
  else if it.type == "Note" { note(it) }
  else if it.type == "Table" { ruled(it, room) }
  else if it.type == "Lines" { typed(it, room) }
  else if it.type == "Picture" { block(breakable: false, image(bytes(it.svg), format: "svg", width: 100%)) }
  else { grid(columns: (1fr, 1fr), column-gutter: 5mm, ..it.halves.map(half => blocks(half, room: 86mm))) }
}

#let body = {
  text(1.7em, weight: "bold", data.title)
  if data.subtitle != "" { linebreak(); text(1.15em, data.subtitle) }
  grid(
    columns: (auto, 1fr, auto, 1fr),
    column-gutter: 3mm,
    row-gutter: 0.5em,
    ..data.facts.map(((label, fact)) => (strong(label), fact)).flatten(),
  )
  line(length: 100%, stroke: 0.8pt)
  // The signatures never stand on a page of their own.
  blocks(data.blocks.slice(0, -1))
  block(breakable: false, {
    blocks(data.blocks.slice(-1))
    block(inset: (top: 9mm), grid(
      columns: (1fr, 1fr),
      column-gutter: 12mm,
      ..data.signatures.map(label => block(width: 100%, stroke: (top: 0.4pt), inset: (top: 3pt), label)),
    ))
  })
}

// A protocol that nearly fits one page is set a little smaller.
#context {
  let fits(size) = measure(text(size, body), width: 177mm).height < 269mm
  let size = if data.short { (9.4pt, 9pt, 8.6pt, 8.2pt, 7.8pt, 7.4pt).find(fits) }
  set text(size) if size != none
  body
}
