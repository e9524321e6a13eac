// Keeps a page true to the files. A verdict is shown only while the server goes on confirming it.
(() => {
  const LONGEST_SILENCE_MS = 8000;
  const NEAR_THE_TOP = 300;
  const GONE = "seischeck has stopped, or does not answer, so this page is out of date.\nStart it again with “seischeck open”.";
  const { live: address, shown } = document.querySelector("[data-live]").dataset;
  const notice = document.getElementById("notice");
  // A page with a form is never reloaded under the user's hands. It says here that it is behind.
  const outdated = document.getElementById("outdated");
  const root = document.documentElement;
  const pause = (ms) => new Promise((resume) => setTimeout(resume, ms));

  function say(text, { isGone = false, verdict = "" } = {}) {
    if (outdated) {
      Object.assign(outdated, { textContent: text, hidden: !text });
      for (const box of document.querySelectorAll(".verdict")) box.hidden = Boolean(text);
      return;
    }
    root.classList.toggle("stale", Boolean(text));
    root.classList.toggle("gone", isGone);
    Object.assign(notice, { textContent: text, hidden: !text, className: verdict });
  }

  async function ask(path, signal) {
    const answer = await fetch(address + path, { signal });
    if (!answer.ok) throw new Error(answer.statusText);
    return answer.json();
  }

  // The filter sticks below the bar, whose buttons may take a second line.
  const bar = document.getElementById("toolbar");
  if (bar) new ResizeObserver(() => root.style.setProperty("--bar-height", `${bar.offsetHeight}px`)).observe(bar);

  // The filter of the report outlasts a reload. A browser that refuses storage loses only that.
  const filter = document.getElementById("filter");
  const choices = [...(filter?.querySelectorAll("select, input") ?? [])];
  function keepFilter() {
    try {
      if (filter) sessionStorage.setItem(address, JSON.stringify(choices.map((choice) => choice.value)));
    } catch {}
  }
  try {
    const kept = JSON.parse(sessionStorage.getItem(address));
    if (filter && kept) {
      choices.forEach((choice, index) => {
        choice.value = kept[index];
        if (choice.selectedIndex < 0) choice.selectedIndex = 0;
      });
      filter.dispatchEvent(new Event("input"));
      sessionStorage.removeItem(address);
    }
  } catch {}

  async function follow() {
    let isConfirmed = false;
    let isLeaving = false;
    addEventListener("beforeunload", () => (isLeaving = true));
    for (;;) {
      try {
        if (await ask(`stays/${shown}${isConfirmed ? "" : "?now"}`, AbortSignal.timeout(LONGEST_SILENCE_MS))) {
          if (!isConfirmed && (outdated || root.classList.contains("stale"))) say("");
          isConfirmed = true;
          continue;
        }
        isConfirmed = false;
        say("A file has changed. Checking again…");
        const now = await ask("verdict");
        if (String(now.number) === shown) continue;
        if (outdated) return say("The package has changed since this page was made, so it may be out of date.");
        say(now.line, { verdict: now.verdict });
        keepFilter();
        // The browser would keep the same text in view, and so scroll past the account of what changed.
        history.scrollRestoration = scrollY < NEAR_THE_TOP ? "manual" : "auto";
        location.reload();
        // Should the user stop the reload, or it be slow, the verdict just shown must not stay unconfirmed.
        while (await ask(`stays/${now.number}`, AbortSignal.timeout(LONGEST_SILENCE_MS)));
      } catch {
        isConfirmed = false;
        // Some browsers break off a request as soon as a link is followed.
        if (!isLeaving) say(GONE, { isGone: true });
        await pause(isLeaving ? 200 : 2000);
        isLeaving = false;
      }
    }
  }

  addEventListener("pageshow", (event) => event.persisted && !outdated && (say("Checking again…"), location.reload()));
  addEventListener("load", () => setTimeout(() => (history.scrollRestoration = "auto")));
  follow();
})();
