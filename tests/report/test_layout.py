from litmusgen.report.layout import in_order, table


def test_numbers_sort_before_addresses():
    assert in_order({(0, "x"), (0, 10), (0, 2), ("a", 0)}) == [(0, 2), (0, 10), (0, "x"), ("a", 0)]


def test_a_cell_cannot_break_the_table():
    assert table([["a\nb", "1"], ["\x1b", "22"]], "", numbers=True) == ["a\\nb   1", "\\x1b  22"]
