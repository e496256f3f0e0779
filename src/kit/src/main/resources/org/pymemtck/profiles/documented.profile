format = 1
description = The values that published descriptions of CPython give, as they stand in the features
