// An invisible component that stores what Python hands it: remembered values, or a search's findings.

import { remembered, workspace } from "../storage/tab.js";

/** @returns {View} */
export function create() {
  return {
    async update({ values, findings, revision }) {
      await workspace.ready;
      if (values) await remembered.fromServer(values);
      if (findings && revision === workspace.revision) workspace.findings = findings;
    },
  };
}
