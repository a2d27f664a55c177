const [WIDTH, ROW, TOP, LABELS, PANEL, BAR] = [900, 26, 44, 260, 215, 150]
const PANELS = [
  ['Median time, s', 'medianS', 0],
  ['Couplings above 1 m/s, %', 'hard', 1],
  ['Gaps, %', 'gaps', 1],
]

/** The chart of docs/figures.md, as SVG: a bar for each row in each of three panels. */
export function equipmentChart(rows) {
  const height = TOP + ROW * rows.length + 30
  const text = (x, y, words, more = '') => `<text x="${x}" y="${y}" ${more}>${words}</text>`
  const names = rows.map(({ name }, index) =>
    text(LABELS - 12, TOP + ROW * index + 14, name, 'text-anchor="end"'),
  )
  const panels = PANELS.flatMap(([title, field, decimals], panel) => {
    const x = LABELS + PANEL * panel
    const most = Math.max(...rows.map((row) => row[field]))
    const bars = rows.flatMap((row, index) => {
      const [y, width] = [TOP + ROW * index, Math.max(1, Math.round((BAR * row[field]) / most))]
      const fill = row.name.startsWith('Baseline') ? '#a9b0a8' : '#3f6b55'
      return [
        `<rect x="${x}" y="${y}" width="${width}" height="18" fill="${fill}"/>`,
        text(x + width + 5, y + 14, row[field].toFixed(decimals)),
      ]
    })
    return [text(x, TOP - 14, title, 'font-weight="bold"'), ...bars]
  })
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="13" fill="#1d211e">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...names,
    ...panels,
    text(LABELS, height - 10, 'Simulated, in summer. Less is better.', 'fill="#5b645d"'),
    '</svg>\n',
  ].join('\n')
}
