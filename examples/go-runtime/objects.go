package main

// An object is a Go value, and Go's collector frees it. Nothing counts references.
type object struct {
	kind   string
	number int64
	text   string
	items  []*object
	// The flag bits of a collector head. Nothing is ever linked, so they are all there is of it.
	flags int
}

const (
	smallestCached = -5
	largestCached  = 256
	instanceFields = 4
	finalisedFlag  = 1
)

var (
	integers   [largestCached - smallestCached + 1]object
	characters [256]object
	singletons = map[string]*object{
		"none": {}, "true": {}, "false": {}, "not-implemented": {}, "ellipsis": {},
		"empty-tuple": {kind: "tuple"}, "empty-bytes": {}, "empty-frozenset": {},
	}
)

func init() {
	for index := range integers {
		integers[index] = object{kind: "int", number: int64(index + smallestCached)}
	}
	for code := range characters {
		characters[code] = object{kind: "str", text: string(rune(code))}
	}
}

func newInteger(number int64) *object {
	if smallestCached <= number && number <= largestCached {
		return &integers[number-smallestCached]
	}
	return &object{kind: "int", number: number}
}

func newString(text string) *object {
	if codes := []rune(text); len(codes) == 1 && int(codes[0]) < len(characters) {
		return &characters[codes[0]]
	}
	return &object{kind: "str", text: text}
}

// A dict keeps its keys and values in turn.
func newContainer(kind string, items ...*object) *object {
	if kind == "tuple" && len(items) == 0 {
		return singletons["empty-tuple"]
	}
	made := &object{kind: kind, items: append([]*object(nil), items...)}
	for kind == "instance" && len(made.items) < instanceFields {
		made.items = append(made.items, singletons["none"])
	}
	return made
}
