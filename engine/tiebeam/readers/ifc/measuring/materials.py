"""What the name of a material suggests. A model's own mapping decides; nothing unknown is taken as structural."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache
from typing import Literal

Kind = Literal["masonry", "concrete", "other"]

# Stems in the languages of the countries that use the Eurocodes, in Latin letters without accents.
_LATIN = {
    **str.maketrans("абвгдђеёжзийјклљмнњопрстћуфхцчџшщъыэюяіїє", "abvgddeezzijjkllmnnoprstcufhccdssayeuaiie", "ь"),
    **str.maketrans("αβγδεζηθικλμνξοπρσςτυφχψω", "avgdezitiklmnxoprsstyfhpo"),
    **str.maketrans("łđøæıþðħœ", "ldoaitdho"),
}
_INSULATION = re.compile(
    r"insul|isol|izol|dammung|aisla|eriste|wool|wolle|wol\b|vuna|volna|welna|\bvlna|\bvata|laine|\blana\b|ull\b|"
    r"styro|stiro|szigetel|gyapot|monosi|uteplit"
)
_FINISH = re.compile(
    rf"{_INSULATION.pattern}|damm|\b(eps|xps|pur|pir|air|luft|lucht|zrak)\b|cavity|spouw|plaster|render|putz|gips|"
    r"gyps|stuc|enduit|intonac|malter|zbuka|omet|tynk|omitk|vakolat|tencui|mazilk|stukat|finish|cladding|tile|"
    r"membran|vapou?r|stud\b|timber|wood|holz|\bhout|metal|steel|stahl\b|glas|mortar|mortel|veneer|facing|verblend"
)
_FLOOR_FINISH = re.compile(
    r"screed|estri[ch]|chape|dekvloer|massetto|kosuljic|wylewk|\bpoter|flooring|floor finish|finish floor|parquet|"
    r"parket|carpet|fliese|belag|ceiling|abgehangt|unterdecke|plafon|controsoff|falso techo|podhled|sufit"
)
_TIMBER = re.compile(r"timber|wood|lumber|joist|holz|\bhout|\bbois|legno|mad[e]i?ra|drv|dre[vw]|\b(clt|bsh|kvh|osb)\b")
_STEEL = re.compile(r"steel|metal|stahl\b|\bsta+l\b|acier|acciaio|acero|celik|ocel|\bs ?(235|275|355)")
_REINFORCED = re.compile(
    r"reinf|stahlbeton|\b(stb|rc|rcc|ab|zb|b\.a|c\.a|h\.a)\b|armi|\barm[ae]|gewapend|zelbet|zelezo|gelzbeton|dzelzs|"
    r"vasbeton|raudbetoon|terasbetoni|stomanobeton|oplismen|in.?situ|ortbeton|\bc ?\d\d ?/ ?\d\d"
)
_MASONRY = re.compile(
    r"mason|brick|block|blok|bloc\b|blocc|bloque|bloco|ziegel|mauerw|stein(?!steyp)|steen|stone|\bks\b|ope[kc]|cigl|"
    r"cihl|cegl|tehl|tegl|tegel|tiili|tellis|plyt|kiegel|tuhl|kirpic|caramid|tugla|t[o]?[uy]vl|toyvl|pustak|brique|"
    r"parpaing|maconn|muratur|metselw|mur[vw]|zdivo|zidar|alvenar|mamposter|matton|lateriz|ladrill|tijolo|poroton|"
    r"porotherm|ytong|silka|siporex|\b(aac|cmu|bca)\b|aerated|(poren|leicht|gas|gaz|gazo|poro|cellen)beton|"
    r"beton (cellul|komork)"
)
_CONCRETE = re.compile(r"concr|beto+n|betao|hormig|formig|calcestr|\bcls\b|skyrode|mpeton|steyp|konkos|coincreit")
_PLACEHOLDER = re.compile(r"default|generic|unnamed|undefined|standard|\bsolid\b|^wall$")


def plain_name(material: str) -> str:
    letters = unicodedata.normalize("NFKD", material.casefold()).translate(_LATIN)
    return letters.encode("ascii", "ignore").decode().replace("_", " ")


@lru_cache(maxsize=4096)
def kind_of(material: str) -> Kind | None:
    """Masonry, concrete, or other for insulation, finishes and framing."""
    name = plain_name(material)
    if _FINISH.search(name) and not (_REINFORCED.search(name) and _CONCRETE.search(name)):
        return "other"
    if _MASONRY.search(name):
        return "concrete" if _REINFORCED.search(name) and _CONCRETE.search(name) else "masonry"
    return "concrete" if _REINFORCED.search(name) or _CONCRETE.search(name) else None


def surely_carries_nothing(material: str) -> bool:
    """Not so for a name such as "plastered brick", which speaks of a finish and of masonry."""
    name = plain_name(material)
    mixed = (_MASONRY.search(name) or _CONCRETE.search(name)) and not _INSULATION.search(name)
    return kind_of(material) == "other" and not mixed


def is_heavy(material: str) -> bool:
    """Masonry or concrete, also as a facing."""
    return kind_of(material) is not None and not surely_carries_nothing(material) and not is_floor_finish(material)


def says_nothing(material: str) -> bool:
    """A program's name for a material that nobody chose. Any other name that is not known may mean concrete."""
    return not material or (kind_of(material) is None and bool(_PLACEHOLDER.search(plain_name(material))))


def spanning_kind(material: str) -> Literal["concrete", "timber", "steel"] | None:
    """Of a floor, a beam or a column."""
    name = plain_name(material)
    if _FLOOR_FINISH.search(name) or _INSULATION.search(name):
        return None
    if kind_of(material) == "concrete":
        return "concrete"
    return "timber" if _TIMBER.search(name) else "steel" if _STEEL.search(name) and "stud" not in name else None


def is_floor_finish(name: str) -> bool:
    """Of a slab or a material: a screed, a covering or a ceiling."""
    return bool(_FLOOR_FINISH.search(plain_name(name)))
