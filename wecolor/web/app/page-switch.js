// Tells when a link to another page has been pressed, and when that page has come.

const LINKS = "[data-testid=stTopNavLink], [data-testid=stSidebarNavLink]";
/** How long a press may take to become a click, and a click to bring its page, in ms. */
const PATIENCE = { pointerdown: 600, click: 5000 };

/** @param {(switching: boolean) => void} onChange */
export function watchPageSwitches(onChange) {
  let timer = 0;
  for (const [type, patience] of Object.entries(PATIENCE)) {
    const pressed = (/** @type {Event} */ { target }) => {
      const link = target instanceof Element && target.closest(LINKS);
      const [from, deadline] = [location.pathname, Date.now() + patience];
      if (!(link instanceof HTMLAnchorElement) || link.pathname === from) return;
      clearInterval(timer);
      onChange(true);
      timer = window.setInterval(() => {
        if (location.pathname === from && Date.now() < deadline) return;
        clearInterval(timer);
        onChange(false);
      }, 20);
    };
    document.addEventListener(type, pressed, { capture: true });
  }
}
