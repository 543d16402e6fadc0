// Closes the narrow screen's menu of pages when one is chosen. Streamlit does so only on devices
// that it takes for phones.

document.addEventListener("click", ({ target }) => {
  if (!(target instanceof Element && target.closest("[data-testid=stSidebarNav] a"))) return;
  setTimeout(() => {
    const close = "[data-collapsed=false] [data-testid=stSidebarCollapseButton] button";
    /** @type {HTMLElement | null} */ (document.querySelector(close))?.click();
  });
});
