"""QGIS's language, from Qt's catalogues."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QLocale, QTranslator

from ..messages import Language

CATALOGUES = Path(__file__).parents[2] / "i18n"
CONTEXT = b"HS Reserve Selection"


def qgis_language(folder: Path = CATALOGUES) -> Language:
    """English, with English numbers, unless the folder has a compiled catalogue for it."""
    locale, catalogue = QLocale(QgsApplication.locale()), QTranslator()
    if not catalogue.load(f"hs_reserve_selection_{locale.name()}", str(folder)):  # es_MX falls back to es
        return Language()

    def translate(text: str, count: int | None) -> str | None:
        # Qt's count has 32 bits. Plural rules look at the last digits alone.
        n = -1 if count is None else min(count, 10**6 + count % 10**6)
        return catalogue.translate(CONTEXT, text.encode(), None, n) or None

    return Language(translate, locale.decimalPoint(), locale.groupSeparator(), locale.bcp47Name())
