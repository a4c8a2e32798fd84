"""Draws the sample sheets. Run `python -m samples.draw` to write them anew."""

from math import cos, radians, sin
from pathlib import Path

from samples.sketchpad import THICK, Sheet, rectangle

VALVE_PARTS = [
    ("1", "Body", 1, "CuSn5Zn5Pb5"),
    ("2", "Gasket", 1, "Aramid fibre"),
    ("3", "Bonnet", 1, "CuZn39Pb3"),
    ("4", "Valve spindle", 1, "X20Cr13"),
    ("5", "Packing", 1, "PTFE"),
    ("6", "Gland bush", 1, "CuZn39Pb3"),
    ("7", "Gland cap", 1, "CuZn39Pb3"),
    ("8", "Handwheel", 1, "EN-GJL-200"),
    ("9", "Washer ISO 7089 - 10", 1, "A2"),
    ("10", "Hex nut ISO 4032 - M10", 1, "A2-70"),
    ("11", "Hex screw ISO 4017 - M8", 4, "A2-70"),
]
# For each item: its kind, and a point inside it, in millimetres from the axis and from the top of the sheet.
VALVE_KINDS = {
    "1": ("other", (72, 226)), "2": ("seal", (-29, 149)), "3": ("other", (17, 128)), "4": ("shaft", (3, 100)),
    "5": ("seal", (11, 110)), "6": ("bush", (-11, 95)), "7": ("other", (25, 100)), "8": ("other", (59, 54)),
    "9": ("washer", (-8, 46.5)), "10": ("nut", (-7, 41)), "11": ("screw", (-42, 155)),
}  # fmt: skip
VALVE_RELATIONS = {
    "contacts": "1-2 1-3 1-4 1-11 2-3 3-4 3-5 3-6 3-7 3-11 4-5 4-6 4-8 4-9 4-10 5-6 6-7 8-9 9-10",
    "thread-engaged": "3-7 4-3 4-10 11-1",
    "passes-through": "3-1 3-2 4-1 4-5 4-6 4-7 4-8 4-9 5-3 6-3 11-2 11-3",
    "fastens": "11-3",
    "clamps": "10-8 10-9",
    "supports": "6-4",
    "seals": "2-1 2-3 5-3 5-4",
}
PULLEY_PARTS = [
    ("1", "Bracket", 1),
    ("2", "Axle", 1),
    ("3", "Pulley", 1),
    ("4", "Plain bush", 1),
    ("5", "Spacer", 1),
    ("6", "Washer ISO 7089", 1),
    ("7", "Hex nut ISO 4032", 1),
    ("8", "Grease nipple", 1),
]


def stop_valve():
    """An angle stop valve in section, with numbers on shelves and a list that reads upward."""
    sheet, axis = Sheet(420, 297), 135

    def placed(points, way=1):
        return [(axis + way * x, y) for x, y in points]

    def both(points, **face):
        for way in (1, -1):
            sheet.area(placed(points, way), **face)

    def whole(half):
        sheet.area(placed(half) + placed(half[::-1], -1))

    # The body: the inlet is below the seat, the outlet to the right.
    top, foot = (
        [(22, 150), (52, 150), (52, 166), (32, 166)],
        [(26, 222), (26, 244), (46, 244), (46, 256), (14, 256)],
    )
    seat = [(14, 216), (18, 212), (22, 212)]
    sheet.area(placed([*top, (32, 216), *foot, *seat], -1), hatch=[45], pitch=3)
    sheet.area(
        placed([*top, (32, 174), (66, 174), (66, 156), (78, 156), (78, 184), (22, 184)]), hatch=[45], pitch=3
    )
    outlet = [(78, 212), (78, 240), (66, 240), (66, 222)]
    sheet.area(placed([*outlet, *foot, *seat[:2]]), hatch=[45], pitch=3)
    for ends in ([(22, 184), (22, 212)], [(78, 184), (78, 212)], [(-14, 256), (14, 256)]):
        sheet.line(*placed(ends), width=THICK)
    both(rectangle(22, 148, 52, 150), solid=True)
    bonnet = [(8, 160), (22, 160), (22, 148), (52, 148), (52, 137), (24, 137), (21, 132), (21, 92)]
    both([*bonnet, (14, 92), (14, 118), (8, 121)], hatch=[135], pitch=2.4)
    both([(8, 103), (14, 103), (14, 118), (8, 121)], hatch=[45, 135], pitch=1.5)
    both([(8, 83), (18, 83), (18, 88), (14, 88), (14, 103), (8, 103)], hatch=[45], pitch=1.5)
    both([(10, 76), (26, 76), (29, 79), (29, 108), (21, 108), (21, 83), (10, 83)], hatch=[45], pitch=2.2)
    rim = [(59 - 7.5 * cos(radians(turn)), 54.5 - 7.5 * sin(radians(turn))) for turn in range(20, 341, 10)]
    both([(6, 48), (15, 48), (15, 52), *rim, (15, 60), (15, 64), (6, 64)], hatch=[135], pitch=2.4)
    stem = [(4, 31), (5, 32), (5, 48), (6, 48), (6, 64), (8, 64), (8, 200)]
    whole([*stem, (19, 204), (19, 211), (13, 217)])
    for y, half in ((64, 8), (200, 8), (204, 19), (211, 19), (124, 8), (176, 8)):
        sheet.line((axis - half, y), (axis + half, y), width=THICK)
    for way in (1, -1):
        sheet.line(*placed([(6.4, 124), (6.4, 176)], way))  # the roots of the threads
        sheet.line(*placed([(4, 31), (4, 37)], way))
        sheet.line(*placed([(19, 92), (19, 112)], way))
        sheet.line(*placed([(6, 48), (-6, 64)], way))  # the square that drives the spindle
    sheet.area(placed(rectangle(-11, 45, 11, 48)))
    _hexagon(sheet, axis, 37, 45, 9)
    for x in (axis - 41, axis + 41):
        sheet.area(rectangle(x - 4.8, 137, x + 4.8, 150))
        sheet.area([(x - 4, 137), (x + 4, 137), (x + 4, 161), (x + 3, 162), (x - 3, 162), (x - 4, 161)])
        for root in (x - 3, x + 3):
            sheet.line((root, 139), (root, 162))
        _hexagon(sheet, x, 131, 137, 7.2)
        sheet.dashed((x, 127), (x, 170))
    sheet.dashed((axis, 26), (axis, 262))
    sheet.dashed((axis - 10, 198), (axis + 84, 198))
    sheet.dimension(axis - 46, axis + 46, 272, 256, "92")

    left = [("1", 200, (-27, 192)), ("3", 118, (-17.5, 127)), ("5", 100, (-11, 111)), ("7", 82, (-25, 92))]
    for number, y, (x, tip_y) in [*left, ("8", 30, (-36, 55.5))]:
        sheet.shelf_callout(number, (48, y), (axis + x, tip_y))
    sheet.shelf_callout("2", (48, 160), (axis - 52, 149), end="arrow")
    right = [("10", 22, (6.5, 41)), ("6", 80, (11, 96)), ("11", 116, (46.2, 134)), ("4", 214, (11, 207.5))]
    for number, y, (x, tip_y) in right:
        sheet.shelf_callout(number, (232, y), (axis + x, tip_y))
    sheet.shelf_callout("9", (232, 35), (axis + 11, 46.5), end="arrow")

    rows = [(number, name, str(quantity), material) for number, name, quantity, material in VALVE_PARTS]
    sheet.table((260, 167), (15, 75, 15, 45), [*rows[::-1], ("Item", "Name", "Qty", "Material")])
    sheet.rows = [{"number": n, "name": name, "quantity": quantity} for n, name, quantity, _ in VALVE_PARTS]
    _frame(sheet, "Angle stop valve DN 25", "SV-025-00")
    return sheet


def idler_pulley():
    """An idler pulley in section, with balloons. Item 8 is left without one, so that there is a finding."""
    sheet, axis = Sheet(297, 210, pixels_per_mm=10), 92

    def both(points, **face):
        for way in (1, -1):
            sheet.area([(x, axis + way * y) for x, y in points], **face)

    sheet.area(rectangle(48, axis - 26, 62, axis - 9), hatch=[45], pitch=3)
    sheet.area(
        [(48, axis + 9), (62, axis + 9), (62, 150), (104, 150), (104, 161), (48, 161)], hatch=[45], pitch=3
    )
    both(rectangle(62, 9, 68, 20), hatch=[135], pitch=1.5)
    both(rectangle(68, 12, 108, 17), hatch=[45], pitch=1.6)
    groove = [(74, 48), (80, 48), (85, 36), (91, 36), (96, 48), (102, 48)]
    web = [
        (102, 32),
        (93, 30),
        (93, 26),
        (108, 24),
        (108, 17),
        (68, 17),
        (68, 24),
        (83, 26),
        (83, 30),
        (74, 32),
    ]
    both([*groove, *web], hatch=[135], pitch=2.6)
    half = [(27, 7.5), (28.5, 9), (68, 9), (68, 12), (108, 12), (108, 19), (115, 19), (116, 18)]
    sheet.area([(x, axis + y) for x, y in half] + [(x, axis - y) for x, y in half[::-1]])
    for x, reach in ((68, 12), (108, 19)):
        sheet.line((x, axis - reach), (x, axis + reach), width=THICK)
    for way in (1, -1):
        sheet.line((27, axis + way * 7.5), (54, axis + way * 7.5))
    sheet.area(rectangle(44, axis - 18, 48, axis + 18))
    sheet.area(rectangle(32, axis - 15, 44, axis + 15))
    sheet.box(32, axis - 7.5, 44, axis + 7.5)
    sheet.dashed((22, axis), (122, axis))

    for number, at, tip in [
        ("1", (32, 142), (55, 130)), ("2", (142, 100), (112, 99)), ("3", (142, 40), (99, 54)),
        ("4", (142, 62), (100, 77.5)), ("5", (68, 28), (65, 77)), ("6", (50, 28), (46, 78)),
        ("7", (32, 28), (38, 81)),
    ]:  # fmt: skip
        sheet.balloon_callout(number, at, tip)
    rows = [(number, str(quantity), name) for number, name, quantity in PULLEY_PARTS]
    sheet.table((187, 10), (18, 16, 66), [("ITEM", "QTY", "DESCRIPTION"), *rows])
    sheet.rows = [{"number": n, "name": name, "quantity": quantity} for n, name, quantity in PULLEY_PARTS]
    _frame(sheet, "Idler pulley", "IP-096-00")
    return sheet


def marked_idler():
    """The idler pulley with a weld symbol, and with two check marks that arsad does not know."""
    sheet = idler_pulley()
    sheet.leader((112, 146), (70, 146), (62, 149.8), end="arrow")
    sheet.line((98, 146), (98, 141), (103, 146))
    for (x, y), half, letter, tip in (((140, 132), 5, "K", (100, 128)), ((30, 182), 7, "M", (55, 155))):
        sheet.line((x - half, y), (x, y - half), (x + half, y), (x, y + half), (x - half, y))
        sheet.text((x, y), letter, 0.7 * half)
        sheet.leader((x + (half if tip[0] > x else -half), y), tip)
    return sheet


def _hexagon(sheet, x, top, bottom, half):
    corners = [
        (-half, bottom),
        (-half, top + 1),
        (1.5 - half, top),
        (half - 1.5, top),
        (half, top + 1),
        (half, bottom),
    ]
    sheet.area([(x + dx, y) for dx, y in corners])
    for edge in (x - half / 2, x + half / 2):
        sheet.line((edge, top + 1), (edge, bottom), width=THICK)


def _frame(sheet, title, code):
    right, bottom = sheet.size[0] - 10, sheet.size[1] - 10
    left, top = right - 150, bottom - 36
    sheet.box(15, 10, right, bottom, width=0.7)
    sheet.box(left, top, right, bottom)
    sheet.line((left, top + 22), (right, top + 22), width=THICK)
    sheet.text((left + 75, top + 11), title, 6)
    for x, words in ((0, "Scale 1:1"), (45, code), (105, "arsad sample")):
        sheet.line((left + x, top + 22), (left + x, bottom), width=THICK)
        sheet.text((left + x + 4, top + 29), words, 3.5, "lm")


SAMPLES = {"stop-valve": stop_valve, "idler-pulley": idler_pulley, "marked-idler": marked_idler}

if __name__ == "__main__":
    for name, draw in SAMPLES.items():
        drawn = draw()
        dpi = 25.4 * drawn.pixels_per_mm
        drawn.image().save(Path(__file__).parent / f"{name}.png", optimize=True, dpi=(dpi, dpi))
