"""What is written on drawings: words of several languages, designations, sizes and item numbers."""

from functools import cache
from pathlib import Path

from arsad.sources.sheet.text.alphabet import SIGNS, signs_of

_DICTIONARIES = Path("/usr/share/hunspell")
_ENCODINGS = {"pl_PL": "iso8859-2"}
CYRILLIC = "ru_RU", "uk_UA"
_CAPITALS = {True: "АБВГДЕЖЗИКЛМНОПРСТУФХЦЧШЭЮЯ", False: "ABCDEFGHIJKLMNOPQRSTUVWXYZ"}
_STANDARDS = {True: ("ГОСТ", "ГОСТ", "ДСТУ", "ТУ", "ОСТ", "Сталь", "СЧ", "Ст"), False: ("ISO", "DIN", "TCVN")}
_ENDINGS = {  # the dictionaries give each word in one form only
    "ru_RU": {"ый": ("ая", "ое", "ые", "ого"), "ий": ("ая", "ое", "ие"), "а": ("ы", "и", "у"), "к": ("ка",)},
    "uk_UA": {"ий": ("а", "е", "і", "ої"), "а": ("и", "у", "і"), "к": ("ка",)},
}


@cache
def _words(language):
    path = _DICTIONARIES / f"{language}.dic"
    if not path.exists():
        raise SystemExit(f"{path} is missing; see docs/training.md")
    words = (
        line.split("/")[0].strip() for line in path.read_text(_ENCODINGS.get(language, "utf-8")).split("\n")
    )
    known = set(SIGNS)
    return [word for word in words if 0 < len(word) < 16 and known.issuperset(signs_of(word))]


def word(dice, language):
    words = _words(language)
    chosen = min((words[dice.count(0, len(words) - 1)] for _ in range(dice.count(1, 4))), key=len)
    for ending, others in _ENDINGS.get(language, {}).items():
        if chosen.endswith(ending) and dice.odds(0.4):
            return chosen.removesuffix(ending) + dice.one(*others)
    return chosen[: dice.count(2, 6)] + "." if dice.odds(0.07) else chosen


def figures(dice, most=3):
    return "".join(str(dice.count(0, 9)) for _ in range(dice.count(1, most)))


def item_number(dice):
    number = str(dice.count(1, dice.one(9, 30, 30, 99, 250, 999)))
    forms = {
        number: 14,
        number + dice.one(*"aabbccdefgh"): 2,
        number + dice.one(*"ABCDE"): 1,
        number + dice.one("'", "'", '"'): 1,
        f"{number}{dice.one('', ' ')}({dice.count(1, 99)})": 0.7,
        f"{number}{dice.one('.', '-', ',')}{dice.count(1, 12)}": 0.7,
        dice.one(*_CAPITALS[False]) + dice.one("", "", str(dice.count(1, 20))): 1.5,
    }
    return dice.weighted(forms)


def code(dice, cyrillic):
    letters = "".join(dice.one(*_CAPITALS[cyrillic]) for _ in range(dice.count(1, 5)))
    groups = [figures(dice, dice.one(2, 3, 6)).replace(str(dice.count(1, 9)), "0") for _ in range(3)]
    return dice.one(
        letters + dice.one(".", " ", "", "-") + ".".join(groups[: dice.count(1, 3)]),
        ".".join(["00", f"00{dice.count(0, 9)}", groups[0]][dice.count(0, 2) :]),
        f"{dice.one(*_STANDARDS[cyrillic])} {figures(dice, 5)}{dice.one('', '-' + figures(dice, 2))}",
        dice.one("M", "Ø", "", "A") + figures(dice, 2) + dice.one(*"x×-,/*") + figures(dice),
        f"{figures(dice, 2)}{letters[:3]}{figures(dice, 2)}",
        dice.one(
            "1:{}", "{}:1", "№{}", "{}°", "({})", "#{}", "{}%", "L={}", "+{}", '{}"', "{}", "{};", "_{}"
        ).format(figures(dice, 2)),
        letters,
    )


def phrase(dice, language, length):
    """About `length` characters."""
    case, parts = dice.weighted({str.capitalize: 6, str.upper: 2.5, str.lower: 1.5}), []
    while sum(len(each) + 1 for each in parts) < length:
        if dice.odds(0.22):
            parts.append(code(dice, language in CYRILLIC and dice.odds(0.9)))
        else:
            shaped = (str.lower if parts and case is str.capitalize else case)(word(dice, language))
            parts.append(shaped + dice.weighted({"": 30, ",": 1, ":": 0.5, "-": 1}))
    return " ".join(parts).replace("- ", "-")[: length + 3].strip()
