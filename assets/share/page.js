"use strict";
const { scenes, series } = JSON.parse(document.getElementById("data").textContent);
const $ = id => document.getElementById(id);
const shown = number => number === null ? "" : String(Number(number.toPrecision(7))).replace("-", "−");
const BAND_OPACITY = 0.2;
const answers = new Map();
let step = 0;
let cards = [];

// Text is only ever set as text, so nothing that a user wrote can become markup.
function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

function pointAt(places) {
  const { sliders, points } = scenes[step];
  return points[places.reduce((index, place, k) => index * sliders[k].values.length + place, 0)];
}

function openStep(index) {
  step = index;
  const { sliders } = scenes[step];
  const own = pointAt(sliders.map(slider => slider.start));
  const asking = "question" in own && !answers.has(step);
  $("steps").hidden = scenes.length === 1;
  $("place").textContent = `Step ${step + 1} of ${scenes.length}`;
  $("back").disabled = step === 0;
  $("next").disabled = step === scenes.length - 1;
  $("text").textContent = own.text ?? "";
  $("quiz").hidden = !asking;
  $("result").hidden = asking;
  $("question").textContent = own.question ?? "";
  $("answer").textContent = answers.has(step) ? `${own.question} ${answers.get(step)}${own.answer}` : "";
  const choices = own.choices?.length ? own.choices : [null];
  $("choices").replaceChildren(...choices.map(choice => make("button", {
    textContent: choice ?? "Show the answer",
    onclick() {
      answers.set(step, choice === null ? "" : `You said: ${choice}. `);
      openStep(step);
      $("answer").focus();
    },
  })));
  $("sliders").replaceChildren(...sliders.map(slider => {
    const input = make("input", { type: "range", min: 0, max: slider.values.length - 1, oninput: showPoint });
    input.value = slider.start;
    input.setAttribute("aria-label", slider.label);
    return make("label", {}, `${slider.label}: `, make("strong"), input);
  }));
  $("moves").textContent = sliders.length ? scenes[step].moves : "";
  $("still").parentElement.hidden = sliders.length === 0;
  cards.forEach(card => card.chart?.destroy());
  cards = [];
  $("charts").replaceChildren();
  showPoint();
}

function showPoint() {
  const inputs = [...$("sliders").querySelectorAll("input")];
  inputs.forEach((input, k) => {
    const value = scenes[step].sliders[k].values[input.valueAsNumber];
    input.previousSibling.textContent = value;
    input.setAttribute("aria-valuetext", value);
  });
  const point = pointAt(inputs.map(input => input.valueAsNumber));
  $("sentence").textContent = point.sentence;
  $("sentence").hidden = "text" in point && point.solved && inputs.length === 0;
  $("sentence").classList.toggle("unsolved", !point.solved);
  $("warnings").replaceChildren(...point.warnings.map(warning => make("li", {}, warning)));
  $("reading").textContent = "";
  $("charts").hidden = point.charts.length === 0;
  point.charts.forEach((exhibit, k) => fill(cards[k] ??= newCard(), exhibit, k));
}

function newCard() {
  const card = { title: make("figcaption"), canvas: make("canvas", { tabIndex: 0 }), note: make("p"), numbers: make("div", { className: "numbers", tabIndex: 0 }), at: -1 };
  card.plot = make("div", { className: "plot" }, card.canvas);
  card.details = make("details", { ontoggle: () => tabulate(card) }, make("summary", {}, "Numbers"), card.numbers);
  card.canvas.setAttribute("role", "img");
  card.canvas.onkeydown = event => readByKey(card, event);
  $("charts").append(make("figure", {}, card.title, card.plot, card.note, card.details));
  return card;
}

function fill(card, exhibit, k) {
  const drawn = "lines" in exhibit || "bars" in exhibit;
  card.exhibit = exhibit;
  card.title.textContent = exhibit.title;
  card.note.textContent = exhibit.note;
  card.plot.hidden = !drawn;
  card.details.hidden = !drawn && !exhibit.rows;
  card.details.open ||= "rows" in exhibit;
  tabulate(card);
  if (drawn) {
    card.canvas.setAttribute("aria-label", `${exhibit.title}: ${exhibit.y.title}. The arrow keys read values, and the numbers follow.`);
    const data = { labels: exhibit.categories, datasets: exhibit.bars?.map(bars) ?? [...exhibit.lines.map(line), ...exhibit.bandKeys.map(bandKey)] };
    card.chart ??= new Chart(card.canvas, { type: exhibit.bars ? "bar" : "line", data, options: options(exhibit, k), plugins: [shading(card), bands(card)] });
    // A readout belongs to the point at which it was taken.
    card.chart.setActiveElements([]);
    card.chart.tooltip.setActiveElements([], {});
    card.chart.data = data;
    card.chart.options = options(exhibit, k);
    card.chart.update("none");
  }
}

function bars({ name, colour, y }) {
  return { label: name, data: series[y], backgroundColor: colour };
}

function line({ name, colour, dash, style, x, y }) {
  const width = style === "GUIDE" ? 1 : 2;
  return {
    label: name,
    data: series[x].map((at, i) => ({ x: at, y: series[y][i] })),
    borderColor: colour,
    backgroundColor: style === "HISTOGRAM" ? colour + "22" : colour,
    borderWidth: width,
    borderDash: dash.map(length => length * width),
    fill: style === "HISTOGRAM" && "origin",
    stepped: { STEPS: "before", HISTOGRAM: "middle" }[style] ?? false,
    showLine: style !== "MARKS" && style !== "DOTS",
    pointRadius: { POINTS: 3, MARKS: 5, DOTS: 1 }[style] ?? 0,
    pointStyle: style === "MARKS" || style === "POINTS" ? "circle" : "line",
  };
}

function tint(colour, layers) {
  const opacity = 1 - (1 - BAND_OPACITY) ** layers;
  return colour + Math.round(255 * opacity).toString(16).padStart(2, "0");
}

// A band is painted behind the lines, so its dataset is there only for the legend.
function bandKey({ name, colour, layers }) {
  return { label: name, data: [], backgroundColor: tint(colour, layers), borderWidth: 0, pointStyle: "rect" };
}

// The edges come in pairs, low and high.
function bands(card) {
  return {
    id: "bands",
    beforeDatasetsDraw({ ctx, chartArea, scales }) {
      const edges = card.exhibit.edges ?? [];
      ctx.save();
      ctx.beginPath();
      ctx.rect(chartArea.left, chartArea.top, chartArea.width, chartArea.height);
      ctx.clip();
      for (let k = 0; k < edges.length; k += 2) {
        const [x, low, high] = [series[edges[k].x], series[edges[k].y], series[edges[k + 1].y]];
        ctx.beginPath();
        for (let i = 1; i < x.length; i++) {
          const corners = [[x[i - 1], low[i - 1]], [x[i], low[i]], [x[i], high[i]], [x[i - 1], high[i - 1]]];
          if (!corners.flat().includes(null)) {
            corners.forEach(([across, up], corner) => ctx[corner ? "lineTo" : "moveTo"](scales.x.getPixelForValue(across), scales.y.getPixelForValue(up)));
          }
        }
        ctx.fillStyle = tint(edges[k].colour, 1);
        ctx.fill();
      }
      ctx.restore();
    },
  };
}

// A turned title has only the chart's height, so a long one puts its unit on a second line.
function folded(title) {
  const unit = title.lastIndexOf(", ");
  return title.length > 26 && unit > 0 ? [title.slice(0, unit + 1), title.slice(unit + 2)] : title;
}

// Chart.js would stretch a circle to the width of the dashes beside it.
function dot(colour) {
  const canvas = make("canvas", { width: 8, height: 8 });
  const pen = Object.assign(canvas.getContext("2d"), { fillStyle: colour });
  pen.arc(4, 4, 4, 0, 2 * Math.PI);
  pen.fill();
  return canvas;
}

function dashedLabels(chart) {
  return Chart.defaults.plugins.legend.labels.generateLabels(chart).map(label => {
    const { borderDash, borderColor, pointRadius } = chart.data.datasets[label.datasetIndex];
    return { ...label, lineDash: borderDash ?? [], pointStyle: pointRadius ? dot(borderColor) : label.pointStyle };
  });
}

function options(exhibit, k) {
  const alike = $("still").checked ? scenes[step].points.map(point => point.charts[k]).filter(other => other?.x) : [exhibit];
  const axis = name => ({
    type: exhibit[name].log ? "logarithmic" : "linear",
    min: Math.min(...alike.map(other => other[name].low)),
    max: Math.max(...alike.map(other => other[name].high)),
    title: { display: true, text: name === "y" ? folded(exhibit.y.title) : exhibit.x.title },
    grid: { display: name === "y" },
    ticks: { includeBounds: false, maxTicksLimit: 7, callback: shown },
  });
  return {
    animation: false,
    maintainAspectRatio: false,
    interaction: { mode: exhibit.bars ? "index" : "nearest", axis: "x", intersect: false },
    scales: { x: exhibit.bars ? { grid: { display: false }, title: { display: true, text: exhibit.x.title } } : axis("x"), y: axis("y") },
    plugins: {
      legend: { position: "bottom", labels: { usePointStyle: !exhibit.bars, pointStyleWidth: 28, generateLabels: dashedLabels } },
      tooltip: { callbacks: { label: item => `${item.dataset.label}: ${shown(item.parsed.y)}` } },
    },
  };
}

function shading(card) {
  return {
    id: "shading",
    beforeDatasetsDraw({ ctx, chartArea, scales: { x } }) {
      ctx.fillStyle = "#7d858f2e";
      for (const { from, to } of card.exhibit.shading ?? []) {
        ctx.fillRect(x.getPixelForValue(from), chartArea.top, x.getPixelForValue(to) - x.getPixelForValue(from), chartArea.height);
      }
    },
  };
}

function rowsOf({ rows, bars, lines: drawn, edges, categories, x, y }) {
  const lines = drawn?.concat(edges);
  if (bars) {
    return [["", ...bars.map(each => each.name)], ...categories.map((name, i) => [name, ...bars.map(each => shown(series[each.y][i]))])];
  } else if (lines?.some(each => series[each.x].some((place, i, all) => i > 0 && place <= all[i - 1]))) {
    // A curve that turns back or jumps has two values at one place, so each point gets a row.
    return [["Curve", x.title, y.title], ...lines.flatMap(each => series[each.x].map((place, i) => [each.name, shown(place), shown(series[each.y][i])]))];
  } else if (lines) {
    const places = [...new Set(lines.flatMap(each => series[each.x]))].sort((a, b) => a - b);
    const at = (each, place) => shown(series[each.y][series[each.x].indexOf(place)] ?? null);
    return [[x.title, ...lines.map(each => each.name)], ...places.map(place => [shown(place), ...lines.map(each => at(each, place))])];
  }
  return rows ?? [[]];
}

function tabulate(card) {
  if (card.details.open) {
    const [header, ...rows] = rowsOf(card.exhibit);
    card.numbers.replaceChildren(make("table", {},
      make("thead", {}, make("tr", {}, ...header.map(text => make("th", { scope: "col" }, text)))),
      make("tbody", {}, ...rows.map(([label, ...cells]) => make("tr", {}, make("th", { scope: "row" }, label), ...cells.map(text => make("td", {}, text)))))));
  }
}

function readByKey(card, event) {
  const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (move) {
    event.preventDefault();
    const [header, ...rows] = rowsOf(card.exhibit);
    card.at = Math.max(0, Math.min(rows.length - 1, card.at + move * Math.ceil(rows.length / 50)));
    const [place, ...cells] = rows[card.at];
    $("reading").textContent = `${header[0]} ${place}. ` + cells.map((cell, i) => cell && `${header[i + 1]}: ${cell}. `).join("");
    const active = card.chart.data.datasets
      .map(({ data }, datasetIndex) => ({ datasetIndex, index: card.exhibit.bars ? card.at : data.findIndex(point => shown(point.x) === place) }))
      .filter(({ index }) => index >= 0);
    card.chart.tooltip.setActiveElements(active, {});
    card.chart.update("none");
  }
}

function turn(by) {
  openStep(step + by);
  $("place").focus();
}

Chart.defaults.color = "#57606a";
Chart.defaults.font.family = getComputedStyle(document.body).fontFamily;
$("back").onclick = () => turn(-1);
$("next").onclick = () => turn(1);
$("still").onchange = showPoint;
openStep(0);
