"""Title blocks after ISO 7200, ASME Y14.1, GOST 2.104 and GB/T 10609.1, in a frame."""

import numpy as np

from training.assembly.typesetter import SIZE

# A cell: left, top, right and bottom in millimetres; its heading; what is filled in, and how large.
_FORMS = {
    "iso": (
        (0, 0, 30, 9, "Responsible dept.", "ME 2", 0.8),
        (30, 0, 75, 9, "Created by", "", 1),
        (75, 0, 180, 9, "Approved by", "", 1),
        (0, 9, 60, 36, "", "{owner}", 1.2),
        (60, 9, 128, 18, "Document type", "Assembly drawing", 0.8),
        (128, 9, 180, 18, "Document status", "Released", 0.8),
        (60, 18, 128, 36, "Title", "{title}", 1.3),
        (128, 18, 180, 27, "Drawing no.", "{number}", 1),
        (128, 27, 138, 36, "Rev.", "{revision}", 0.8),
        (138, 27, 165, 36, "Date of issue", "2021-05-14", 0.8),
        (165, 27, 180, 36, "Scale", "{scale}", 0.8),
    ),
    "asme": (
        (0, 0, 60, 10, "DRAWN", "", 1),
        (0, 10, 60, 20, "CHECKED", "", 1),
        (0, 20, 60, 45, "MATERIAL", "STEEL", 1),
        (60, 0, 180, 10, "", "{owner}", 1.2),
        (60, 10, 180, 27, "TITLE:", "{title}", 1.3),
        (60, 27, 75, 39, "SIZE", "B", 1.1),
        (75, 27, 165, 39, "DWG. NO.", "{number}", 1.2),
        (165, 27, 180, 39, "REV", "{revision}", 1.1),
        (60, 39, 100, 45, "", "SCALE: {scale}", 0.7),
        (100, 39, 140, 45, "", "WEIGHT:", 0.7),
        (140, 39, 180, 45, "", "SHEET 1 OF 1", 0.7),
    ),
    "gost": (
        *(
            (x0, y, x1, y + 5, "", "", 1)
            for x0, x1 in ((0, 17), (17, 40), (40, 55), (55, 65))
            for y in range(0, 55, 5)
        ),
        (0, 20, 17, 25, "", "Изм.", 0.7),
        (17, 20, 40, 25, "", "№ докум.", 0.7),
        (40, 20, 55, 25, "", "Подп.", 0.7),
        (0, 25, 17, 30, "", "Разраб.", 0.7),
        (0, 30, 17, 35, "", "Пров.", 0.7),
        (0, 50, 17, 55, "", "Утв.", 0.7),
        (65, 0, 185, 15, "", "{number}", 1.5),
        (65, 15, 135, 40, "", "{title}", 1.5),
        (65, 40, 135, 55, "", "", 1),
        (135, 15, 150, 20, "", "Лит.", 0.7),
        (150, 15, 167, 20, "", "Масса", 0.7),
        (167, 15, 185, 20, "", "Масштаб", 0.7),
        (135, 20, 150, 35, "", "", 1),
        (150, 20, 167, 35, "", "2,4", 1),
        (167, 20, 185, 35, "", "{scale}", 1),
        (135, 35, 155, 40, "", "Лист", 0.7),
        (155, 35, 185, 40, "", "Листов 1", 0.7),
        (135, 40, 185, 55, "", "Кафедра ДМ", 1),
    ),
    "gb": (
        *((x, y, x + 20, y + 7, "", "", 1) for x in range(0, 80, 20) for y in range(0, 56, 7)),
        (0, 21, 20, 28, "", "标记", 0.8),
        (0, 28, 20, 35, "", "设计", 0.8),
        (0, 42, 20, 49, "", "审核", 0.8),
        (80, 0, 130, 28, "", "", 1),
        (80, 28, 106, 38, "", "阶段标记", 0.8),
        (106, 28, 118, 38, "", "重量", 0.8),
        (118, 28, 130, 38, "", "比例", 0.8),
        (80, 38, 118, 47, "", "", 1),
        (118, 38, 130, 47, "", "{scale}", 0.9),
        (80, 47, 130, 56, "", "", 1),
        (130, 0, 180, 18, "", "工业大学", 1.2),
        (130, 18, 180, 38, "", "{title}", 1.3),
        (130, 38, 180, 56, "", "{number}", 1.1),
    ),
}
_CAPITAL = 3.5  # millimetres


def add_title_block(dice, page, language, title):
    """Gives the fields that it has."""
    name = "gost" if language in ("Russian", "Ukrainian") else dice.one("iso", "asme", "gb")
    prefix = dice.one("АБВГ.", "МЧ", "ДМ ") if name == "gost" else dice.one("SV-", "", "A")
    fields = {
        "title": dice.one("减速器", "齿轮油泵", "千斤顶") if name == "gb" else " ".join(title.split()[:2]),
        "number": f"{prefix}{dice.count(100, 99999)}.{dice.count(0, 20):02}" + " СБ" * (name == "gost"),
        "revision": dice.one("A", "B", "C", "2"),
        "scale": dice.one("1:1", "1:2", "2:1", "1:5", "1:10"),
    }
    boxes = np.array([cell[:4] for cell in _FORMS[name]]) / _CAPITAL
    right, bottom = np.subtract(SIZE, 2)
    boxes += np.tile((right, bottom) - boxes[:, 2:].max(axis=0), 2)
    for (x0, y0, x1, y1), (*_, heading, entry, size) in zip(
        [(2, 1.5, right, bottom), *boxes], [("", "", 1), *_FORMS[name]], strict=True
    ):
        page.lines([[(x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0)]])
        if heading:
            page.text(heading, x0 + 0.3, y0 + 0.6, size=min(0.55, (x1 - x0 - 0.6) / page.width(heading)))
        if text := entry.format(owner=dice.one("ACME Ltd", "Technical University"), **fields):
            fitted = min(size, (x1 - x0 - 0.8) / page.width(text))
            page.text(
                text,
                (x0 + x1 - page.width(text, fitted)) / 2,
                (y0 + y1 + 0.9 * bool(heading)) / 2,
                size=fitted,
            )
    return {
        key: text for key, text in fields.items() if any(f"{{{key}}}" in cell[5] for cell in _FORMS[name])
    }
