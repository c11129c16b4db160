// Small conveniences, switched on by data- attributes. Every page also works without them.

// <form data-confirm="Question?">
document.addEventListener("submit", (event) => {
  const question = event.target.dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
});

// <select data-local-zone> starts on the browser's time zone.
for (const select of document.querySelectorAll("select[data-local-zone]")) {
  // Chromium still gives Kyiv's former spelling.
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone.replace("Europe/Kiev", "Europe/Kyiv");
  if (!select.form.querySelector(".errorlist") && [...select.options].some((option) => option.value === zone)) {
    select.value = zone;
  }
}

// <form hx-post data-address="/path/"> leaves that address in the bar, so that a reload shows the same page.
document.addEventListener("htmx:beforeSwap", (event) => {
  const address = event.detail.requestConfig.elt.dataset.address;
  if (address && event.detail.shouldSwap) history.replaceState(null, "", address);
});

// htmx is silent when a request fails.
document.addEventListener("htmx:afterRequest", (event) => {
  document.getElementById("offline").hidden = event.detail.successful === true;
});

// An open menu closes on a click elsewhere, or on Escape.
for (const menu of document.querySelectorAll("details.menu")) {
  document.addEventListener("click", (event) => (menu.open &&= menu.contains(event.target)));
  menu.addEventListener("keydown", (event) => (menu.open &&= event.key !== "Escape"));
}

// <input type="checkbox" data-tick-all="name"> ticks or clears all of its form's boxes of that name.
document.addEventListener("change", ({ target }) => {
  if (!target.dataset.tickAll) return;
  for (const box of target.form.querySelectorAll(`[name="${target.dataset.tickAll}"]`)) box.checked = target.checked;
});

// <button data-print>
document.addEventListener("click", ({ target }) => target.closest("[data-print]") && print());
