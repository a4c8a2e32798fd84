"""The symbol language: parse, draw, count and match. No module here names a particular symbol."""
