"use strict";
const form = document.querySelector("form");
const { q, topic, type, solutions } = form.elements;
const plain = (text) => text.normalize("NFKD").replace(/[\p{M}'’]/gu, "").replace(/[-–]/g, " ").toLowerCase();
const cards = [...document.querySelectorAll("article")].map((card) => ({ card, words: plain(card.dataset.words) }));

function filter() {
  const wanted = plain(q.value).split(/\s+/);
  let shown = 0;
  for (const { card, words } of cards) {
    card.hidden = !(
      ["", card.dataset.topic].includes(topic.value) &&
      ["", card.dataset.type].includes(type.value) &&
      wanted.every((word) => words.includes(word))
    );
    shown += !card.hidden;
  }
  document.getElementById("count").textContent = `${shown} of ${cards.length} items`;
  document.getElementById("nothing").hidden = shown > 0;
}

function showSolutions() {
  for (const solution of document.querySelectorAll(".solution")) solution.open = solutions.checked;
}

// The address keeps the search, so that it can be bookmarked. #2A03 alone goes to that item.
function readAddress() {
  const kept = new URLSearchParams(location.hash.slice(1));
  for (const field of [q, topic, type]) {
    field.value = kept.get(field.name) ?? "";
    if (field.selectedIndex === -1) field.value = "";
  }
  solutions.checked = kept.has("solutions");
  filter();
  showSolutions();
}

form.addEventListener("input", (event) => {
  (event.target === solutions ? showSolutions : filter)();
  history.replaceState(null, "", "#" + new URLSearchParams([...new FormData(form)].filter(([, value]) => value)));
});
form.addEventListener("submit", (event) => event.preventDefault());
addEventListener("hashchange", readAddress);
readAddress();

const chosen = new Set();
document.querySelector("main").addEventListener("change", ({ target }) => {
  target.checked ? chosen.add(target.value) : chosen.delete(target.value);
  const footer = document.getElementById("chosen");
  footer.hidden = !chosen.size;
  footer.querySelector("code").textContent = `mechbank make --items ${[...chosen].join(",")} --versions 1`;
});
