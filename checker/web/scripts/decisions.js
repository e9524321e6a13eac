// Keeps what is typed and not yet applied, over a reload, a visit to the report, or a closed tab.
(() => {
  const form = document.getElementById("decisions");
  if (!form) return;
  const prefix = `${location.pathname} `;
  const fields = [...form.querySelectorAll("[data-standing], [name=approver]")];
  let storage;
  try {
    storage = localStorage;
  } catch {
    // With no storage, the browser at least asks before the page is left.
    const ask = (event) => event.preventDefault();
    form.addEventListener("input", () => addEventListener("beforeunload", ask));
    return form.addEventListener("submit", () => removeEventListener("beforeunload", ask));
  }

  function keep(field) {
    const isAsSigned = field.value === (field.dataset.standing ?? "");
    isAsSigned ? storage.removeItem(prefix + field.name) : storage.setItem(prefix + field.name, field.value);
  }
  // A form that comes back from the server, not applied, holds the latest text.
  if ("sent" in form.dataset) fields.forEach(keep);
  const orphans = document.getElementById("orphans");
  for (const key of Object.keys(storage).filter((key) => key.startsWith(prefix))) {
    const field = form.elements[key.slice(prefix.length)];
    if (field) {
      field.value = storage[key];
      field.closest("details")?.setAttribute("open", "");
    } else if (key.startsWith(`${prefix}reason-`) && storage[key]) {
      orphans.append(Object.assign(document.createElement("blockquote"), { textContent: storage[key] }));
      orphans.hidden = false;
      form.addEventListener("submit", () => storage.removeItem(key));
    }
  }
  form.addEventListener("input", ({ target }) => fields.includes(target) && keep(target));
  // What another tab has typed since is left to it.
  form.addEventListener("submit", () => {
    for (const field of fields) if (storage[prefix + field.name] === field.value) storage.removeItem(prefix + field.name);
  });
})();
