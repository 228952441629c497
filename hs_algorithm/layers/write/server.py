"""A table on a database server, which an input reads or an output writes."""

from __future__ import annotations

import json
import re
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any
from urllib.parse import parse_qsl, unquote, urlsplit

from qgis.core import (  # type: ignore[attr-defined]
    QgsDataSourceUri,
    QgsException,
    QgsProviderConnectionException,
    QgsProviderRegistry,
    QgsSqliteUtils,
)

from ...messages import tr
from .. import datasets
from ..redaction import without_secrets
from .staging import Commit, spare_name

_SCANNED = re.compile(r'Relation Name: (".*")\s+Schema: (".*")')  # in a query plan, as YAML
_PATIENCE = "SET LOCAL lock_timeout = '5s'"  # else another user's open transaction would hang the run


@dataclass(frozen=True, repr=False)
class ServerTable:
    """What asks the server may raise RuntimeError."""

    provider: str
    login: str
    schema: str
    name: str  # of an input, perhaps a query in brackets

    def __str__(self) -> str:
        return without_secrets(self.uri().uri(False))

    @classmethod
    def from_uri(cls, provider: str, text: str) -> ServerTable:
        uri = QgsDataSourceUri(text)
        return cls(provider, text, uri.schema(), uri.table())

    @classmethod
    def from_gdal(cls, dataset: str, layer: str | int) -> ServerTable:
        """dataset: a name that starts with PG:"""
        if isinstance(layer, int):
            with datasets.open_dataset(dataset, vector=True) as opened:
                layer = "".join(datasets.layer_names(opened)[layer : layer + 1])
        login = _settings(dataset[len("PG:") :])
        if layer.startswith("("):
            return cls("postgres", login, "", layer)
        schema, _, name = re.sub(r"\(\w+\)$", "", layer).rpartition(".")  # less its geometry column
        active = re.search(r"\b(?:active_schema|schemas)='?(\w+)", login, re.IGNORECASE)
        return cls("postgres", login, schema or (active[1] if active else ""), name)

    @property
    def is_replaceable(self) -> bool:
        """Whether an earlier table can be put back after a failure."""
        return self.provider == "postgres"

    def uri(self, is_spatial: bool = False) -> QgsDataSourceUri:
        uri = QgsDataSourceUri(self.login)
        geometry = (uri.geometryColumn() or "geom") if is_spatial else ""
        uri.setDataSource(self.schema, self.name, geometry, "", uri.keyColumn())
        return uri

    def source(self, is_spatial: bool) -> str:
        """As Processing takes it."""
        return f"{self.provider}://{self.uri(is_spatial).uri(False)}"

    def identity(self) -> tuple[str, ...]:
        """The same for one table, by whatever host name, service or user it is reached."""
        if self.provider != "postgres":
            return self.provider, self.uri().database().casefold(), self.schema, self.name.casefold()
        server = "extract(epoch FROM pg_postmaster_start_time())::text, current_database()::text"
        [(*database, schema)] = self._sql(f"SELECT {server}, current_schema()::text")
        return (*database, self.schema or schema, self.name)

    def tables_read(self) -> set[tuple[str, ...]]:
        """The identities of the table, and of those behind its view, query, filter or partitions."""
        own = self.identity()
        tables = {own}
        relation = f"{self.name} AS rows" if self.name.startswith("(") else self._quoted()
        condition = QgsDataSourceUri(self.login).sql() or "true"
        with suppress(RuntimeError):  # such an input can't be read either, which its reader will say
            [[plan]] = self._sql(f"EXPLAIN (VERBOSE, FORMAT YAML) SELECT * FROM {relation} WHERE {condition}")  # nosec
            for name, schema in _SCANNED.findall(plan):
                tables.add((*own[:-2], json.loads(schema), json.loads(name)))
        return tables

    def exists(self) -> bool:
        return self._ask("tableExists", self.schema, self.name)

    def try_replacing(self) -> None:
        """A trial that is rolled back. It fails for want of rights, or if a view depends on the table."""
        steps = f"{_PATIENCE}; DROP TABLE IF EXISTS {self._quoted()}; CREATE TABLE {self._quoted()} ()"
        trial = f"BEGIN {steps}; RAISE SQLSTATE 'HS000'; EXCEPTION WHEN SQLSTATE 'HS000' THEN NULL; END"
        self._sql(f"DO {QgsSqliteUtils.quotedString(trial)}")

    def spare(self) -> ServerTable:
        return replace(self, name=spare_name())

    def replace_with(self, new: ServerTable, commit: Commit) -> None:
        old = self.spare()
        self._rename((self, old), (new, self))
        commit.on_failure(self._rename, (self, new), (old, self))
        commit.on_success(old.drop)

    def drop(self) -> None:
        with suppress(RuntimeError):  # a table that stays must not hide how the run ended
            if self.provider == "postgres":
                self._sql(f"{_PATIENCE}; DROP TABLE IF EXISTS {self._quoted()}")
            else:
                self._ask("dropVectorTable", self.schema, self.name)

    def _rename(self, *pairs: tuple[ServerTable, ServerTable]) -> None:
        """Statements that are sent together are one transaction."""
        quoted = QgsSqliteUtils.quotedIdentifier
        steps = [f"ALTER TABLE IF EXISTS {old._quoted()} RENAME TO {quoted(new.name)}" for old, new in pairs]
        self._sql("; ".join([_PATIENCE, *steps]))

    def _quoted(self) -> str:
        return ".".join(QgsSqliteUtils.quotedIdentifier(part) for part in (self.schema, self.name) if part)

    def _sql(self, statements: str) -> list[list[Any]]:
        return self._ask("executeSql", statements)

    def _ask(self, method: str, *arguments: str) -> Any:
        provider: Any = QgsProviderRegistry.instance().providerMetadata(self.provider)
        if provider is None or not self.name:
            raise RuntimeError(tr("it names no table in a database that QGIS knows"))
        try:
            return getattr(provider.createConnection(self.uri().uri(False), {}), method)(*arguments)
        except (QgsProviderConnectionException, QgsException) as error:  # 3.22 raises the second
            raise RuntimeError(server_fault(str(error))) from None


def server_fault(message: str) -> str:
    """Only the server's own words: QGIS puts the login or the statement round them."""
    said = re.search(r"(?:ERROR|FATAL):\s+(.*)", message)
    return said[1] if said else tr("the database can't be reached, or refused it")


def sink_table(text: str) -> ServerTable:
    """The table that a destination names, which is neither a file nor a temporary layer."""
    provider, _, uri = text.partition(":")
    uri = uri.removeprefix("//")
    if provider.upper() == "PG":
        dataset, _, layer = text.partition("|layername=")
        return ServerTable.from_gdal(dataset, layer)
    if provider == "ogr" and QgsDataSourceUri(uri).database().upper().startswith("PG:"):
        return ServerTable.from_gdal(QgsDataSourceUri(uri).database(), QgsDataSourceUri(uri).table())
    return ServerTable.from_uri("postgres" if provider == "postgis" else provider, uri)


def _settings(login: str) -> str:
    """GDAL takes a URL too, but QGIS only settings."""
    if not login.startswith("postgresql://"):
        return login
    url = urlsplit(login)
    parts = {"dbname": url.path[1:], "host": url.hostname, "port": url.port, "user": url.username}
    settings = {key: unquote(str(part)) for key, part in {**parts, "password": url.password}.items() if part}
    settings.update(parse_qsl(url.query))
    return " ".join(
        "{}='{}'".format(key, re.sub(r"(['\\])", r"\\\1", value)) for key, value in settings.items()
    )
