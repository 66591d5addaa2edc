"""Taking features and synonym sets through a bilingual dictionary, and back."""
