# As edition 1 had it. The gate tells from this which lines of an old baseline a correction outdates.
format = 1
