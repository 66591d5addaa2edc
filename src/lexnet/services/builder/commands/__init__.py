"""The builder's commands. `table` lists them."""
