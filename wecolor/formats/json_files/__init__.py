"""JSON: `parser` makes data under the `watcher`'s limits, and `dialects` picks its reader."""
