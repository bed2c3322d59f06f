"""A beam whose joints have letters, so that its figure and its working name them alike."""

from collections.abc import Iterable

from mechbank.mechanics.beams._beam import Beam
from mechbank.mechanics.beams._parts import Load, Stretch, Support


class LetteredBeam(Beam):
    letters: str | None
    """For the ends, supports, hinges and steps, from the left. None is A, B, C and so on."""

    def __init__(
        self,
        length: float,
        EI: float | Iterable[Stretch],
        supports: Iterable[Support],
        hinges: Iterable[float],
        loads: Iterable[Load],
        letters: str | None,
    ) -> None:
        if letters is not None and not (isinstance(letters, str) and all(map(_is_letter, letters))):
            raise ValueError("letters must be text such as 'ACB', with a space for a joint that has none")
        super().__init__(length, EI, supports, hinges, loads)
        vars(self).update(letters=letters)


def _is_letter(character: str) -> bool:
    return character == " " or (character.isascii() and character.isalpha())


def letters_of(beam: Beam) -> str | None:
    return beam.letters if isinstance(beam, LetteredBeam) else None
