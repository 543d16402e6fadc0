"""Development tools that drive the app in Chromium, for tests, benchmarks and screenshots."""
