from dataclasses import replace

import pytest


@pytest.mark.parametrize(
    ("value", "quoted"),
    [
        (r"C:\My maps\a.gpkg|layername=b", r'"A=C:\My maps\a.gpkg|layername=b"'),
        ("C:\\maps\\", r'"A=C:\maps\\"'),
        (""" "land use" = 'R&D' or cost < 3""", '"A= \\"land use\\" = \'R&D\' or cost < 3"'),
        (r'a\"b"', r'"A=a\\\"b\""'),
        ("name like 'a%'", "\"A=name like 'a%'\""),
    ],
)
def test_windows_command_quotes_for_cmd(record, value, quoted):
    assert (
        replace(record, arguments={"A": [value]}).windows_command() == f"qgis_process-qgis run x -- {quoted}"
    )


@pytest.mark.parametrize(
    "values", [['"R&D" = 1'], ["name like '%path%'"], ["a\nor b"], ["x" * 9000], ['5" pipe', "a|b"]]
)
def test_no_windows_command_is_given_that_cmd_would_change(record, values):
    assert replace(record, arguments={"A": values}).windows_command() is None
