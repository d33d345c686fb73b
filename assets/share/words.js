"use strict";
const source = document.getElementById("data").textContent;
const { copy, scenes, series, glossary } = JSON.parse(source);
const $ = id => document.getElementById(id);

// Text is only ever set as text, so nothing that a user wrote can become markup.
function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

// A lesson's words, and pictures of its TeX.
function typeset(pieces = []) {
  return pieces.map(piece => {
    if (typeof piece === "string") {
      return piece;
    }
    const image = make("img", { src: "data:image/png;base64," + piece.png, alt: piece.tex });
    Object.assign(image.style, { width: piece.width + "em", verticalAlign: -piece.depth + "em" });
    return image;
  });
}

function spoken(pieces = []) {
  return pieces.map(piece => piece.tex ?? piece).join("");
}

// A term's meaning shows under the pointer, on a touch, and with the focus.
function term(words) {
  const { meaning } = glossary.find(entry => entry.name.toLowerCase() === words.toLowerCase());
  const element = make("span", { className: "term", tabIndex: 0 }, words);
  element.dataset.meaning = meaning;
  element.setAttribute("aria-description", meaning);
  return element;
}

function glossed(text) {
  const terms = new RegExp(`(?<![a-z])(${glossary.map(entry => entry.name).join("|")})(?![a-z])`, "i");
  return text.split(terms).map((part, k) => k % 2 ? term(part) : part);
}

function download(title, ending, address) {
  const name = title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "").slice(0, 60) || "macrolab";
  make("a", { href: address, download: `${name}.${ending}` }).click();
}

function asFile(text, type) {
  return URL.createObjectURL(new Blob([text], { type }));
}
