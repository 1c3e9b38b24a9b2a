// Conveniences only: every page works without this file.
"use strict";

if (!location.hash) {
  document.getElementById("errors")?.focus();
}

// An answer to "which did you mean?" belongs to the text that raised the question.
document.addEventListener("input", ({ target }) => {
  if (target.type === "text") {
    for (const pick of document.getElementsByName(`_pick:${target.name}`)) {
      pick.checked = false;
    }
  }
});

document.addEventListener("htmx:afterSwap", ({ target }) => {
  const input = target.closest(".field")?.querySelector(".form-control");
  input?.setAttribute("aria-invalid", String(target.querySelector(".field-error") !== null));
});

// Browsers offer the clipboard only over HTTPS and on the local machine.
for (const button of navigator.clipboard ? document.querySelectorAll("[data-copy]") : []) {
  button.hidden = false;
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(document.getElementById(button.dataset.copy).value);
    button.textContent = button.dataset.copied;
  });
}
