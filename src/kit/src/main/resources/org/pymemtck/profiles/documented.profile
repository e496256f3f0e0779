format = 1
description = The values that published write-ups of CPython give, as they stand in the features
