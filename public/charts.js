const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim()
const tint = (name) => `${colour(name)}30`
const axis = (more) => ({
  stroke: () => colour('quiet'),
  grid: { stroke: () => colour('line'), width: 1 },
  ticks: { show: false },
  ...more,
})
const plain = (_, values) => values.map(String)

function draw(element, options, data) {
  const plot = new uPlot({ width: 300, height: 260, ...options }, data, element)
  const fit = () => plot.setSize({ width: Math.max(200, element.clientWidth - 16), height: 260 })
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(element)
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => plot.redraw())
}

function drawCurves(element, { curves, x }) {
  const drawn = curves.filter(({ points }) => points.length > 0)
  if (drawn.length === 0) return
  const shade = (index) => (index === 0 ? 'accent' : 'second')
  const edge = { class: 'u-band', width: 0, spanGaps: true, points: { show: false } }
  const series = drawn.flatMap(({ name }, index) => [
    { label: name, stroke: () => colour(shade(index)), width: 2, spanGaps: true },
    edge,
    edge,
  ])
  const bands = drawn.map((_, index) => ({
    series: [3 * index + 3, 3 * index + 2],
    fill: () => tint(shade(index)),
  }))
  const data = uPlot.join(
    drawn.map(({ points }) => [0, 1, 2, 3].map((column) => points.map((point) => point[column]))),
  )
  draw(
    element,
    {
      series: [{ label: x, value: '{YYYY}-{MM}-{DD}' }, ...series],
      bands,
      axes: [axis(), axis({ values: plain })],
    },
    data,
  )
  for (const row of element.querySelectorAll('.u-band')) row.remove()
}

function drawBars(element, { bars, x, y }) {
  const series = [
    { label: x },
    {
      label: y,
      fill: () => colour('accent'),
      paths: uPlot.paths.bars({ size: [0.85] }),
      points: { show: false },
    },
  ]
  const scales = {
    x: { time: false, range: (_, low, high) => [low - 40, high + 40] },
    y: { range: (_, low, high) => [0, high * 1.05] },
  }
  draw(
    element,
    { series, scales, axes: [axis({ values: plain }), axis()] },
    [0, 1].map((column) => bars.map((bar) => bar[column])),
  )
}

for (const element of document.querySelectorAll('[data-curves]'))
  drawCurves(element, JSON.parse(element.dataset.curves))
for (const element of document.querySelectorAll('[data-bars]'))
  drawBars(element, JSON.parse(element.dataset.bars))
