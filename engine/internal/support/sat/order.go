package sat

// activities orders the variables by how often they have been in conflicts of late.
type activities struct {
	activity []float64
	heap     []int // of variables, with the most active on top
	place    []int // in the heap, or absent
	bump     float64
}

const absent = -1

func (a *activities) add() {
	a.activity = append(a.activity, 0)
	a.place = append(a.place, absent)
	a.push(len(a.place) - 1)
}

func (a *activities) push(v int) {
	if a.place[v] == absent {
		a.heap = append(a.heap, v)
		a.lift(v, len(a.heap)-1)
	}
}

func (a *activities) put(v, place int) {
	a.heap[place] = v
	a.place[v] = place
}

// precedes breaks a tie in favour of the variable that was made first.
func (a *activities) precedes(v, w int) bool {
	return a.activity[v] > a.activity[w] || a.activity[v] == a.activity[w] && v < w
}

func (a *activities) lift(v, place int) {
	for ; place > 0 && a.precedes(v, a.heap[(place-1)/2]); place = (place - 1) / 2 {
		a.put(a.heap[(place-1)/2], place)
	}
	a.put(v, place)
}

func (a *activities) pop() int {
	top, last := a.heap[0], a.heap[len(a.heap)-1]
	size := len(a.heap) - 1
	hole := 0
	for child := 1; child < size; child = 2*hole + 1 {
		if child+1 < size && a.precedes(a.heap[child+1], a.heap[child]) {
			child++
		}
		a.put(a.heap[child], hole)
		hole = child
	}
	a.lift(last, hole)
	a.heap = a.heap[:size]
	a.place[top] = absent
	return top
}

func (a *activities) raise(v int) {
	a.activity[v] += a.bump
	if a.place[v] != absent {
		a.lift(v, a.place[v])
	}
}

// decay makes later conflicts count for more.
func (a *activities) decay() {
	const kept, huge = 0.95, 1e100
	a.bump /= kept
	if a.bump > huge {
		for v := range a.activity {
			a.activity[v] /= huge
		}
		a.bump /= huge
	}
}
