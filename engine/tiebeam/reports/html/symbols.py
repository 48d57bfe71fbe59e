"""Names and words as MathML: `gamma_M` is set as the standard prints it."""

from html import escape

from markupsafe import Markup

from tiebeam.documents.errors import printable
from tiebeam.documents.phrases import PLACEHOLDER
from tiebeam.trace.calculation.notation import symbol_named


def text(words: str) -> str:
    """Spaces are kept, and words never turn into markup."""
    return f"<mtext>{escape(printable(words)).replace(' ', '&#160;')}</mtext>"


def phrase(template: str, *parts: str) -> str:
    """A translated phrase, with markup in the places of its values."""
    pieces = enumerate(PLACEHOLDER.split(template))
    return "".join(parts[int(piece)] if at % 2 else text(piece) for at, piece in pieces if piece)


def word(name: str) -> str:
    return f'<mi class="word" mathvariant="normal">{escape(printable(name))}</mi>'


def symbol(name: str) -> str:
    """`w.f_k` keeps its qualifier in front."""
    owner, _, own = name.rpartition(".")
    named = symbol_named(own)
    markup = word(own) if named.is_word else "".join(f"<mi>{letter}</mi>" for letter in named.base)
    if named.subscript:
        markup = f"<msub><mrow>{markup}</mrow><mtext>{escape(named.subscript)}</mtext></msub>"
    return f"<mrow>{word(f'{owner}.') if owner else ''}{markup}</mrow>"


def inline(name: str) -> Markup:
    return Markup(f"<math>{symbol(name)}</math>")
