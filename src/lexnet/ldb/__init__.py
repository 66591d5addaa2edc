"""What an entry is: trees, designs, spelling keys and errors."""
