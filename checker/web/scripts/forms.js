// Dropping files, downloads, and signs of work in hand.
(() => {
  const notice = document.getElementById("notice");
  const all = (selector) => [...document.querySelectorAll(selector)];
  const say = (text) => Object.assign(notice, { textContent: text, hidden: !text, className: "" });
  const FIRST_TIME = "\nThe first check after installing takes about ten seconds more.";
  document.documentElement.classList.add("scripted");

  let slow;
  function busy(text) {
    say(text);
    clearTimeout(slow);
    slow = setTimeout(() => say(text + FIRST_TIME), 3000);
  }
  addEventListener("pageshow", (event) => event.persisted && (clearTimeout(slow), say("")));
  addEventListener("submit", ({ target }) => target.dataset.busy && busy(target.dataset.busy));
  addEventListener("click", (event) => {
    const link = event.target.closest("a[data-busy]");
    if (link && !(event.ctrlKey || event.metaKey || event.shiftKey)) busy(link.dataset.busy);
  });

  // A PDF takes some seconds, in which a plain link would show nothing.
  addEventListener("click", async (event) => {
    const link = event.target.closest("a[data-download]");
    if (!link) return;
    event.preventDefault();
    if (link.ariaBusy) return;
    const text = link.textContent;
    Object.assign(link, { ariaBusy: "true", textContent: "Preparing…" });
    const answer = await fetch(link.href).catch(() => null);
    const content = answer?.ok && (await answer.blob().catch(() => null));
    Object.assign(link, { ariaBusy: null, textContent: text });
    if (!content) return location.assign(link.href); // the page there says why
    const download = answer.headers.get("Content-Disposition").match(/filename="?([^";]+)/)[1];
    const saver = Object.assign(document.createElement("a"), { href: URL.createObjectURL(content), download });
    saver.click();
    setTimeout(() => URL.revokeObjectURL(saver.href), 60000);
  });

  async function filesOf(entry) {
    if (entry.isFile) {
      const file = await new Promise((found, failed) => entry.file(found, failed));
      return [new File([file], entry.fullPath.slice(1))];
    }
    const [reader, files] = [entry.createReader(), []];
    // A folder gives its entries a hundred at a time.
    for (let some; (some = await new Promise((found, failed) => reader.readEntries(found, failed))).length; ) {
      for (const inner of some) files.push(...(await filesOf(inner)));
    }
    return files;
  }

  // Only what was just chosen is sent: after Back, a browser keeps the earlier choice in the form's other field.
  addEventListener("change", ({ target }) => {
    if (target.type !== "file" || !target.files.length) return;
    for (const other of target.form.querySelectorAll("[type=file]")) if (other !== target) other.value = "";
    target.form.requestSubmit();
  });
  addEventListener("pageshow", () => all("[type=file]").forEach((field) => (field.value = "")));

  // Anywhere on any page, since a browser would otherwise leave the page to show the file.
  const landing = document.getElementById("landing");
  const areaAt = (event) => event.target.closest?.(".drop, .target") ?? document.querySelector(landing ? "[data-anywhere]" : ".drop");
  function showTargets(over) {
    if (landing) landing.hidden = !over;
    for (const area of all(".drop, .target")) area.classList.toggle("over", area === over);
  }
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = areaAt(event) ? "copy" : "none";
    showTargets(areaAt(event));
  });
  addEventListener("dragleave", (event) => event.relatedTarget || showTargets(null));
  landing?.addEventListener("mousemove", () => showTargets(null)); // there is none during a drag
  addEventListener("drop", async (event) => {
    const area = areaAt(event);
    if (!area || !event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    showTargets(null);
    const items = [...event.dataTransfer.items].filter((item) => item.kind === "file");
    const found = items.map((item) => (item.webkitGetAsEntry() ? filesOf(item.webkitGetAsEntry()) : [item.getAsFile()]));
    const chosen = new DataTransfer();
    try {
      for (const file of (await Promise.all(found)).flat()) chosen.items.add(file);
    } catch {
      return say("A file could not be read. Close it in other programs, and drop it again.");
    }
    area.reset();
    area.querySelector("[type=file]").files = chosen.files;
    area.requestSubmit();
  });
})();
