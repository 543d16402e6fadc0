// Learn's addresses, and the screens that the server works out for them.

/** @returns {Address} */
export function addressNow() {
  return Object.fromEntries(new URLSearchParams(location.search));
}

/** @param {Address} address */
export function hrefOf(address) {
  const query = queryOf(address).replaceAll("%2C", ",").replaceAll("%3A", ":");
  return query ? `learn?${query}` : "learn";
}

/** @param {Address} address */
function queryOf(address) {
  return String(new URLSearchParams(Object.entries(address).filter(([, value]) => value)));
}

/**
 * @param {Address} address With the screen's state.
 * @returns {Promise<ScreenData>}
 */
export async function fetchScreen(address) {
  const response = await fetch(new URL(`screen.json?${queryOf(address)}`, import.meta.url));
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.json();
}
