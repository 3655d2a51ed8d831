"""Titles and footnotes from an Excel tracker. Only `cells` imports openpyxl."""
