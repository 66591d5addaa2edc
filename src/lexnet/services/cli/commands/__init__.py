"""One module a command, named after it; `lexnet.services.cli.main` finds them."""
