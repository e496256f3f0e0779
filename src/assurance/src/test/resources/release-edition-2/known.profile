format = 1
extends = cpython-3.14
known = HOLD-1/mine.formatter because the iterator is not collectable  # upstream's
known error = mine.dumps because it crashed once
not known = HOLD-1/text.formatter
not applicable = TUP-4 because we have no such list
