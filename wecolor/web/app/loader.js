// The script that Python sends with every component. It fetches the rest, so it imports nothing.

/** How browsers, and `loading.js`, say that a file did not arrive. */
const NOT_LOADED = /imported module|module script|could not be loaded/;

/** @param {{data: {files: string, modules: string[]}[]}} component */
export default async function (component) {
  const [data] = component.data;
  // Every page is directly under the app's address, whatever prefix a proxy gives that.
  const files = new URL(data.files, location.origin + location.pathname).href;
  const first = `${files}app/component.js`;
  preload(data.modules.map((name) => files + name));
  try {
    const { render } = await import(first);
    return await render({ ...component, data });
  } catch (error) {
    if (!(error instanceof Error && NOT_LOADED.test(error.message))) throw error;
    warn(refused(files) ?? /http\S+/.exec(error.message)?.[0] ?? first);
  }
}

/**
 * Fetch modules side by side, where imports alone would find them one level at a time.
 * @param {string[]} addresses
 */
function preload(addresses) {
  if (document.querySelector("link.wc-preload")) return;
  for (const href of addresses) {
    const link = { rel: "modulepreload", href, className: "wc-preload" };
    document.head.append(Object.assign(document.createElement("link"), link));
  }
}

/**
 * The first file that the server refused. An import's own error names only the outermost module.
 * @param {string} files
 */
function refused(files) {
  const entries = /** @type {PerformanceResourceTiming[]} */ (
    performance.getEntriesByType("resource")
  );
  return entries.find((entry) => entry.name.startsWith(files) && entry.responseStatus >= 400)?.name;
}

/** @param {string} address */
function warn(address) {
  if (document.getElementById("wc-not-loaded")) return;
  const warning = document.body.appendChild(document.createElement("p"));
  Object.assign(warning, { id: "wc-not-loaded", role: "alert" });
  // The style sheets may be missing too.
  warning.style.cssText = `position: fixed; z-index: 1000000; inset: 72px 16px auto; margin: auto;
    max-width: 46rem; padding: 12px 16px; border: 1px solid #b3261e; border-radius: 8px;
    background: #fdeceb; color: #5f1410; font: 15px/1.5 sans-serif; overflow-wrap: anywhere`;
  warning.textContent =
    `wecolor could not load ${address} from its server. Your work is kept: refresh the page to ` +
    "try again. If a proxy or a content blocker is in the way, it must let that address through.";
}
