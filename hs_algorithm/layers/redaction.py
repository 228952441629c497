"""The text of a data source without its secrets. No source reaches an output, log or error in another way.

There is no end to the names under which drivers take a secret, so only what is known to be harmless is kept.
"""

from __future__ import annotations

import os
import re
from urllib.parse import quote, unquote

from qgis.core import QgsDataSourceUri, QgsMapLayer

_HARMLESS_KEY = re.compile(
    "active_schema|checkprimarykeyunicity|crs|database|dbname|driver|dsn|estimatedmetadata|format|geometry"
    "|host(addr)?|layer(_ref|id|name|s)|port|request|schemas?|selectatid|server|service|srid|srsname|sslmode"
    "|tables?|type(names?)?|version",
    re.IGNORECASE,
)
_OGR_OPTION = re.compile(r"\|(?=layername=|layerid=|subset=|geometrytype=|option:)")
# What stands before another source: a provider, an archive, or a driver that reads a file or a URL.
_WRAPPER = re.compile(
    r"(ogr|gdal|virtual|delimitedtext)://|\w+://(?=\w+=)|/vsi(?!crypt)\w+/"
    r"|(csv|gpkg|netcdf|hdf\w+|zarr|wfs|wms|wcs|oapif|geojson|esrijson):(?!//)|pg:(?=\w+://)",
    re.IGNORECASE,
)
_LOCAL = re.compile(r"file:|memory:|(?!/vsi|\w{2,}:|\s*\w+\s*=|.*://|\s*[<{?])", re.IGNORECASE | re.DOTALL)
_URL = re.compile(r"([\"{]?[\w+]+://)(?:[^?]*@|[^/]*@)?([^?#;]*)[^?]*(?:\?(.*))?", re.DOTALL)
_HOST = re.compile(r"[\w.%\-\[\]]*(:\d+)?(/|$)")
_KEY_IN_PATH = re.compile(r"(?=[a-z]*\d)[a-z\d]{15,}", re.IGNORECASE)  # as in a link for sharing
_VALUE = r"""'(?:\\.|[^'\\])*'?|(?:"[^"]*"?\.?)+|\{(?:\}\}|[^}])*\}?|(?:\\.|[^\s;,&])*"""
_SETTING = re.compile(rf"\bsql=(?P<sql>.*)|(?P<key>[\w.-]+)\s*=\s*(?P<value>{_VALUE})( \(\w+\))?", re.DOTALL)


def without_secrets(source: object) -> str:
    """A path, URL or connection string, less its user, password, tokens and whatever else is unknown."""
    text = str(source)
    if os.path.exists(text):
        return text
    dataset, *options = _OGR_OPTION.split(text)
    kept = [_sql(option) for option in options if not option.startswith("option:")]
    return "|".join([_dataset(dataset), *kept])


def layer_title(layer: QgsMapLayer) -> str:
    """Use it in place of `name()` and `sourceName()`: QGIS names a layer after part of its source."""
    name, source = layer.name(), layer.source()
    public = without_secrets(source)
    if name not in unquote(source) + source or name in public:
        return name
    table = re.search(r"(?:\|layername|\btables)=([^|\s;]+)", public)
    return table[1] if table else QgsDataSourceUri(public).table() or public


def _dataset(text: str) -> str:
    if wrapper := _WRAPPER.match(text):
        return wrapper[0] + _dataset(text[wrapper.end() :])
    if _LOCAL.match(text):
        return text
    if text.startswith("?"):
        return _query(text[1:])
    if url := _URL.fullmatch(text):
        scheme, address, query = url.groups()
        if not _HOST.match(address):  # a password with a ? or # in it
            return scheme
        return scheme + _KEY_IN_PATH.sub("...", address) + _query(query or "")
    return _connection(text)


def _query(query: str) -> str:
    """Of a URL, or of a virtual layer, which holds the sources of its layers in it."""
    kept = []
    for item in query.split("&"):
        key, _, value = item.partition("=")
        if key == "layer" and ":" in value:
            provider, source, *rest = value.split(":")
            public = quote(without_secrets(unquote(source)), safe="")
            kept.append(":".join([f"layer={provider}", public, *(rest if len(rest) <= 2 else [])]))
        elif key == "query":
            kept.append(f"query={quote(_sql(unquote(value)))}")
        elif _HARMLESS_KEY.fullmatch(key):
            kept.append(item)
    return f"?{'&'.join(kept)}" if kept else ""


def _connection(text: str) -> str:
    """Settings such as `PG:host=a password=b`, or a login such as `OCI:user/password@database`."""
    driver = re.match(r"(\w+:)?", text)[0]  # type: ignore[index]
    if login := re.fullmatch(r"\w+:[^=]*/.*@([\w.:/,-]*)", text):
        return driver + login[1]
    is_database = re.search(r"\b(dbname|service|table)=", text)  # elsewhere, `key` is no column
    kept = []
    for setting in _SETTING.finditer(text):
        key, value = (setting["key"] or "").lower(), (setting["value"] or "").strip("'")
        if not key:
            kept.append(f"sql={_sql(setting['sql'])}")
        elif key in ("url", "dbname") and not _LOCAL.match(unquote(value)):
            kept.append(f"{key}='{without_secrets(unquote(value))}'")
        elif _HARMLESS_KEY.fullmatch(key) or (key == "key" and is_database):
            kept.append(_sql(setting[0]) if key == "table" else setting[0])
    return driver + (";" if driver.upper() in ("MSSQL:", "ODBC:") else " ").join(kept)


def _sql(statement: str) -> str:
    """A string in SQL may be a connection, as in dblink."""
    return re.sub(r"'((?:''|[^'])*)'", _sql_string, statement)


def _sql_string(string: re.Match[str]) -> str:
    text = string[1].replace("''", "'")
    public = without_secrets(text) if re.search("=|://", text) else text
    return "'" + public.replace("'", "''") + "'"
