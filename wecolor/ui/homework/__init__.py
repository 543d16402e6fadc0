"""The Homework page: the lecturer's `editing`, `handing_out` and `marking`, and the `student`'s."""
