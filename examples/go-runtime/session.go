package main

import (
	"slices"
	"strings"
	"weak"
)

// A session is the state of one scenario.
type session struct {
	slots        map[int]*object
	watches      map[int]weak.Pointer[object]
	finalisers   []finaliser
	finaliserLog []int
	resurrected  map[int]*object
}

func newSession() *session {
	return &session{
		slots:        map[int]*object{},
		watches:      map[int]weak.Pointer[object]{},
		finaliserLog: []int{},
		resurrected:  map[int]*object{},
	}
}

func (s *session) perform(r request) reply {
	subject := s.slots[r.Slot]
	switch r.Op {
	case "release":
		for slot := r.Slot; slot < r.Slot+r.Count; slot++ {
			delete(s.slots, slot)
		}
	case "same":
		return value(subject == s.slots[r.Other])
	case "integerValue":
		return value(subject.number)
	case "codePoint":
		return value([]rune(subject.text)[0])
	case "length":
		if strings.HasPrefix(subject.kind, "dict") {
			return value(len(subject.items) / 2)
		}
		return value(len(subject.items))
	case "setItem":
		if strings.HasPrefix(subject.kind, "tuple") {
			return reply{"refused": "a tuple cannot be assigned to"}
		}
		subject.items[r.Index] = s.slots[r.Item]
	case "extend":
		if subject.kind == "list" {
			subject.items = append(subject.items, s.slots[r.Item])
		} else {
			s.slots[r.Slot] = newContainer("tuple", append(slices.Clone(subject.items), s.slots[r.Item])...)
		}
	case "watch":
		s.watches[r.Watch] = weak.Make(subject)
	case "isAlive":
		return value(s.watches[r.Watch].Value() != nil)
	case "collectAll":
		s.collect()
	case "finaliserLog":
		return value(s.finaliserLog)
	case "takeResurrected":
		stored, found := s.resurrected[r.Tag]
		if found {
			s.slots[r.Slot] = stored
			delete(s.resurrected, r.Tag)
		}
		return value(found)
	case "isTracked":
		return value(false)
	case "head":
		return value(reply{"next": 0, "previous": subject.flags})
	default:
		return s.fill(r)
	}
	return done
}

// fill performs the operations that put an object into an empty slot.
func (s *session) fill(r request) reply {
	var made *object
	switch r.Op {
	case "copy":
		made = s.slots[r.Source]
	case "singleton":
		if made = singletons[r.Which]; made == nil {
			return unsupported(r.Which)
		}
	case "integer":
		if r.Way != "parse" {
			return unsupported("arithmetic")
		}
		made = newInteger(r.Value)
	case "character":
		made = newString(string(r.CodePoint))
	case "string":
		made = newString(r.Text)
	case "getItem":
		made = s.slots[r.Container].items[r.Index]
	case "create":
		var items []*object
		for _, slot := range r.Items {
			items = append(items, s.slots[slot])
		}
		for slot := r.Slot; slot < r.Slot+r.Count; slot++ {
			s.slots[slot] = newContainer(r.Kind, items...)
		}
		return done
	case "nest":
		made = s.slots[r.Item]
		for range r.Depth {
			if strings.HasPrefix(r.Kind, "dict") {
				made = newContainer(r.Kind, newString("k"), made)
			} else {
				made = newContainer(r.Kind, made)
			}
		}
	case "wrap":
		kind, _, _ := strings.Cut(r.How, "-")
		if kind != "tuple" && kind != "list" {
			return unsupported("sets, closures, iterators or dict methods")
		}
		items := make([]*object, r.Size)
		for index := range items {
			items[index] = newInteger(int64(index))
		}
		items[r.Position] = s.slots[r.Item]
		made = newContainer(kind, items...)
	case "finalisable":
		if r.Action != "nothing" && r.Action != "resurrect" {
			return unsupported("finaliser action " + r.Action)
		}
		made = newContainer("instance")
		s.finalisers = append(s.finalisers, finaliser{made, r.Tag, r.Action == "resurrect"})
	default:
		return unsupported("operation " + r.Op)
	}
	s.slots[r.Slot] = made
	return done
}
