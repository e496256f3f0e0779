package main

import "runtime"

type finaliser struct {
	target     *object
	tag        int
	resurrects bool
}

// Go runs no finaliser in a cycle, so the runtime holds these objects and finds the dead ones itself.
func (s *session) collect() {
	reachable := s.reachable()
	var waiting []finaliser
	for _, each := range s.finalisers {
		if reachable[each.target] {
			waiting = append(waiting, each)
			continue
		}
		each.target.flags |= finalisedFlag
		s.finaliserLog = append(s.finaliserLog, each.tag)
		if each.resurrects {
			s.resurrected[each.tag] = each.target
		}
	}
	s.finalisers = waiting
	runtime.GC()
}

func (s *session) reachable() map[*object]bool {
	var pending []*object
	for _, roots := range []map[int]*object{s.slots, s.resurrected} {
		for _, root := range roots {
			pending = append(pending, root)
		}
	}
	seen := map[*object]bool{}
	for len(pending) > 0 {
		next := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if !seen[next] {
			seen[next] = true
			pending = append(pending, next.items...)
		}
	}
	return seen
}
