"""Drawing on an answer sheet, in millimetres from the top left, as PDF operators."""

from collections.abc import Iterable

from mechbank.printing.lettering import Lettering
from mechbank.scanning.artwork import FRAME_WIDTH, RING_WIDTH, SYMBOL_WIDTH, Stroke, symbol_strokes
from mechbank.scanning.panels import Box, Bubble

POINTS_PER_MM = 72 / 25.4
_BEZIER = 0.5523


class Pen:
    def __init__(self, lettering: Lettering) -> None:
        self._lettering = lettering
        self._operators: list[bytes] = []

    def __bytes__(self) -> bytes:
        return b"".join(self._operators)

    def put(self, operators: str | bytes) -> None:
        self._operators.append(operators if isinstance(operators, bytes) else f"{operators}\n".encode())

    def text(
        self,
        text: str,
        x: float,
        y: float,
        points: float = 9,
        width: float = 180,
        *,
        bold: bool = False,
        align: float = 0,
    ) -> None:
        line = self._lettering.line(text, x, -y, points / POINTS_PER_MM, width, bold=bold, align=align)
        self.put(b"q 1 0 0 -1 0 0 cm %b Q\n" % line)

    def strokes(self, strokes: Iterable[Stroke], width: float, x: float = 0, y: float = 0) -> None:
        path = " ".join(
            f"{x + across:.2f} {y + down:.2f} {'l' if index else 'm'}"
            for stroke in strokes
            for index, (across, down) in enumerate(stroke)
        )
        self.put(f"1 J 1 j {width} w {path} S")

    def box(self, box: Box, *, filled: bool = False) -> None:
        outline = f"{box.left:.2f} {box.top:.2f} {box.right - box.left:.2f} {box.bottom - box.top:.2f} re"
        self.put(f"{outline} f" if filled else f"{FRAME_WIDTH} w {outline} S")

    def bubble(self, bubble: Bubble, radius: float, *, filled: bool = False) -> None:
        x, y = bubble.x, bubble.y
        path = f"{x + radius:.2f} {y:.2f} m"
        for cos, sin in ((1, 0), (0, 1), (-1, 0), (0, -1)):
            for along, round_to in ((1, _BEZIER), (_BEZIER, 1), (0, 1)):
                across, down = along * cos - round_to * sin, along * sin + round_to * cos
                path += f" {x + radius * across:.2f} {y + radius * down:.2f}"
            path += " c"
        self.put(f"{RING_WIDTH} w {path} {'b' if filled else 's'}")
        self.strokes(symbol_strokes(bubble.symbol, radius), SYMBOL_WIDTH, x, y)
