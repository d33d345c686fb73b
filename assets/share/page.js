let cards = [];

function openStep(index) {
  work.step = index;
  const { sliders, moves, lesson = {} } = scenes[index];
  $("steps").hidden = scenes.length === 1;
  $("place").textContent = `Step ${index + 1} of ${scenes.length}`;
  $("back").disabled = index === 0;
  $("next").disabled = index === scenes.length - 1;
  $("text").replaceChildren(...typeset(lesson.text));
  $("equations").replaceChildren(...typeset(lesson.equations).map(equation => make("p", {}, equation)));
  showQuestion(lesson);
  $("sliders").replaceChildren(...sliders.map((slider, k) => {
    const input = make("input", { type: "range", min: 0, max: slider.values.length - 1, oninput: showPoint });
    input.value = work.places[index][k];
    input.setAttribute("aria-label", slider.label);
    return make("label", {}, `${slider.label}: `, make("strong"), input);
  }));
  $("moves").textContent = sliders.length ? moves : "";
  $("still").parentElement.hidden = sliders.length === 0;
  cards.forEach(card => card.chart?.destroy());
  cards = [];
  $("charts").replaceChildren();
  showPoint();
}

// In practice a prediction comes before its chart. A number has to be read off the chart, so that is shown at once.
function showQuestion(lesson) {
  const answer = work.answers[work.step];
  const marked = copy === "key" || (copy === "practice" && answer !== undefined);
  const waiting = "question" in lesson && copy === "practice" && !marked;
  $("result").hidden = waiting && !("unit" in lesson);
  $("told").hidden = waiting;
  $("quiz").hidden = !("question" in lesson);
  $("question").replaceChildren(...typeset(lesson.question));
  $("choices").replaceChildren(...(lesson.question ? fields(lesson, answer, marked) : []));
  $("answer").replaceChildren(...(lesson.question && marked ? verdict(lesson, answer) : []));
}

function fields(lesson, answer, marked) {
  const give = given => {
    work.answers[work.step] = given;
    remember();
  };
  const giveAndMark = given => {
    give(given);
    openStep(work.step);
    (copy === "student" ? $("choices").children[given] : $("answer")).focus();
  };
  if (lesson.choices.length) {
    return lesson.choices.map((choice, k) => {
      const button = make("button", { disabled: copy === "key", onclick: () => giveAndMark(k) }, ...typeset(choice));
      button.setAttribute("aria-pressed", k === (copy === "key" ? lesson.key.choice : answer));
      return button;
    });
  }
  const field = make("unit" in lesson ? "input" : "textarea", { value: answer ?? "", oninput: () => copy === "student" && give(field.value) });
  field.setAttribute("aria-labelledby", "question");
  const check = make("button", { hidden: copy === "student", onclick: () => giveAndMark(field.value) }, "unit" in lesson ? "Check" : "Show the answer");
  check.disabled = marked && !("unit" in lesson);
  return copy === "key" ? [] : [field, ` ${lesson.unit ?? ""} `, check];
}

function verdict(lesson, answer) {
  const { right, why } = lesson.key;
  const correct = copy === "key" ? undefined : isRight(lesson, answer);
  $("answer").className = { true: "right", false: "wrong" }[correct] ?? "";
  const lead = { true: "Right: ", false: "Wrong. The answer is: " }[correct] ?? "Answer: ";
  return [...(right ? [make("strong", {}, lead, ...typeset(right)), make("br")] : []), ...typeset(why)];
}

function showPoint() {
  const { sliders, points, lesson } = scenes[work.step];
  const inputs = [...$("sliders").querySelectorAll("input")];
  work.places[work.step] = inputs.map(input => input.valueAsNumber);
  inputs.forEach((input, k) => {
    const value = sliders[k].values[input.valueAsNumber];
    input.previousSibling.textContent = value;
    input.setAttribute("aria-valuetext", value);
  });
  const point = points[work.places[work.step].reduce((index, place, k) => index * sliders[k].values.length + place, 0)];
  const saidAlready = lesson && spoken([...lesson.text, ...lesson.key?.why ?? []]).includes(point.sentence);
  $("status").textContent = point.status;
  $("sentence").replaceChildren(...glossed(point.sentence));
  $("sentence").hidden = !point.sentence || Boolean(lesson && !point.status && (saidAlready || inputs.length === 0));
  $("sentence").classList.toggle("unsolved", point.status !== "");
  $("reason").replaceChildren(...($("sentence").hidden ? [] : glossed(point.reason)));
  $("warnings").replaceChildren(...point.warnings.map(warning => make("li", {}, warning)));
  $("reading").textContent = "";
  $("charts").hidden = point.charts.length === 0;
  point.charts.forEach((exhibit, k) => {
    const alike = $("still").checked ? points.map(other => other.charts[k]).filter(other => other?.x) : [exhibit];
    fill(cards[k] ??= newCard(), exhibit, alike);
  });
  remember();
}

function newCard() {
  const card = { title: make("figcaption"), canvas: make("canvas", { tabIndex: 0 }), legend: make("ul", { className: "legend" }), note: make("p"), numbers: make("div", { className: "numbers", tabIndex: 0 }) };
  const tool = (label, onclick) => make("button", { onclick }, label);
  card.plot = make("div", { className: "plot" }, card.canvas);
  card.savePicture = tool("Save picture", () => download(card.exhibit.title, "png", picture(card, settings())));
  card.tools = make("div", { className: "tools" }, card.savePicture,
    tool("Copy numbers", () => copyNumbers(card.exhibit)),
    tool("Save numbers", () => download(card.exhibit.title, "csv", asFile("\uFEFF" + forSpreadsheets(card.exhibit, ","), "text/csv"))));
  card.details = make("details", { ontoggle: () => tabulate(card) }, make("summary", {}, "Numbers"), card.numbers);
  card.canvas.setAttribute("role", "img");
  card.canvas.onkeydown = event => readByKey(card, event);
  $("charts").append(make("figure", {}, card.title, card.plot, card.legend, card.note, card.tools, card.details));
  return card;
}

function fill(card, exhibit, alike) {
  const drawn = "lines" in exhibit || "bars" in exhibit;
  const terms = exhibit.terms.flatMap((name, k) => [k ? ", " : " Terms: ", term(name)]);
  Object.assign(card, { exhibit, at: -1 });
  card.title.textContent = exhibit.title;
  card.note.replaceChildren(exhibit.note, ...(terms.length ? [make("span", { className: "terms" }, ...terms)] : []));
  card.plot.hidden = card.legend.hidden = card.savePicture.hidden = !drawn;
  card.details.hidden = card.tools.hidden = !drawn && !exhibit.rows;
  card.details.open ||= "rows" in exhibit;
  tabulate(card);
  if (drawn) {
    card.canvas.setAttribute("aria-label", `${exhibit.title}: ${exhibit.y.title}. The arrow keys read values, and the numbers follow.`);
    draw(card, alike);
  }
}

function turn(by) {
  openStep(work.step + by);
  $("place").focus();
}

function start() {
  recall();
  $("name").value = work.name;
  openStep(work.step);
}

$("back").onclick = () => turn(-1);
$("next").onclick = () => turn(1);
$("still").onchange = showPoint;
$("handIn").hidden = copy === "key" || !scenes.some(scene => scene.lesson?.question);
$("name").oninput = () => {
  work.name = $("name").value;
  remember();
};
$("sheet").onclick = () => download(`${document.title} ${work.name}`, "html", asFile(sheetToHandIn(), "text/html"));
addEventListener("hashchange", start);
["beforeprint", "afterprint"].forEach(event => addEventListener(event, () => cards.forEach(card => card.chart?.resize())));
start();
