// The reader's step, sliders and answers. They stay in this browser, and the address holds the step and its sliders.
const work = { step: 0, name: "", places: scenes.map(scene => scene.sliders.map(slider => slider.start)), answers: {} };

// Another page, or another version of this one, keeps its own.
const shelf = "macrolab-" + [...document.title + source].reduce((hash, letter) => (Math.imul(hash, 31) + letter.codePointAt(0)) | 0, 0);

function recall() {
  try {
    Object.assign(work, JSON.parse(localStorage.getItem(shelf)));
  } catch {
    // A browser that stores nothing still has the address.
  }
  const address = new URLSearchParams(location.hash.slice(1));
  const step = Number(address.get("step")) - 1;
  work.step = step in scenes ? step : work.step;
  scenes[work.step].sliders.forEach(({ key, numbers }, k) => {
    const gaps = numbers.map(number => Math.abs(number - parseFloat(address.get("set." + key))));
    const nearest = gaps.indexOf(Math.min(...gaps));
    work.places[work.step][k] = nearest < 0 ? work.places[work.step][k] : nearest;
  });
}

function remember() {
  const sliders = scenes[work.step].sliders.map(({ key, numbers }, k) => ["set." + key, numbers[work.places[work.step][k]]]);
  try {
    history.replaceState(null, "", "#" + new URLSearchParams([["step", work.step + 1], ...sliders]));
    localStorage.setItem(shelf, JSON.stringify(work));
  } catch {
    // The work then lasts until the page is closed.
  }
}

function settings() {
  return scenes[work.step].sliders.map(({ label, values }, k) => `${label}: ${values[work.places[work.step][k]]}.`).join(" ");
}

// An answer is the place of a choice, or what was typed.
function asSaid(lesson, answer) {
  return typeof answer === "number" ? typeset(lesson.choices[answer]) : [answer];
}

// Undefined if only the teacher can tell.
function isRight({ key }, answer) {
  if ("number" in key) {
    const typed = parseFloat(answer.replace("−", "-").replace(/,(?=\d{3}\b)/g, Math.abs(key.number) >= 1000 ? "" : ".").replace(",", ".").replace(/[$\s]/g, ""));
    return Math.abs(typed - key.number) <= key.tolerance * (1 + 1e-9);
  }
  return "choice" in key ? answer === key.choice : undefined;
}

// One file with every question, its answer, and the charts as the student left them.
function sheetToHandIn() {
  const sheet = document.implementation.createHTMLDocument(document.title);
  sheet.head.prepend(make("meta"), make("style", {}, "body { font: 11pt/1.4 sans-serif; max-width: 44rem; margin: 2rem auto; } p { white-space: pre-wrap; } section { break-inside: avoid; } img { max-width: 100%; }"));
  sheet.head.firstChild.setAttribute("charset", "utf-8");
  sheet.body.append(make("h1", {}, document.title), make("p", {}, `Name: ${work.name}`));
  const here = work.step;
  scenes.forEach(({ lesson }, step) => {
    if (lesson?.question) {
      openStep(step);
      const answer = work.answers[step] ?? "";
      const charts = cards.filter(card => card.chart?.width && !card.plot.hidden && !$("result").hidden);
      sheet.body.append(make("section", {},
        make("h2", {}, `Step ${step + 1}`),
        make("p", {}, make("strong", {}, ...typeset(lesson.question))),
        make("p", {}, ...(answer === "" ? ["Not answered."] : [...asSaid(lesson, answer), lesson.unit ? ` (${lesson.unit})` : ""])),
        ...charts.map(card => make("img", { src: picture(card, settings()), alt: card.exhibit.title }))));
    }
  });
  openStep(here);
  return "<!DOCTYPE html>" + sheet.documentElement.outerHTML;
}
