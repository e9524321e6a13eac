"""The text that people edit, as a Word document."""
