"""The Compare page: the `ranking` of all algorithms, and the `details` on its other tabs."""
