"""Zonings, by pencil and against brute force."""

from collections import Counter

import zonings


def test_tiny_zonings_with_every_option_agree_with_brute_force():
    outcomes = Counter(zonings.check(zonings.random_case(seed)) for seed in range(40))

    assert set(outcomes) == {"proven", "none"}
