"""Packs: folders of rules, limits, symbols and vocabulary. Those of users lie over the built-in one."""
