"""Parts that several pages use: text, charts, dialogs, pickers and progress bars."""
