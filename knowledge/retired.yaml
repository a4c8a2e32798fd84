# Names that a release had, each with what took its place. A pack that uses one still loads, with this notice.
version: 1
retired:
  rules:
    look-closely-at-a-page-of-text: The rule look-closely-for-small-symbols asks for a closer look.
