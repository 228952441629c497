"""Every secret here holds "zz", which nothing harmless does."""

from urllib.parse import quote

import pytest
from qgis.core import QgsVectorLayer

from hs_reserve_selection.hs_algorithm.layers.redaction import layer_title, without_secrets


def virtual(provider, source):
    return f"?layer={provider}:{quote(source, safe='')}:parcels:UTF-8&query=SELECT%20*%20FROM%20parcels"


POSTGRES = (
    "dbname='land' host=db user='zz' password='zz \\' host=zz' key='id' table=\"public\".\"lots\" (geom)"
)
SECRET = [  # pragma: allowlist secret
    (POSTGRES, "dbname='land' host=db key='id' table=\"public\".\"lots\" (geom)"),
    (f"postgres://{POSTGRES}", "postgres://dbname='land'"),
    (f"postgis:{POSTGRES}", "postgis:dbname='land'"),
    ("PG:dbname=land password=zz|layername=lots", "PG:dbname=land|layername=lots"),
    ("PG:dbname=land password = 'zz zz' sslpassword=zz\\ zz host=db", "PG:dbname=land host=db"),
    ("PG:dbname=land password=zz/zz@zz|zz", "PG:dbname=land"),
    ("PG:dbname=land|option:PASSWORD=zz", "PG:dbname=land"),
    ("PG:postgresql://ann:zz@db:5432/land?password=zz", "PG:postgresql://db:5432/land"),
    ("postgresql://ann:zz@zz/zz@db/land", "postgresql://db/land"),
    ("postgresql://ann:zz?zz@db/land", "postgresql://"),
    ("ogr:dbname='PG:dbname=land password=zz' table=\"lots\"", "PG:dbname=land"),
    ("MSSQL:server=db;database=land;UID=zz;PWD={zz;host=zz}", "MSSQL:server=db;database=land"),
    ("ODBC:DSN=land;Pwd=zz zz;", "ODBC:DSN=land"),
    ("ODBC:ann/zz@land,lots", "ODBC:land,lots"),
    ("OCI:ann/zz@zz@db:1521/land:lots", "OCI:db:1521/land:lots"),
    ("OCI:ann/zz", "OCI:"),
    ("georaster:ann,zz,land", "georaster:"),
    ("MySQL:land,host=db,user=zz,password=zz", "host=db"),
    ("https://zz@example.org/lots.json?sig=zz&key=zz#zz", "https://example.org/lots.json"),
    ("https://example.org/s/zz34567890abcdefgh/lots.json;jsessionid=zz", "/lots.json"),
    ("/vsizip//vsicurl/https://ann:zz@example.org/a.zip/lots.shp", "https://example.org/a.zip/lots.shp"),
    (
        "/vsicurl?header.Authorization=zz&url=https%3A%2F%2Fann%3Azz%40example.org%2Fa.tif",
        "example.org/a.tif",
    ),
    ("/vsicrypt/key=zz,file=lots.gpkg", ""),
    ('NETCDF:"/vsicurl/https://example.org/a.nc?token=zz":rain', "NETCDF:"),
    ("WFS:https://example.org/wfs?typename=lots&authkey=zz", "WFS:https://example.org/wfs?typename=lots"),
    (
        "typename='lots' url='https://example.org/wfs?a=zz' http-header:X-Key='zz'",
        "'https://example.org/wfs'",
    ),
    ("type=xyz&url=https://example.org/a.png?key%3Dzz&password=zz", "example.org/a.png"),
    ("<GDAL_WMS><UserPwd>ann:zz</UserPwd></GDAL_WMS>", ""),
    ("dbname='land' table=\"lots\" sql=id IN (SELECT dblink('host=db password=zz'))", "dblink('host=db')"),
    (virtual("postgres", POSTGRES), "land"),
    ("virtual://" + virtual("virtual", virtual("ogr", "PG:dbname=land password=zz")), "land"),
]


@pytest.mark.parametrize(("source", "kept"), SECRET)
def test_secrets_go_and_the_name_of_the_data_stays(source, kept):
    assert "zz" not in without_secrets(source)
    assert kept in without_secrets(source)


@pytest.mark.parametrize(
    "source",
    [
        "lots.shp",
        "C:\\Users\\ann@work\\year=2020\\lots & more.gpkg|layername=lots|subset=\"owner\" = 'O''Neil'",
        "/vsizip//data/a.zip/lots.shp",
        'NETCDF:"/data/a.nc":rain',
        "delimitedtext://file:///data/a.csv?type=csv&xField=x&yField=y",
        "https://example.org/data/2024/lots.gpkg",
        "dbname='/data/a.sqlite' table=\"lots\" (geom) sql=cost > 3",
        "Polygon?crs=EPSG:4326&field=id:integer",
    ],
)
def test_a_source_with_no_secret_is_unchanged(source):
    assert without_secrets(source) == source


@pytest.mark.parametrize(("name", "title"), [("zz2|layername=lots", "lots"), ("My parcels", "My parcels")])
def test_a_name_that_is_part_of_the_source_gives_way_to_the_table(qgis_app, name, title):
    layer = QgsVectorLayer("PG:password=zz1/zz2|layername=lots", name, "no provider")
    assert layer_title(layer) == title
