"""What the tests, the benchmarks and the screenshots need, and the product does not."""
