// Many tabs of the app in one blank page: the real storage code on the real IndexedDB, with no
// Streamlit. test_storage.py plays the server. The argument is the address of the app's files.
async (files) => {
  const names = ["library", "records", "remembered", "sync", "workspace", "opening"];
  const modules = await Promise.all(names.map((name) => import(`${files}storage/${name}.js`)));
  const { Library, Records, Remembered, Sync, Workspace, openDocument } = Object.assign({}, ...modules);
  const [tabs, sessions] = [[], []];
  const pause = () => new Promise((resolve) => setTimeout(resolve));

  /** Web Storage on a Map, which a closed page can no longer write to. */
  const records = (map, tab) =>
    new Records(() => ({
      getItem: (key) => map.get(key) ?? null,
      setItem: (key, text) => tab.closed || map.set(key, text),
      removeItem: (key) => tab.closed || map.delete(key),
    }));
  const local = new Map();

  window.app = {
    tabs,
    openDocument,

    /** Open tab `t`, or refresh it without waiting for anything that it has begun. */
    async load(t) {
      if (tabs[t]) {
        tabs[t].workspace.autosave.flush();
        tabs[t].closed = true;
        tabs[t].library.channel.onmessage = null;
        tabs[t].library.database.connection.close();
      }
      const tab = { outbox: [] };
      const own = records((sessions[t] ??= new Map()), tab);
      tab.library = new Library("test");
      tab.workspace = new Workspace(tab.library, own, records(local, tab));
      tab.sync = new Sync(tab.workspace, new Remembered(tab.library, own));
      tab.sync.send = (message) => tab.outbox.push(JSON.stringify(message));
      tabs[t] = tab;
      await tab.workspace.ready;
    },

    /** Give a tab the server's state, and return the messages that it has sent. */
    async hear(t, state) {
      await tabs[t].sync.update(state);
      return tabs[t].outbox.splice(0);
    },

    /** Wait until every tab has stored its work, and has seen the others'. */
    async rest() {
      for (let calm = 0; calm < 2; calm++) {
        for (const { workspace } of tabs) workspace.autosave.flush();
        await Promise.all(tabs.map(({ library }) => library.refresh()));
        await Promise.all(tabs.map(({ workspace }) => workspace.ready));
        if (tabs.some((tab) => tab.library.unsaved.size || tab.workspace.busy)) calm = -1;
        await pause();
      }
    },

    addEdge(t, name) {
      const { workspace } = tabs[t];
      const { document } = workspace.present;
      const ends = [name, `${name}'`];
      workspace.edit({
        ...document,
        vertices: [...document.vertices, ...ends],
        edges: [...document.edges, [...ends, "0.5"]],
        positions: [...(document.positions ?? document.vertices.map(() => null)), null, null],
      });
    },

    drag(t, place) {
      const { document } = tabs[t].workspace.present;
      const positions = document.vertices.map((_, v) => (v ? (document.positions?.[v] ?? null) : place));
      tabs[t].workspace.edit({ ...document, positions });
    },

    /** Every entry that My instances shows, as a new tab reads it. */
    async listed() {
      const library = new Library("test");
      await library.ready;
      library.channel.close();
      return Promise.all(library.listed.map((summary) => library.load(summary)));
    },
  };
};
