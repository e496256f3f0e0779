module example.org/pymem/go-runtime

go 1.24
