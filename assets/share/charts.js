const BAND_OPACITY = 0.2;
const shown = number => number === null ? "" : String(Number(number.toPrecision(7))).replace("-", "−");

// The axes cover every exhibit in `alike`, so that they can hold still while a slider moves.
function draw(card, alike) {
  const { exhibit } = card;
  const data = { labels: exhibit.captions?.map(caption => caption.split("\n")), datasets: exhibit.bars?.map(bars) ?? exhibit.lines.map(line) };
  card.chart ??= new Chart(card.canvas, { type: exhibit.bars ? "bar" : "line", data, options: options(exhibit, alike), plugins: [shading(card), bands(card)] });
  // A readout belongs to the point at which it was taken.
  card.chart.setActiveElements([]);
  card.chart.tooltip.setActiveElements([], {});
  card.chart.data = data;
  card.chart.options = options(exhibit, alike);
  card.chart.update("none");
  card.legend.replaceChildren(...keys(exhibit).map(key => make("li", {}, swatch(key), key.name)));
}

function keys({ bars, lines, bandKeys }) {
  return bars ?? [...lines, ...bandKeys.map(({ name, colour, layers }) => ({ name, colour: tint(colour, layers) }))];
}

function swatch({ colour, dash, style }) {
  const canvas = make("canvas", { width: 56, height: 20 });
  const pen = Object.assign(canvas.getContext("2d"), { fillStyle: colour, strokeStyle: colour, lineWidth: 4 });
  if (!style) {
    pen.fillRect(8, 0, 40, 20);
  } else if (style === "MARKS" || style === "DOTS") {
    pen.arc(28, 10, style === "DOTS" ? 4 : 9, 0, 2 * Math.PI);
    pen.fill();
  } else {
    pen.setLineDash(dash.map(length => 4 * length));
    pen.moveTo(0, 10);
    pen.lineTo(56, 10);
    pen.stroke();
  }
  return canvas;
}

// The chart with its title, legend and note, on white.
function picture({ exhibit, canvas, chart }, settings) {
  const [margin, lineHeight, scale] = [12, 18, 2];
  const result = make("canvas");
  const pen = result.getContext("2d");
  const wrapped = (text, font, indent = 0) => {
    pen.font = font += " " + Chart.defaults.font.family;
    const lines = [""];
    for (const word of text.split(" ")) {
      const longer = `${lines.at(-1)} ${word}`.trim();
      lines.at(-1) && pen.measureText(longer).width > chart.width - indent ? lines.push(word) : lines.splice(-1, 1, longer);
    }
    return lines.filter(Boolean).map(words => ({ words, font, indent }));
  };
  const above = wrapped(exhibit.title, "bold 15px");
  const legend = keys(exhibit).flatMap(key => wrapped(key.name, "12px", 34).map((row, k) => k ? row : { ...row, key }));
  const below = [...legend, ...wrapped(`${exhibit.note} ${settings}`.trim(), "12px")];
  result.width = scale * (chart.width + 2 * margin);
  result.height = scale * (chart.height + 2 * margin + lineHeight * (above.length + below.length));
  pen.fillStyle = "#fff";
  pen.fillRect(0, 0, result.width, result.height);
  pen.setTransform(scale, 0, 0, scale, scale * margin, scale * margin);
  pen.fillStyle = "#24292f";
  const write = ({ words, font, indent, key }) => {
    pen.font = font;
    pen.fillText(words, indent, 13, chart.width - indent);
    if (key) {
      pen.drawImage(swatch(key), 0, 4, 28, 10);
    }
    pen.translate(0, lineHeight);
  };
  above.forEach(write);
  pen.drawImage(canvas, 0, 0, chart.width, chart.height);
  pen.translate(0, chart.height);
  below.forEach(write);
  return result.toDataURL("image/png");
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
  };
}

function tint(colour, layers) {
  const opacity = 1 - (1 - BAND_OPACITY) ** layers;
  return colour + Math.round(255 * opacity).toString(16).padStart(2, "0");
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

function options(exhibit, alike) {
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
    devicePixelRatio: Math.max(2, devicePixelRatio),
    maintainAspectRatio: false,
    interaction: { mode: exhibit.bars ? "index" : "nearest", axis: "x", intersect: false },
    scales: { x: exhibit.bars ? { grid: { display: false }, ticks: { autoSkip: false }, title: { display: true, text: exhibit.x.title } } : axis("x"), y: axis("y") },
    plugins: {
      // The legend is part of the page, where a long name can wrap.
      legend: { display: false },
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

Chart.defaults.color = "#57606a";
Chart.defaults.font.family = getComputedStyle(document.body).fontFamily;
