"""The manual as HTML, for the zip: a browser can't show Markdown."""

from __future__ import annotations

import html
import re

from markdown_it import MarkdownIt

PAGE = """<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><title>{title}</title>
<meta name="viewport" content="width=device-width, initial-scale=1">
<style>
:root {{ color-scheme: light dark }}
body {{ max-width: 52rem; margin: 2rem auto; padding: 0 1rem; font: 1rem/1.5 system-ui, sans-serif }}
table {{ border-collapse: collapse }}
th, td {{ padding: .3rem .6rem; border: 1px solid #8885; text-align: left; vertical-align: top }}
pre {{ padding: .75rem; overflow-x: auto; background: #8882 }}
img {{ max-width: 100%; background: white }}
</style></head>
<body><nav><a href="{home}">HS Reserve Selection</a></nav>
{body}</body></html>
"""


def as_html(markdown: str, home: str) -> str:
    """Headings get the anchors that GitHub gives them, and links to other pages lead to their HTML."""
    parser = MarkdownIt("commonmark").enable("table")
    tokens, headings = parser.parse(markdown), []
    for token, following in zip(tokens, tokens[1:]):
        if token.type == "heading_open":
            headings.append(following.content)
            token.attrSet("id", re.sub(r"[^\w -]", "", following.content).lower().replace(" ", "-"))
    body = parser.renderer.render(tokens, parser.options, {})
    body = re.sub(r'(href="(?!\w+:)[^"#]*)\.md(?=[#"])', r"\1.html", body)
    return PAGE.format(title=html.escape(headings[0]), home=home, body=body)
