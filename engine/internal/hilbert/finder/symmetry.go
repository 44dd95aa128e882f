package finder

import "github.com/tkt-lang/tkt/engine/internal/hilbert/matrix"

// renaming is a permutation of the values that keeps the designated ones designated.
type renaming struct{ to, from [matrix.MaxSize]uint8 }

func (s *search) renamings() (all []*renaming) {
	var r renaming
	var extend func(v int, taken values)
	extend = func(v int, taken values) {
		if v == s.size {
			all = append(all, new(r))
			return
		}
		for image := range s.size {
			if taken>>image&1 == 0 && s.isDesignated(1<<v) == s.isDesignated(1<<image) {
				r.to[v], r.from[image] = uint8(image), uint8(v)
				extend(v+1, taken|1<<image)
			}
		}
	}
	extend(0, 0)
	return all[1:] // without the identity
}

// isFirstOfItsKind reports false if some renaming makes every completion of the table come earlier.
// Otherwise it returns the renamings that still might.
func (s *search) isFirstOfItsKind(renamings []*renaming) (left []*renaming, isFirst bool) {
	for _, r := range renamings {
		switch s.compare(r) {
		case earlier:
			return nil, false
		case unknown:
			left = append(left, r)
		case notEarlier:
		}
	}
	return left, true
}

type order int

const (
	earlier order = iota
	notEarlier
	unknown
)

// compare places the renamed table against the table: by which cells are designated, and then by their values.
func (s *search) compare(r *renaming) order {
	s.work += s.size
	for _, c := range s.cells {
		here, there := s.table[c[0]][c[1]], s.table[r.from[c[0]]][r.from[c[1]]]
		isOpen := func(v values) bool { return v&s.designated != 0 && !s.isDesignated(v) }
		if isOpen(here) || isOpen(there) {
			return unknown
		}
		if s.isDesignated(here) != s.isDesignated(there) {
			return earlierIf(s.isDesignated(here))
		}
	}
	for _, c := range s.cells {
		here, there := s.table[c[0]][c[1]], s.table[r.from[c[0]]][r.from[c[1]]]
		if !isSingle(here) || !isSingle(there) {
			return unknown
		}
		if renamed := int(r.to[lowest(there)]); renamed != lowest(here) {
			return earlierIf(renamed < lowest(here))
		}
	}
	return notEarlier
}

func earlierIf(isEarlier bool) order {
	if isEarlier {
		return earlier
	}
	return notEarlier
}
