"""Any table, from a text file or a layer, as named columns."""
