// The layout of a PDF report. pdf.ts prepares its input.
#let report = json(bytes(sys.inputs.report))
#let (accent, ink, muted, rule) = ("accent", "ink", "muted", "line").map(name => rgb(report.theme.at(name)))
// Noto's Arabic builds letters from several glyphs, which doubles them when the text is copied or searched.
#let scripts = ("Hebrew", "Thai", "Devanagari", "SC", "KR").map(script => "Noto Sans " + script)
#let fonts = ("Noto Sans", "IBM Plex Sans Arabic", ..scripts, "Noto Emoji")
#let heading-fonts = if report.theme.at("serif", default: false) { ("Libertinus Serif",) + fonts } else { fonts }

#set document(title: report.title)
#set text(font: fonts, size: 9.5pt, fill: ink, lang: report.language, dir: if report.direction == "rtl" { rtl } else { ltr })
#set block(spacing: 1.3em)
#set page(paper: "a4", margin: (x: 20mm, top: 20mm, bottom: 24mm), footer: context {
  if here().page() > 1 {
    set text(size: 8pt, fill: muted)
    grid(columns: (1fr, auto), gutter: 2em, report.title.clusters().chunks(90).first().join(), counter(page).display())
  }
})
#show heading: set text(font: heading-fonts)
#show heading.where(level: 1): set text(size: 16pt, fill: accent)
#show heading.where(level: 1): set block(above: 1.7em, below: 0.9em)
#show heading.where(level: 2): set text(size: 11.5pt)
#show heading.where(level: 2): set block(above: 2.3em, below: 1em)
#show outline.entry: set block(spacing: 0.8em)
#show outline.entry.where(level: 1): set text(weight: "bold")

#let warning(message) = block(width: 100%, inset: 8pt, radius: 3pt, fill: rgb("#fdf4dc"), text(fill: rgb("#73400c"), message))

#let markup(node) = {
  if type(node) == str { return node }
  let tag = node.tag
  let inner(tags) = node.children.filter(child => type(child) != str and child.tag in tags)
  if tag == "ul" { return list(..inner(("li",)).map(markup)) }
  if tag == "ol" { return enum(..inner(("li",)).map(markup)) }
  if tag == "img" {
    let (path, width, description) = node.picture
    return box(layout(room => image(path, width: calc.min(width * 1pt, room.width), alt: description)))
  }
  if tag == "tr" {
    let cells = inner(("td", "th")).map(markup)
    return block(spacing: 0pt, table(columns: (1fr,) * cells.len(), stroke: 0.5pt + rule, ..cells))
  }
  let body = [#node.children.map(markup).join()]
  let inline = (b: strong, strong: strong, th: strong, i: emph, em: emph, u: underline, s: strike, sub: sub, sup: super)
  if tag in inline { inline.at(tag)(body) }
  else if tag == "br" { linebreak() }
  else if tag == "hr" { line(length: 100%, stroke: 0.5pt + rule) }
  else if tag == "a" and "href" in node { link(node.href, underline(body)) }
  else if tag in ("h3", "h4") { block(sticky: true, text(size: 11pt, weight: "bold", body)) }
  else if tag == "blockquote" { pad(x: 2em, emph(body)) }
  else if tag in ("p", "div", "table") { body + parbreak() }
  else { body }
}

#let cell(value) = {
  let (first, ..rest) = value.split("\n")
  first + rest.map(more => linebreak() + text(size: 0.85em, fill: muted, more)).join()
}

#let data-table(data) = {
  let count = data.head.len()
  let groups = data.at("groups", default: ())
  let heads(body) = text(size: 0.9em, weight: "bold", fill: muted, body)
  let group(one) = table.cell(colspan: one.span, align: center, stroke: if one.label != "" { (bottom: 0.5pt + rule) }, heads(one.label))
  let row(one) = one.cells.map(value => {
    let is-total = one.at("isTotal", default: false)
    table.cell(stroke: (top: 0.5pt + rule), fill: if is-total { rgb("#f6f7f9") }, cell(value))
  })
  set text(size: if count > 8 { 7.5pt } else { 8.5pt })
  set text(hyphenate: true) if count > 8
  block(breakable: data.rows.len() > 14, table(
    columns: if count > 6 { (2fr,) + (1fr,) * (count - 1) } else { (1fr,) + (25mm,) * (count - 1) },
    stroke: none,
    inset: (x: 3pt, y: 4.5pt),
    align: (x, y) => (if x == 0 { start } else { end }) + (if y <= calc.min(groups.len(), 1) { bottom } else { top }),
    table.header(..if groups.len() > 0 { ([],) + groups.map(group) }, ..data.head.map(value => heads(cell(value)))),
    ..data.rows.map(row).flatten(),
  ))
}

#let figures(items) = block(breakable: false, grid(
  columns: (1fr,) * (if items.len() > 4 and items.len() != 6 { 5 } else if items.len() == 6 { 3 } else { 4 }),
  gutter: 1.2em,
  align: bottom,
  ..items.map(item => stack(spacing: 0.55em, text(size: 7.5pt, fill: muted, item.label), text(size: 10pt, weight: "bold", item.value))),
))

#let lay-out(one) = {
  if one.type == "chart" { align(center, image(bytes(one.svg), format: "svg", width: one.share * 100%, alt: one.description)) }
  else if one.type == "table" { data-table(one) }
  else if one.type == "figures" { figures(one.items) }
  else if one.type == "markup" { markup(one.root) }
  else if one.type == "heading" { block(sticky: true, above: 1.8em, strong(one.text)) }
  else if one.type == "texts" { table(columns: 1fr, stroke: (x: none, y: 0.5pt + rule), inset: (x: 0pt, y: 6pt), ..one.items.map(item => item.text)) }
  else if one.at("isWarning", default: false) { warning(one.text) }
  else { block(text(size: 8.5pt, fill: muted, one.text)) }
}

#v(22mm)
#block(text(font: heading-fonts, size: 26pt, weight: "bold", report.title))
#if report.subtitle != "" { block(text(size: 13pt, fill: muted, report.subtitle)) }
#line(length: 100%, stroke: 2pt + accent)
#report.notices.map(warning).join()
#if report.drills.len() > 0 { block[#strong(report.labels.drilldown) #list(..report.drills.map(one => one.text))] }
#if report.sections.len() > 0 {
  outline(title: report.labels.contents, indent: 1em)
  pagebreak()
}

#for section in report.sections {
  let body = heading(level: section.level, section.title) + section.blocks.map(lay-out).join()
  // A question that fits on a page stays on one.
  if section.level == 2 and section.blocks.len() < 8 and section.blocks.all(one => one.type != "texts") {
    context block(above: 2.6em, breakable: measure(body, width: 170mm).height > 185mm, body)
  } else { body }
}
