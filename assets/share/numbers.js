// A chart's numbers, under headings that give their units.
function rowsOf({ rows, bars, lines: drawn, edges, categories, x, y }) {
  const lines = drawn?.concat(edges);
  const heading = each => `${each.name}: ${y.title}`;
  if (bars) {
    return [[x.title, ...bars.map(heading)], ...categories.map((name, i) => [name, ...bars.map(each => shown(series[each.y][i]))])];
  } else if (lines?.some(each => series[each.x].some((place, i, all) => i > 0 && place <= all[i - 1]))) {
    // A curve that turns back or jumps has two values at one place, so each point gets a row.
    return [["Curve", x.title, y.title], ...lines.flatMap(each => series[each.x].map((place, i) => [each.name, shown(place), shown(series[each.y][i])]))];
  } else if (lines) {
    const places = [...new Set(lines.flatMap(each => series[each.x]))].sort((a, b) => a - b);
    const values = lines.map(each => new Map(series[each.x].map((place, i) => [place, series[each.y][i]])));
    return [[x.title, ...lines.map(heading)], ...places.map(place => [shown(place), ...values.map(of => shown(of.get(place) ?? null))])];
  }
  return rows ?? [[]];
}

// A spreadsheet takes no typeset minus for a number, and would run a name that starts like a formula.
function forSpreadsheets(exhibit, separator) {
  const cell = text => {
    const plain = text.replace(/^−(?=[\d.])/, "-");
    const safe = /^[-+=@]/.test(plain) && isNaN(plain) ? "'" + plain : plain;
    return /["\n]/.test(safe) || safe.includes(separator) ? `"${safe.replaceAll('"', '""')}"` : safe;
  };
  return rowsOf(exhibit).map(row => row.map(cell).join(separator)).join("\r\n") + "\r\n";
}

// A page that is opened from a file may have no access to the clipboard.
async function copyNumbers(exhibit) {
  const text = forSpreadsheets(exhibit, "\t");
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    const area = document.body.appendChild(make("textarea", { value: text, className: "unseen" }));
    area.select();
    document.execCommand("copy");
    area.remove();
  }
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
  const [header, ...rows] = rowsOf(card.exhibit);
  const tenth = Math.ceil(rows.length / 10);
  const move = { ArrowLeft: -1, ArrowRight: 1, PageUp: -tenth, PageDown: tenth, Home: -Infinity, End: Infinity }[event.key];
  if (move) {
    event.preventDefault();
    card.at = Math.max(0, Math.min(rows.length - 1, card.at + move));
    const [place, ...cells] = rows[card.at];
    $("reading").textContent = `${header[0]} ${place}. ` + cells.map((cell, i) => cell && `${header[i + 1]}: ${cell}. `).join("");
    const active = card.chart.data.datasets
      .map(({ data }, datasetIndex) => ({ datasetIndex, index: card.exhibit.bars ? card.at : data.findIndex(point => shown(point.x) === place) }))
      .filter(({ index }) => index >= 0);
    card.chart.tooltip.setActiveElements(active, {});
    card.chart.update("none");
  }
}
