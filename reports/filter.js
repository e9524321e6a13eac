// Filters the findings, and folds sections. Both act on the screen alone: a printed page is always whole.
(() => {
  const form = document.getElementById("filter");
  if (!form) return;
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  const parts = all(".part");
  const plain = (text) => text.toLowerCase().replace(/\s+/g, " ");
  const headingOf = (part) => part.querySelector(":scope > :is(h2, h3, h4)");

  const entries = all("[data-status]").map((element) => {
    // An entry is also found by the sheet that it is on, and by the heads of a grid's columns.
    const sheet = element.closest(".sheet");
    const around = [sheet?.querySelector("h4"), element.closest(".grid")?.tHead, element];
    return { element, text: plain(around.map((one) => one?.textContent ?? "").join(" ")) };
  });

  function fold(part, isFolded) {
    const button = part.querySelector(":scope > * > button.fold");
    part.classList.toggle("folded", Boolean(button) && isFolded);
    button?.setAttribute("aria-expanded", String(!isFolded));
  }

  for (const part of parts.filter(headingOf)) {
    const heading = headingOf(part);
    const button = Object.assign(document.createElement("button"), { type: "button", className: "fold" });
    button.append(...heading.childNodes);
    heading.append(button);
    button.addEventListener("click", () => fold(part, !part.classList.contains("folded")));
    fold(part, false);
  }

  function filter() {
    const statuses = form.elements.status.value.split(" ").filter(Boolean);
    const topic = form.elements.topic.value;
    const words = plain(form.elements.text.value).split(" ").filter(Boolean);
    const isActive = Boolean(statuses.length || topic || words.length);
    let count = 0;
    for (const { element, text } of entries) {
      const isShown =
        (!statuses.length || element.dataset.status.split(" ").some((status) => statuses.includes(status))) &&
        (!topic || element.dataset.topic.split(" ").includes(topic)) &&
        words.every((word) => text.includes(word));
      element.classList.toggle("filtered", !isShown);
      count += isShown;
    }
    // A sheet of figures alone has no finding to keep it. Its topic and its words do.
    const isWanted = (sheet) =>
      !statuses.length &&
      !sheet.querySelector("[data-status]") &&
      (!topic || sheet.parentElement.dataset.topic === topic) &&
      words.every((word) => plain(sheet.textContent).includes(word));
    const bare = all(".sheet").filter(isWanted);
    for (const part of parts) {
      const isKept = part.querySelector("[data-status]:not(.filtered)") || bare.some((sheet) => part.contains(sheet));
      part.classList.toggle("filtered", isActive && !isKept);
      if (isActive) fold(part, false);
    }
    document.body.classList.toggle("filtering", isActive);
    form.elements.count.value = isActive ? `Filtered: ${count} of ${entries.length} entries are shown.` : "";
  }

  // A link must reach its end, whatever hides it.
  function reveal(id) {
    const target = document.getElementById(id);
    if (target?.closest(".filtered")) form.reset(), filter();
    for (const part of parts.filter((one) => one.contains(target))) fold(part, false);
  }

  form.addEventListener("input", filter);
  form.addEventListener("reset", () => setTimeout(filter));
  form.addEventListener("submit", (event) => event.preventDefault());
  form.elements.fold.addEventListener("click", ({ target }) => {
    const isFolding = target.textContent === "Fold all";
    // The calculations stay open, as a list of their topics.
    for (const part of parts) fold(part, isFolding && part.id !== "findings");
    target.textContent = isFolding ? "Unfold all" : "Fold all";
  });
  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[href^='#']");
    if (link) reveal(link.getAttribute("href").slice(1));
  });
  form.hidden = false;
  filter();
})();
