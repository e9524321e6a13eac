"""The first manifest for a folder: links to the tables that are found, and questions for what they do not say."""
