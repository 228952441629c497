"""The entry point that QGIS calls. It imports nothing until then."""


def classFactory(iface: object) -> object:
    from .plugin import ReserveSelectionPlugin

    return ReserveSelectionPlugin(iface)
