"""Views of a result: text, JUnit, HTML and PDF."""
